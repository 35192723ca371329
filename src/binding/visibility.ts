import { closest, eachMatch, eachMutated, parentOf, setAttribute } from '../dom/dom.js';
import { Signal, untracked } from '../models/graph.js';

/**
 * A control whose `form` attribute names no form is neither validated nor submitted. Unlike
 * `disabled`, that attribute is seldom the page's own concern.
 */
const NO_FORM = 'bound-hidden';
const CONTROLS = 'input,select,textarea,button,[name],[path],[required]';

/**
 * Matches the elements that hide their content, and grows by the tags of subclasses. Until an
 * element upgrades, its tag is all that its children can go by.
 */
export const conditionSelector = /* @__PURE__ */ new Signal('template,bound-show');

const hiddenFlags = new WeakMap<Element, Signal<boolean>>();
const ownForms = new WeakMap<Element, string | null>();
let observer: MutationObserver | undefined;

function flagOf(element: Element): Signal<boolean> {
  let flag = hiddenFlags.get(element);
  // One that is about to upgrade has not shown anything yet.
  if (!flag) hiddenFlags.set(element, (flag = new Signal(!!customElements.get(element.localName))));
  return flag;
}

/** The nearest `<bound-show>` or template around `element`. Observable. */
export function conditionAround(element: Element): Element | undefined {
  const parent = parentOf(element);
  return parent && closest(parent, conditionSelector.value);
}

/** Whether `element` is in a `<bound-show>` that is hidden, or in a template. Observable. */
export function isHidden(element: Element): boolean {
  const around = conditionAround(element);
  return !!around && (around.localName === 'template' || flagOf(around).value || isHidden(around));
}

/** The `form` attribute that the page gave to a control, which may be hidden. */
export function formIdOf(control: Element): string | null | undefined {
  const id = control.getAttribute('form');
  return id === NO_FORM ? ownForms.get(control) : id;
}

function sync(element: Element): void {
  const isControl = 'form' in element || element.localName.includes('-');
  const hidden = isControl && untracked(() => isHidden(element));
  const form = element.getAttribute('form');
  if (hidden === (form === NO_FORM)) return;
  if (hidden) ownForms.set(element, form);
  setAttribute(element, 'form', hidden ? NO_FORM : ownForms.get(element));
}

/** Takes the controls below `root` out of their form while they are hidden, and puts them back. */
export function syncHiddenControls(root: Element): void {
  eachMatch(root, CONTROLS, sync);
}

export function setHidden(root: Element, hidden: boolean): void {
  if (!root.matches(conditionSelector.value)) conditionSelector.value += `,${root.localName}`;
  flagOf(root).value = hidden;
  observer ??= new MutationObserver((records) => {
    // Content that was built level by level is in the record of each level above it.
    const changed = new Set<Element>();
    eachMutated(records, CONTROLS, (element) => changed.add(element));
    changed.forEach(sync);
  });
  observer.observe(root, { subtree: true, childList: true });
  syncHiddenControls(root);
}
