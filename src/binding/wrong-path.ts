// When a path that leads nowhere is a mistake, and when that is worth saying.
import { closest, parentOf, propertyOf } from '../dom/dom.js';
import { MISSING, readKey } from '../models/access.js';
import { isArray } from '../models/kinds.js';
import type { Keys } from '../models/path.js';
import { warnIfUnresolved } from '../page/unresolved.js';
import type { Scope } from './scope.js';
import { countJumps } from './scope-path.js';

/**
 * Whether a step of `keys`, from where their jumps lead, names what its holder lacks and no control
 * declares. Nothing is known under `null` or a missing scope, and rows and a form's errors come and go.
 */
export function lacks(start: Scope | undefined, keys: Keys): boolean {
  const steps = keys.slice(countJumps(keys));
  let holder = start?.value;
  for (const key of steps) {
    if (typeof (holder ?? MISSING) === 'symbol') break;
    const isRow = isArray(holder) && !isNaN(+key);
    holder = readKey(holder, key);
    if (holder === MISSING) return !isRow && !start?.form?.declares(start, steps);
    if (keys[0] === '$form' && key === 'errors') break;
  }
  return false;
}

/** Like `warnIfUnresolved`, but content that is hidden is asked only once it shows. */
export function warnOnceShown(element: Element, describe: () => string | undefined): void {
  warnIfUnresolved(element, () => {
    const warning = propertyOf(element, 'isConnected') ? describe() : undefined;
    const hider = warning && closest(parentOf(element) ?? element, '[hidden]');
    if (!hider) return warning;
    new MutationObserver((_, observer) => {
      observer.disconnect();
      warnOnceShown(element, describe);
    }).observe(hider, { attributeFilter: ['hidden'] });
    return undefined;
  });
}
