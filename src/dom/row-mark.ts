/** Marks the top elements of a list's rows. It also tells a copy of the page from live rows. */
export const ROW_MARK = 'data-bound-row';

/** The parent of the outermost row that `element` is in. */
export function listAround(element: Element): Element | undefined {
  const parent = Element.prototype.closest.call(element, `[${ROW_MARK}]`)?.parentElement;
  return parent ? (listAround(parent) ?? parent) : undefined;
}
