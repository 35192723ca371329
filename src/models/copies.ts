import { warn } from './report.js';

const OWNER = Symbol.for('bound-elements');
const shared = globalThis as { [OWNER]?: unknown };
let warned = false;

/** Notes whose elements the page has: those of this copy of the library, or else `other`. */
export function noteElements(other?: object): void {
  shared[OWNER] ??= other ?? noteElements;
}

/** A copy that only stands by does no harm, so this is for when it makes a model or an element. */
export function warnIfSecondCopy(): void {
  if (warned || (shared[OWNER] ?? noteElements) === noteElements) return;
  warned = true;
  warn(
    'This is a second copy of bound-elements, which shares no models with the first. Load only one of its files.',
  );
}
