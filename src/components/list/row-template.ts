import { bind, plansOf } from '../../binding/attributes/bindings.js';
import { checkMethodsLater, handlersOf, ON } from '../../binding/attributes/on.js';
import type { Binding, Plan } from '../../binding/attributes/plan.js';
import { syncBelow, typeActionButton } from '../../binding/attributes/sync.js';
import { ROW, UNBINDABLE } from '../../binding/scope.js';
import { setHidden, syncHiddenControls } from '../../binding/visibility.js';
import { eachMatch, hasAttribute, matches, propertyOf, setAttribute } from '../../dom/dom.js';
import { IGNORE } from '../../dom/ignored.js';
import { logOnce } from '../../dom/log.js';
import { EACH, HOLDER, ROW_MARK } from '../../dom/row-mark.js';
import { isInstance } from '../../dom/windows.js';
import { Reaction, Signal, untracked } from '../../models/graph.js';
import { givenProperties, passProperties, type Given } from './given-properties.js';
import { hold } from './holder.js';
import { delegate } from './row-events.js';
import type { Row } from './row.js';

/** What is left to do for rows that are not yet on the page: bindings to run, and elements to search. */
export type Deferred = (Binding | Element)[];

/** An element of the template that needs something done in each row, or leads to one that does. */
interface Site {
  /** Among the elements of its parent. */
  index: number;
  plans: Plan[];
  /**
   * Its bindings, and those inside it, are searched for in each row. A custom element may be a scope
   * or rearrange its content, a form's controls may hide its members, and a mistake in an attribute
   * is logged for an element on the page.
   */
  needsSearch: boolean;
  inside: Site[];
}

const INNER_LISTS = `[${EACH}]:not([${IGNORE}],:is(${UNBINDABLE},svg template) *,svg template)`;

const isBlank = (node: Node) => isInstance(node, Text) && !node.data.trim();

const isSvgTemplate = (element: Element) =>
  isInstance(element, SVGElement) && matches(element, 'template');

/** In SVG, the parser makes an unknown element of a `<template>`. Returns whether this is one. */
export function refuseInSvg(element: Element): boolean {
  if (!isSvgTemplate(element)) return false;
  logOnce(element, `SVG has no templates. Put ${EACH} on the shape that is to be repeated.`);
  return true;
}

/** A list's template, read once: what to copy, and where in a copy the bindings are. */
export class RowTemplate {
  readonly #originals: ChildNode[];
  /** For each of the originals. */
  readonly #sites: (Site | undefined)[];
  readonly #given: Given[];
  /** React and Vue fill a template's children, and the parser its content. */
  readonly #isLive: boolean;
  /** The types of the events that its elements handle. */
  readonly #types = new Set<string>();

  constructor(readonly element: HTMLTemplateElement) {
    this.#isLive = element.hasChildNodes();
    const root = this.#isLive ? element : element.content;
    const inert = element.content.ownerDocument;
    const copy = inert.createDocumentFragment();
    // White space around table rows and list items shows nowhere, and would only be more to move.
    const blocks = /^(TR|LI|TD|DIV|P)$/.test(root.firstElementChild?.nodeName ?? '');
    for (const node of root.childNodes)
      if (!(blocks && isBlank(node))) copy.append(inert.importNode(node, true));
    if (hasAttribute(element, HOLDER)) setAttribute(copy.firstChild as Element, EACH, null);
    const given = givenProperties(root);
    const inner = copy.querySelectorAll(INNER_LISTS);
    // Inner lists change the order of elements, by which the given properties find theirs.
    if (inner.length) passProperties(given, copy);
    inner.forEach(hold);
    this.#sites = [...copy.childNodes].map((node) => {
      if (!isInstance(node, Element)) return undefined;
      setAttribute(node, ROW_MARK, '');
      return this.#siteOf(node, 0);
    });
    this.#given = inner.length ? givenProperties(copy) : given;
    this.#originals = [...copy.childNodes];
  }

  /** Gives a row its nodes and its bindings. */
  stamp(row: Row, deferred: Deferred): void {
    row.nodes = this.#originals.map((original, at) => {
      const node = document.importNode(original, true);
      const site = this.#sites[at];
      (node as { [ROW]?: Row })[ROW] = row;
      if (site) this.#bind(node as Element, site, row, deferred);
      return node;
    });
    if (!this.#isLive && !this.#given.length) return;
    const copy = document.createDocumentFragment();
    copy.append(...row.nodes);
    passProperties(this.#given, copy);
    for (const element of copy.children) syncHiddenControls(element);
  }

  /** Does what had to wait until new rows were in `parent`. */
  start(parent: Element, first: Row, deferred: Deferred): void {
    for (const each of deferred) {
      if (each instanceof Reaction) each.run();
      else syncBelow(each);
    }
    if (!this.#types.size) return;
    delegate(parent, this.#types);
    // One row stands for all, in the search for missing methods.
    for (const node of first.nodes) eachMatch(node, `[${ON}]`, checkMethodsLater);
  }

  #siteOf(element: Element, index: number): Site | undefined {
    if (hasAttribute(element, IGNORE)) return undefined;
    typeActionButton(element);
    let needsSearch = /-|^form$/.test(propertyOf(element, 'localName')) || isSvgTemplate(element);
    const report = () => (needsSearch = true);
    for (const { type } of handlersOf(element, report)) this.#types.add(type);
    const plans = plansOf(element, report);
    if (needsSearch) return { index, needsSearch, plans: [], inside: [] };
    // Its plan has the markup, so no row needs a copy of that.
    if (hasAttribute(element, HOLDER)) element.replaceWith(element.cloneNode());
    const children = element.localName === 'template' ? [] : [...element.children];
    const inside = children.flatMap((child, at) => this.#siteOf(child, at) ?? []);
    return plans.length || inside.length ? { index, needsSearch, plans, inside } : undefined;
  }

  #bind(
    element: Element,
    { plans, needsSearch, inside }: Site,
    row: Row,
    deferred: Deferred,
  ): void {
    for (const plan of plans) {
      const binding = bind(element, plan, row);
      row.bindings.push(binding);
      // Off the page, a write is quicker and wakes no observer.
      if (plan.needsPage) deferred.push(binding);
      else binding.run();
    }
    if (needsSearch) deferred.push(element);
    if (!inside.length) return;
    let child = element.firstElementChild as Element;
    let at = 0;
    for (const site of inside) {
      for (; at < site.index; at++) child = child.nextElementSibling as Element;
      this.#bind(child, site, row, deferred);
    }
  }
}

const versions = new WeakMap<Element, Signal<RowTemplate>>();

/** A template as it was after its last edit, read once for all the lists that use it. Observable. */
export function compiled(element: HTMLTemplateElement): RowTemplate {
  return (versions.get(element) ?? untracked(() => follow(element))).value;
}

function follow(element: HTMLTemplateElement): Signal<RowTemplate> {
  const compile = () => {
    if (element.hasChildNodes()) setHidden(element, true);
    return new RowTemplate(element);
  };
  const version = new Signal(compile());
  const observer = new MutationObserver((records) => {
    // Fields and hidden sections in a live template set attributes of their own.
    if (records.some(({ attributeName }) => !/^(form|hidden)$/.test(attributeName ?? '')))
      version.value = compile();
  });
  for (const root of [element, element.content])
    observer.observe(root, {
      subtree: true,
      childList: true,
      characterData: true,
      attributes: true,
    });
  versions.set(element, version);
  return version;
}
