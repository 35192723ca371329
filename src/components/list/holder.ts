// An element with `data-bound-each` gives way to a comment and a `<template>` that holds it. Its rows
// go between the two, so that `:first-child` and `:nth-child()` count only them. The holder is what
// gets bound, and it keeps the markup for a copy of the page.
import { attributeOf, propertyOf } from '../../dom/dom.js';
import { EACH, HOLDER } from '../../dom/row-mark.js';

export function hold(element: Element): HTMLTemplateElement {
  const holder = document.createElement('template');
  const name = `${propertyOf(element, 'localName')} ${EACH}="${attributeOf(element, EACH) ?? ''}"`;
  holder.setAttribute(HOLDER, name);
  element.replaceWith(new Comment(name), holder);
  holder.content.append(element);
  return holder;
}

/** The comment that the rows of `holder` follow. */
export function anchorOf(holder: Element): Comment {
  const name = attributeOf(holder, HOLDER) ?? '';
  let node = holder.previousSibling;
  while (node && node.nodeValue !== name) node = node.previousSibling;
  // Whatever has copied the page may have dropped the comments.
  if (!node) holder.before((node = new Comment(name)));
  return node as Comment;
}
