// Reads the site's own word on a submit, from the next page or from what this one adds or changes.
import { closest, contains, matches, rootOf } from '../dom/dom.js';
import { arrivingSubmit, judgeArrival, type Departure } from './departure.js';
import { believed, type Outcome, type Signs } from './outcome.js';
import { whenLoaded, widgetsStarted } from './phase.js';
import { onPage } from './presence.js';

/** After a press on one of these, the page's messages may be about something else. */
const OTHER_ACTION = 'a[href],button,[type=submit],[type=button]';

/** Many pages always have their messages' containers, hidden or empty. */
const isShown = (element: HTMLElement) =>
  matches(element, 'meta') ||
  (element.getClientRects().length > 0 &&
    getComputedStyle(element).visibility === 'visible' &&
    (!!element.textContent.trim() || element.offsetWidth * element.offsetHeight > 0));

/** Only the latest submit awaits an answer, since a message does not say which one it is for. */
let watch: { form: Element | undefined; end(): void } | undefined;

export const awaitsSign = (form: Element): boolean => watch?.form === form;

/**
 * Tells `listener` once a sign shows, unless the user has moved on by then. With a `form`, whose
 * submit begins now, what is on the page already does not count.
 */
export function awaitSign(
  signs: Signs,
  form: Element | undefined,
  listener: (outcome: 'accepted' | 'failed') => void,
): void {
  watch?.end();
  if (!signs.saved && !signs.failed) return;
  const roots = [...new Set([document, rootOf(form ?? document) as ParentNode & Node])];
  const concerns = (element: HTMLElement) =>
    isShown(element) && (!form?.isConnected || (closest(element, 'form') ?? form) === form);
  const look = () =>
    [signs.failed, signs.saved].map((selector) =>
      roots
        .flatMap((root) => (selector ? [...root.querySelectorAll<HTMLElement>(selector)] : []))
        .filter(concerns),
    );
  let old = form ? look() : [];
  const abort = new AbortController();
  const stop = () => {
    watch = undefined;
    observer.disconnect();
    abort.abort();
  };
  const check = (records: MutationRecord[]) => {
    const now = look();
    const isRewritten = (element: Element) =>
      records.some(({ type, target }) => type !== 'attributes' && contains(element, target));
    const said = now.findIndex((shown, at) =>
      shown.some((element) => !old[at]?.includes(element) || isRewritten(element)),
    );
    old = now;
    if (said < 0) return;
    stop();
    listener(said ? 'accepted' : 'failed');
  };
  const observer = new MutationObserver(check);
  const end = () => {
    check(observer.takeRecords());
    if (!abort.signal.aborted) stop();
  };
  watch = { form, end };
  for (const root of roots)
    observer.observe(root, {
      subtree: true,
      childList: true,
      attributes: true,
      characterData: true,
    });
  const options = { capture: true, signal: abort.signal };
  const onClick = ({ isTrusted, target }: Event) => {
    if (isTrusted && target instanceof Element && closest(target, OTHER_ACTION)) end();
  };
  addEventListener('click', onClick, options);
  addEventListener('popstate', end, options);
  if (!form) check([]);
}

/** Like `judgeArrival`, but the signs that the submit has noted have the last word. */
export function judgeArrivalBySigns(
  listener: (departure: Departure, outcome: Outcome) => void,
): void {
  const departure: (Departure & Signs) | undefined = arrivingSubmit();
  if (!departure) return;
  let last: Outcome = 'unknown';
  const tell = (outcome: Outcome) => {
    if (outcome !== last && last !== 'failed' && last !== 'accepted')
      listener(departure, (last = outcome));
  };
  judgeArrival((_, outcome) => {
    tell(believed(outcome, departure));
  });
  // Only with its styles does a page show what is hidden. A popup may close before it has loaded.
  let start = () => {
    start = () => undefined;
    if (!watch) awaitSign(departure, undefined, tell);
  };
  const read = () => {
    start();
  };
  whenLoaded(read);
  onPage('gone', read, { once: true, capture: true });
  void widgetsStarted().then(read);
}
