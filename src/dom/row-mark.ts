/** Marks the top elements of a list's rows. It also tells a copy of the page from live rows. */
export const ROW_MARK = 'data-bound-row';

export const EACH = 'data-bound-each';

/** Marks the `<template>` that holds an element with `data-bound-each`. It says how to name that. */
export const HOLDER = 'data-bound-rows';

/** The parent of the outermost row that `element` is in. */
export function listAround(element: Element): Element | undefined {
  const parent = Element.prototype.closest.call(element, `[${ROW_MARK}]`)?.parentElement;
  return parent ? (listAround(parent) ?? parent) : undefined;
}
