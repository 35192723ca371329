// `data-transient` may be put on any element around a control, also far outside its form.
import { Atom } from '../models/graph.js';

const changed = /* @__PURE__ */ new Atom();
let observer: MutationObserver | undefined;

/** Has the caller run again whenever that attribute changes in the tree of `element`. */
export function trackTransient(element: Element): void {
  changed.track();
  observer ??= new MutationObserver(changed.trigger.bind(changed));
  observer.observe(element.getRootNode(), { subtree: true, attributeFilter: ['data-transient'] });
}

/** Tells now of the changes that wait for a microtask. */
export function takeTransientChanges(): void {
  if (observer?.takeRecords().length) changed.trigger();
}
