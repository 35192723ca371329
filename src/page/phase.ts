// How far the page has come. It passes these points in order:
//
// 1. Parsed: all its markup is there. Deferred scripts and modules have yet to run.
// 2. Scripts started: those have run, and so have the listeners of `DOMContentLoaded`.
// 3. Loaded: its images and frames have come too.
//
// Widgets have no point of their own. `widgetsStarted` is the best guess at one.

export const isParsing = (): boolean => document.readyState === 'loading';

export const hasLoaded = (): boolean => document.readyState === 'complete';

/** Calls `run` when the parser has finished, or at once if it has. */
export function whenParsed(run: () => void): void {
  if (isParsing()) document.addEventListener('readystatechange', run, { once: true });
  else run();
}

/** Calls `run` when the page has loaded, or at once if it has. */
export function whenLoaded(run: () => void): void {
  if (hasLoaded()) run();
  else addEventListener('load', run, { once: true });
}

/** Resolves once the page's scripts have started, those that wait for `DOMContentLoaded` too. */
export async function scriptsStarted(): Promise<void> {
  if (hasLoaded()) return;
  await new Promise((resolve) => {
    for (const type of ['DOMContentLoaded', 'load'])
      addEventListener(type, () => setTimeout(resolve), { once: true });
  });
}

/** Covers jQuery's ready callbacks and htmx's settling, which both come a little late. */
const GRACE = 50;

/** A slow image must not hold the page's widgets up for longer, in milliseconds. */
const LONGEST_LOAD = 1000;

let loaded: Promise<void> | undefined;

/** Resolves when the widgets have started that belong to the markup that is on the page now. */
export async function widgetsStarted(): Promise<void> {
  await (loaded ??= new Promise((resolve) => {
    whenLoaded(resolve);
    // A page that is past its parsing may be past `DOMContentLoaded` too.
    const started = isParsing() ? scriptsStarted() : Promise.resolve();
    void started.then(() => setTimeout(resolve, LONGEST_LOAD));
  }));
  await new Promise((resolve) => setTimeout(resolve, GRACE));
}
