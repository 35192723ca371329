// Delegates the `data-bound-on` of a list's rows. Their parent takes each event on its way down, and
// only then gives the elements on that way their listeners. So a row has none until it is used, and
// yet `currentTarget`, `stopPropagation()` and events that don't bubble work as they always do.
import { listen, ON } from '../../binding/attributes/on.js';
import { listenTo } from '../../dom/dom.js';

function prepareWay(event: Event): void {
  for (const target of event.composedPath()) {
    if (target === event.currentTarget) return;
    const element = target as Partial<Element>;
    if (element.hasAttribute?.(ON)) listen(target as Element);
  }
}

/** It may be called again. */
export function delegate(parent: Element, types: Iterable<string>): void {
  for (const type of types) listenTo(parent, type, prepareWay, true);
}
