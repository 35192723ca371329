// When a path that leads nowhere is a mistake, and when that is worth saying.
import { closest, parentOf, propertyOf } from '../dom/dom.js';
import { MISSING, readKey } from '../models/access.js';
import { isArray } from '../models/kinds.js';
import type { Keys } from '../models/path.js';
import { warnIfUnresolved } from '../page/unresolved.js';

/**
 * Whether a step of `keys`, after its `jumps`, names what its holder lacks. Nothing is known of what
 * is under `null` or under a scope that is missing itself, and rows and a form's errors come and go.
 */
export function lacks(start: unknown, keys: Keys, jumps: number): boolean {
  let holder = start;
  for (const key of keys.slice(jumps)) {
    if (typeof (holder ?? MISSING) === 'symbol') break;
    const value = readKey(holder, key);
    if (value === MISSING) return !isArray(holder) || isNaN(+key);
    holder = value;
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
