// `template="id"`: finding the template, and keeping one that uses itself from doing so for ever.
import { closest, parentOf, rootOf } from '../dom/dom.js';
import { isIgnored } from '../dom/ignored.js';
import { logErrors, logOnce } from '../dom/log.js';
import { isInstance } from '../dom/windows.js';
import { Atom, untracked } from '../models/graph.js';
import { isParsing, whenParsed } from '../page/phase.js';
import { warnIfUnresolved } from '../page/unresolved.js';
import { syncBelow } from './attributes/sync.js';
import type { PathBinding } from './path-binding.js';
import { findScope, INERT } from './scope.js';

const MAX_LEVELS = 100;
/** The text of the comment that a host's content follows. */
const MARK = 'bound-template';

/** Wakes those who wait for a template. */
const arrivals = new Atom();
let observer: MutationObserver | undefined;

function wake(): void {
  // Whoever must wait longer starts it again.
  observer?.disconnect();
  arrivals.trigger();
}

/** Looks in the shadow root that `near` stands in, and then further out. */
function find(near: Element, id: string): HTMLTemplateElement | undefined {
  const root = rootOf(near) as Partial<ShadowRoot> & Node;
  const found = root.getElementById?.(id);
  // The parser may still be inside it.
  if (isInstance(found, HTMLTemplateElement) && !isIgnored(found) && !isParsing()) return found;
  const outer = root.host && find(root.host, id);
  if (outer) return outer;
  arrivals.track();
  if (isParsing()) whenParsed(wake);
  (observer ??= new MutationObserver(wake)).observe(root, { subtree: true, childList: true });
  return undefined;
}

/** The `<template>` of that id, once it is there. Observable. */
export function namedTemplate(
  source: PathBinding,
  id: string | undefined,
): HTMLTemplateElement | undefined {
  const { host } = source;
  if (!id || source.scope === INERT) return undefined;
  const template = find(host, id);
  if (!template) {
    warnIfUnresolved(host, () =>
      find(host, id) ? undefined : `No <template> has the id "${id}". Add one, outside any <svg>.`,
    );
  }
  return template;
}

/**
 * The values on the way to a level that was refused. This build makes nothing more for them,
 * or data that has two ways back to itself would take 2¹⁰⁰ steps.
 */
const endless = new Set<unknown>();

const valueAround = (host: Element) => untracked(() => findScope(host)?.value);

/** Whether `host` stands in too many uses of its own template to use it once more. */
function isTooDeep(host: Element, id: string): boolean {
  const uses: Element[] = [];
  for (
    let use: Element | undefined = host;
    (use &&= closest(use, '[template]'));
    use = parentOf(use)
  )
    if (use.getAttribute('template') === id) uses.push(use);
  if (uses.length <= MAX_LEVELS) return uses.length > 1 && endless.has(valueAround(host));
  const outermost = uses.pop() as Element;
  for (const use of uses) endless.add(valueAround(use));
  logOnce(
    outermost,
    `The template "${id}" uses itself more than ${MAX_LEVELS} levels deep. End it with a list or a <bound-show>, and check the data for a circle.`,
  );
  return true;
}

/** The uses of templates that the one being built has brought, while there is one. */
let brought: (() => void)[] | undefined;

/**
 * Runs `fill`, which uses the template `id` in `host`, unless that is too deep. A use inside another
 * waits until that has returned, since Chromium lets elements connect only 44 deep in each other.
 */
export function build(host: Element, id: string, fill: () => void): void {
  const job = () => {
    if (!isTooDeep(host, id)) logErrors(host, fill);
  };
  if (brought?.push(job)) return;
  for (const stack = [job]; stack.length;) {
    brought = [];
    stack.pop()?.();
    for (const next of brought.reverse()) stack.push(next);
  }
  brought = undefined;
  endless.clear();
}

/** Removes what a template has put into `host`, in a copy of the page too. Returns where that goes. */
export function clearContent(host: Element): ChildNode {
  const mark =
    [...host.childNodes].find((node) => node.nodeValue === MARK) ??
    host.appendChild(new Comment(MARK));
  for (let node; (node = mark.nextSibling);) {
    node.remove();
    syncBelow(node);
  }
  return mark;
}

/** Makes a copy of `template` the content of `host`, in place of an earlier one. */
export function setContent(host: Element, template: HTMLTemplateElement | undefined): void {
  if (!template) {
    clearContent(host);
    return;
  }
  build(host, template.id, () => {
    clearContent(host);
    // React and Vue fill a template's children, and the parser its content.
    const { childNodes } = template.hasChildNodes() ? template : template.content;
    host.append(...Array.from(childNodes, (node) => document.importNode(node, true)));
    syncBelow(host);
  });
}
