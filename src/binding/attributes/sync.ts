// Finds the elements with data-bound-* attributes inside a scope, as they come, change and go.
import { eachMatch, hasAttribute, matches, propertyOf } from '../../dom/dom.js';
import { IGNORE } from '../../dom/ignored.js';
import { logOnce } from '../../dom/log.js';
import { EACH, ROW_MARK } from '../../dom/row-mark.js';
import { isInstance } from '../../dom/windows.js';
import { warnIfUnresolved } from '../../page/unresolved.js';
import { BINDING, type PathBinding } from '../path-binding.js';
import { findAttributeScope, INERT, isScopeHost, rowAt, UNBINDABLE, type Scope } from '../scope.js';
import { ATTR } from './attr.js';
import { bind, boundScope, plansOf, unbind } from './bindings.js';
import { lists } from './lists.js';
import { checkMethodsLater, listen, ON } from './on.js';
import { FORMAT, TEXT } from './text.js';

const UNTYPED_ACTION = 'button[data-bound-action]:not([type])';
const SELECTOR = `[${TEXT}],[${ATTR}],[${ON}],[${EACH}],template,${UNTYPED_ACTION}`;
const ROWS = `[${ROW_MARK}]`;
/** Elements that are not in the scope of their siblings. */
const OWN_SCOPE = `${UNBINDABLE},${ROWS}`;
const WATCHED = {
  subtree: true,
  childList: true,
  attributeFilter: [TEXT, FORMAT, ATTR, ON, IGNORE, EACH],
};

/** The scopes in which a search has bound something. Any other row knows all its bindings. */
export const searched = new WeakSet<Scope>();

const observed = new WeakSet<Node>();
let observer: MutationObserver | undefined;

/** Otherwise Enter in a field would press it, as the form's default button. */
export function typeActionButton(element: Element): void {
  if (matches(element, UNTYPED_ACTION)) element.setAttribute('type', 'button');
}

/** Finds the scopes of elements on the page in one pass, with one search for a run of siblings. */
function attributeScopes(): (element: Element) => Scope | undefined {
  let parent: Node | null | undefined;
  let shared: Scope | undefined;
  return (element) => {
    const isPlain = !matches(element, OWN_SCOPE);
    if (isPlain && shared && propertyOf(element, 'parentNode') === parent) return shared;
    const scope = propertyOf(element, 'isConnected') ? findAttributeScope(element) : undefined;
    parent = propertyOf(element, 'parentNode');
    shared = isPlain && scope && !isScopeHost(element) ? scope : undefined;
    return scope;
  };
}

function meetList(element: Element): void {
  if (lists.meet) {
    lists.meet(element);
    return;
  }
  void customElements.whenDefined('bound-list').then(() => lists.meet?.(element));
  warnIfUnresolved(element, () =>
    lists.meet ? undefined : `${EACH} needs bound-elements/list. Import that.`,
  );
}

function sync(element: Element, scope: Scope | undefined): void {
  const old = boundScope(element);
  if (old && old === scope) return;
  if (old) unbind(element);
  // A search may have moved it into a list's template, and an edit of that would rebuild the rows.
  if (propertyOf(element, 'isConnected')) typeActionButton(element);
  if (scope && hasAttribute(element, EACH)) meetList(element);
  if (!scope || scope === INERT) return;
  if (element.localName === 'template') lists.meet?.(element);
  searched.add(scope);
  for (const plan of plansOf(element, logOnce)) bind(element, plan, scope).run();
  if (!hasAttribute(element, ON)) return;
  listen(element);
  checkMethodsLater(element);
}

/** Binds what is on the page at and below `root`, and unbinds what is not. */
export function syncBelow(root: Node): void {
  const scopeOf = attributeScopes();
  const visit = (element: Element) => {
    sync(element, scopeOf(element));
  };
  const search = (element: Element) => {
    if (!Element.prototype.querySelector.call(element, ROWS)) {
      eachMatch(element, SELECTOR, visit);
      return;
    }
    if (matches(element, SELECTOR)) visit(element);
    // It stays out of rows. Their list knows where their bindings are.
    for (const child of [...propertyOf(element, 'children')])
      if (!hasAttribute(child, ROW_MARK)) search(child);
  };
  if (isInstance(root, Element)) search(root);
}

function syncIgnored(root: Element): void {
  const scopeOf = attributeScopes();
  eachMatch(root, '*', (element) => {
    (element as { [BINDING]?: PathBinding })[BINDING]?.connect();
    if (matches(element, SELECTOR)) sync(element, scopeOf(element));
  });
}

function syncAddedOrRemoved(node: Node): void {
  if (!rowAt(node)) syncBelow(node);
}

function syncMutated(records: MutationRecord[]): void {
  for (const record of records) {
    const target = record.target as Element;
    if (record.attributeName === IGNORE) {
      syncIgnored(target);
    } else if (record.attributeName) {
      unbind(target);
      sync(target, attributeScopes()(target));
    } else {
      // Most records are of elements that got their text.
      if (target.firstElementChild) record.addedNodes.forEach(syncAddedOrRemoved);
      record.removedNodes.forEach(syncAddedOrRemoved);
    }
  }
}

/** Binds the attributes below `root` while that is on the page, and unbinds them otherwise. */
export function syncAttributeBindings(root: Element): void {
  // Waiting spares the observer a record for every child that renders as it upgrades.
  queueMicrotask(() => {
    syncBelow(root);
    // Each observed ancestor adds to the cost of a change, and the outermost is enough.
    for (let node: Node | null = root; node; node = propertyOf(node, 'parentNode'))
      if (observed.has(node)) return;
    observed.add(root);
    (observer ??= new MutationObserver(syncMutated)).observe(root, WATCHED);
  });
}
