import { logOnce } from '../dom/log.js';
import { hasLoaded } from './phase.js';

const GRACE_PERIOD = 1000;
const unresolved = new Map<Element, () => string | undefined>();
let timer: ReturnType<typeof setTimeout> | undefined;

function reportUnresolved(): void {
  timer = hasLoaded() ? undefined : setTimeout(reportUnresolved, GRACE_PERIOD);
  if (timer) return;
  for (const [element, describe] of unresolved) {
    const warning = describe();
    if (warning) logOnce(element, warning, 'warn');
  }
  unresolved.clear();
}

/** Things may arrive in any order, so what is missing gets a warning only if it stays missing. */
export function warnIfUnresolved(element: Element, describe: () => string | undefined): void {
  if (unresolved.has(element)) return;
  unresolved.set(element, describe);
  clearTimeout(timer);
  timer = setTimeout(reportUnresolved, GRACE_PERIOD);
}

export function cancelWarning(element: Element): void {
  unresolved.delete(element);
}
