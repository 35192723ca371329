// A page that comes back from the back-forward cache.
import { matches } from '../dom/dom.js';
import { onPage } from './presence.js';

interface ReturnListener {
  /** The page is back from the back-forward cache, and the browser has done with its controls. */
  pageReturned(): void;
}

const listeners = new Set<ReturnListener>();
let returning = false;

/** WebKit empties a control with `autocomplete="off"` as its page comes out of the back-forward cache. */
export function isEmptiedOnReturn(control: HTMLElement): boolean {
  const { form } = control as Partial<HTMLInputElement>;
  const isOff = (element?: Element | null) => !!element && matches(element, '[autocomplete=off i]');
  return returning && (isOff(control) || isOff(form));
}

/** How often, and how many milliseconds apart, WebKit is asked whether it has emptied the controls. */
const [CHECKS, CHECK_PAUSE] = [50, 20];

function onPageHide({ persisted }: PageTransitionEvent): void {
  if (!persisted) return;
  const sample = document.createElement('input');
  sample.autocomplete = 'off';
  // No feature tells of this habit.
  if (navigator.vendor.startsWith('Apple')) sample.value = 'filled';
  // Whatever else listens to this event still sees the page as it was left.
  onPage('shown', () => void onPageShow(sample), { once: true, capture: true });
}

/** WebKit empties controls in tasks of its own, which a timer can overtake. `sample` is one of them. */
async function onPageShow(sample: HTMLInputElement): Promise<void> {
  const pause = (delay: number) => new Promise((resolve) => setTimeout(resolve, delay));
  returning = true;
  for (let check = 0; check < CHECKS && sample.value; check++) await pause(check && CHECK_PAUSE);
  await pause(0);
  for (const listener of [...listeners]) listener.pageReturned();
  returning = false;
}

export function watchPageReturn(listener: ReturnListener): void {
  if (!listeners.size) onPage('gone', onPageHide);
  listeners.add(listener);
}

export function unwatchPageReturn(listener: ReturnListener): void {
  listeners.delete(listener);
}
