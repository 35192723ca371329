import { noteElements, warnIfSecondCopy } from '../models/copies.js';

/** Registers an element, unless there is no DOM or another copy of the library got there first. */
export function define(tag: string, type: CustomElementConstructor): void {
  if (typeof document === 'undefined') return;
  const taken = customElements.get(tag);
  // A draft is no Lit element, and uses no model.
  if ('addInitializer' in type) {
    noteElements(taken);
    if (!taken) warnIfSecondCopy();
  }
  if (!taken) customElements.define(tag, type);
}
