// An element with `data-bound-each` gives way to a comment and a `<template>` that holds it. Its rows
// go between the two, so that `:first-child` and `:nth-child()` count only them. The holder is what
// gets bound, and it keeps the markup for a copy of the page.
import { attributeOf, propertyOf } from '../../dom/dom.js';
import { EACH, HOLDER } from '../../dom/row-mark.js';

export const KEY = 'data-bound-key';

export function hold(element: Element): HTMLTemplateElement {
  const holder = propertyOf(element, 'ownerDocument').createElement('template');
  const name = `${propertyOf(element, 'localName')} ${EACH}="${attributeOf(element, EACH) ?? ''}"`;
  holder.setAttribute(HOLDER, name);
  element.replaceWith(new Comment(name), holder);
  holder.content.append(element);
  return holder;
}

/** Removes the rows that came with a copy of the page, and returns the comment before them. */
export function clearHeld(holder: Element): ChildNode {
  const name = attributeOf(holder, HOLDER);
  const between: ChildNode[] = [];
  for (let node = holder.previousSibling; node; node = node.previousSibling) {
    if (node.nodeValue === name) {
      for (const each of between) each.remove();
      return node;
    }
    between.push(node);
  }
  // Whatever made the copy has dropped the comments.
  const mark = new Comment(name ?? '');
  holder.before(mark);
  return mark;
}
