import { logOnce } from '../dom/log.js';
import { hasLoaded } from './phase.js';

type Describe = () => string | undefined;

const GRACE_PERIOD = 1000;
/** What to ask about each element when the time is up. */
const unresolved = new Map<Element, Describe[]>();
let timer: ReturnType<typeof setTimeout> | undefined;

function reportUnresolved(): void {
  timer = hasLoaded() ? undefined : setTimeout(reportUnresolved, GRACE_PERIOD);
  if (timer) return;
  for (const [element, checks] of unresolved) {
    for (const describe of checks) {
      const warning = describe();
      if (warning) logOnce(element, warning, 'warn');
    }
  }
  unresolved.clear();
}

/** Things may arrive in any order, so what is missing gets a warning only if it stays missing. */
export function warnIfUnresolved(element: Element, describe: Describe): void {
  if (unresolved.get(element)?.push(describe)) return;
  unresolved.set(element, [describe]);
  clearTimeout(timer);
  timer = setTimeout(reportUnresolved, GRACE_PERIOD);
}

export function cancelWarning(element: Element): void {
  unresolved.delete(element);
}
