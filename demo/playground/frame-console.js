import { describe } from './values.js';

const LEVELS = { error: 'error', warn: 'warn', info: 'log', log: 'log' };

/** Calls `report(level, text, line)` with all that a frame logs, throws or fails to load. */
export function watchConsole(page, report) {
  for (const [method, level] of Object.entries(LEVELS)) {
    const original = page.console[method];
    page.console[method] = (...values) => {
      original.apply(page.console, values);
      // The library ends a complaint with the element, which its text already names.
      const said = values.length > 1 && values.at(-1)?.nodeType ? values.slice(0, -1) : values;
      report(
        level,
        said.map((each) => (typeof each === 'string' ? each : describe(each))).join(' '),
      );
    };
  }

  page.addEventListener(
    'error',
    ({ target, error, message, filename, lineno }) => {
      if (target === page) {
        const text = error ? describe(error) : message;
        report('error', text, filename === 'about:srcdoc' ? lineno : undefined);
      } else {
        const url = target.getAttribute('src') ?? target.getAttribute('href');
        report('error', `Could not load ${url ?? 'a module that a script imports'}.`);
      }
    },
    // A failed load does not bubble.
    true,
  );

  page.addEventListener('unhandledrejection', ({ reason }) => {
    report('error', `Unhandled rejection: ${describe(reason)}`);
  });
}
