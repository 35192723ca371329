import type { CSSResultOrNative } from '@lit/reactive-element/css-tag.js';
import { isInstance, sheetFor } from './windows.js';
import { refreshValidity } from './write-control.js';

// The functions from here to `closest` read no member off their element. On a form, that searches
// its controls for one of that name, which is slow and may find one.

export const matches = (element: Element, selector: string): boolean =>
  Element.prototype.matches.call(element, selector);

export const queryAll = (element: Element, selector: string): Element[] => [
  ...Element.prototype.querySelectorAll.call(element, selector),
];

export const attributeOf = (element: Element, name: string): string | null =>
  Element.prototype.getAttribute.call(element, name);

export const hasAttribute = (element: Element, name: string): boolean =>
  attributeOf(element, name) !== null;

export function listenTo(
  target: EventTarget,
  ...how: Parameters<EventTarget['addEventListener']>
): void {
  (Object.getPrototypeOf(target) as EventTarget).addEventListener.apply(target, how);
}

export const contains = (node: Node, other: Node | null): boolean =>
  Node.prototype.contains.call(node, other);

export const rootOf = (node: Node): Node => Node.prototype.getRootNode.call(node);

/** Reads a property, such as `parentNode`, of an element that may be a form. */
export const propertyOf = <Key extends keyof Element>(node: Node, key: Key): Element[Key] =>
  Reflect.get(Element.prototype, key, node);

/** The parent, across shadow roots. */
export function parentOf(node: Node): Element | undefined {
  const parent = propertyOf(node, 'parentNode');
  return isInstance(parent, Element) ? parent : (parent as ShadowRoot | null)?.host;
}

/** The nearest match from `start` up, across shadow roots. */
export function closest(start: Element, selector: string): Element | undefined {
  const found = Element.prototype.closest.call(start, selector);
  const root = found ?? rootOf(start);
  return found ?? (isInstance(root, ShadowRoot) ? closest(root.host, selector) : undefined);
}

/** A comparison for `sort`. */
export function inDocumentOrder(a: Node, b: Node): number {
  // Asked the other way round, Chromium walks all siblings for each pair that is in order already.
  return b.compareDocumentPosition(a) & Node.DOCUMENT_POSITION_PRECEDING ? -1 : 1;
}

export function hasFocus(element: Element): boolean {
  return element.contains((element.getRootNode() as Document).activeElement);
}

/** Calls `visit` for `node` and each of its descendants, where they match. */
export function eachMatch(node: Node, selector: string, visit: (element: Element) => void): void {
  if (!isInstance(node, Element)) return;
  if (matches(node, selector)) visit(node);
  if (node.firstElementChild) queryAll(node, selector).forEach(visit);
}

/** Calls `visit` for each matching element that these mutations added, removed or changed. */
export function eachMutated(
  records: MutationRecord[],
  selector: string,
  visit: (element: Element) => void,
): void {
  const search = (node: Node) => {
    eachMatch(node, selector, visit);
  };
  for (const record of records) {
    if (record.attributeName) search(record.target);
    // Most records are of labels that got their text.
    if ((record.target as Element).firstElementChild) record.addedNodes.forEach(search);
    record.removedNodes.forEach(search);
  }
}

/** Gives light DOM content a style sheet, in whichever document or shadow root it stands. */
export function adoptSheet(element: Element, styles: CSSResultOrNative | undefined): void {
  const { adoptedStyleSheets: sheets } = element.getRootNode() as Partial<Document>;
  const sheet = styles && sheetFor(element.ownerDocument, styles);
  if (sheet && !sheets?.includes(sheet)) sheets?.push(sheet);
}

export function setAttribute(
  element: Element,
  name: string,
  value: string | null | undefined,
): void {
  if (value === null || value === undefined) Element.prototype.removeAttribute.call(element, name);
  else if (attributeOf(element, name) !== value)
    Element.prototype.setAttribute.call(element, name, value);
}

/** Writes a control's text, keeping the caret by the same characters. */
export function setText(control: HTMLInputElement | HTMLTextAreaElement, text: string): void {
  const old = control.value;
  if (old === text && !control.validity.badInput) return;
  const start = old && hasFocus(control) ? control.selectionStart : null;
  const end = start === null ? null : control.selectionEnd;
  control.value = text;
  refreshValidity(control);
  if (start === null || end === null) return;
  const move = (at: number) => (text.endsWith(old.slice(at)) ? at + text.length - old.length : at);
  control.setSelectionRange(start === end || start ? move(start) : 0, move(end));
}
