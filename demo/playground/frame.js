import { effect } from 'bound-elements';
import exampleStyles from '../styles/example.css?inline';
import { applyAppearance } from './appearance.js';
import { watchConsole } from './frame-console.js';
import { holdNavigation } from './frame-navigation.js';
import { settings } from './state.js';

/** The file that an example loads. The playground uses the same, or the page would have two copies. */
const libraryOf = (source) =>
  /["'/]bound-forms\.js["']/.test(source) ? 'bound-forms.js' : 'bound-elements.js';

// All on one line, so that an error's line number is the editor's.
const preludeFor = (library) =>
  [
    '<!doctype html><html class="bound-theme"><title>Example</title>',
    '<link rel="stylesheet" href="bound-elements.css">',
    ...['ar', 'de', 'es', 'fr', 'ja'].map(
      (name) => `<script defer src="locales/${name}.js"></script>`,
    ),
    `<script type="importmap">{ "imports": { "bound-elements": "./${library}" } }</script>`,
    '<script>frameElement.onStart(window)</script>',
    '<script type="module">import * as it from "bound-elements"; frameElement.onLibrary(it)</script>',
  ].join('');

/**
 * Runs `source` in a new frame in `slot`, and returns the function that removes it. The frame has
 * this page's origin: a sandboxed one would have no storage.
 */
export function openFrame(slot, source, { title, report, onLibrary }) {
  const frame = Object.assign(document.createElement('iframe'), { title });
  let stopStyling;

  frame.onStart = (page) => {
    const { document } = page;
    watchConsole(page, report);
    holdNavigation(page, report);
    const style = document.createElement('style');
    document.head.append(Object.assign(style, { textContent: exampleStyles }));
    // An example may reload itself.
    stopStyling?.();
    stopStyling = effect(() => {
      applyAppearance(document);
      document.documentElement.lang = settings.language;
    });
    // On a phone the frame grows with its content, in place of scrolling.
    new page.ResizeObserver(([{ contentRect }]) => {
      const height = `${Math.ceil(contentRect.height)}px`;
      requestAnimationFrame(() => slot.style.setProperty('--content-height', height));
    }).observe(document.documentElement);
  };

  frame.onLibrary = (library) => {
    onLibrary(frame.contentWindow, library);
  };

  frame.srcdoc = preludeFor(libraryOf(source)) + source;
  slot.append(frame);

  return () => {
    stopStyling?.();
    frame.remove();
  };
}
