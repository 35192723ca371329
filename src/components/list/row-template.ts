import { bind, plansOf } from '../../binding/attributes/bindings.js';
import type { Binding, Plan } from '../../binding/attributes/plan.js';
import { syncBelow, typeActionButton } from '../../binding/attributes/sync.js';
import { ROW_MARK, rows } from '../../binding/scope.js';
import { syncHiddenControls } from '../../binding/visibility.js';
import { hasAttribute, propertyOf, setAttribute } from '../../dom/dom.js';
import { IGNORE } from '../../dom/ignored.js';
import { isInstance } from '../../dom/windows.js';
import { givenProperties, passProperties, type Given } from './given-properties.js';
import { RowEvents } from './row-events.js';
import type { Row } from './row.js';

/** An element of the template that needs something done in each row, or leads to one that does. */
interface Site {
  /** Among the elements of its parent. */
  index: number;
  plans: Plan[];
  /**
   * Its bindings, and those inside it, are searched for in each row. A custom element may be a scope
   * or rearrange its content, and a mistake in an attribute is logged for an element on the page.
   */
  needsSearch: boolean;
  inside: Site[];
}

const isBlank = (node: Node) => isInstance(node, Text) && !node.data.trim();

/** A list's template, read once: what to copy, and where in a copy the bindings are. */
export class RowTemplate {
  readonly #originals: ChildNode[];
  /** For each of the originals. */
  readonly #sites: (Site | undefined)[];
  readonly #given: Given[];
  /** React and Vue fill a template's children, and the parser its content. */
  readonly #isLive: boolean;
  readonly #events: RowEvents;
  // What is left to do for the rows that are stamped, but not yet on the page.
  readonly #waiting: Binding[] = [];
  readonly #unsearched: Element[] = [];

  constructor(template: HTMLTemplateElement, list: Element) {
    this.#events = new RowEvents(list);
    this.#isLive = template.hasChildNodes();
    const root = this.#isLive ? template : template.content;
    this.#given = givenProperties(root);
    // White space around table rows and list items shows nowhere, and would only be more to move.
    const blocks = /^(TR|LI|TD|DIV|P)$/.test(root.firstElementChild?.nodeName ?? '');
    this.#originals = [...root.childNodes]
      .filter((node) => !(blocks && isBlank(node)))
      .map((node) => template.content.ownerDocument.importNode(node, true));
    this.#sites = this.#originals.map((node) => {
      if (!isInstance(node, Element)) return undefined;
      setAttribute(node, ROW_MARK, '');
      return this.#siteOf(node, 0);
    });
  }

  /** Gives a row its nodes and its bindings. */
  stamp(row: Row): void {
    row.nodes = this.#originals.map((original, at) => {
      const node = document.importNode(original, true);
      const site = this.#sites[at];
      rows.set(node, row);
      if (site) this.#bind(node as Element, site, row);
      return node;
    });
    if (!this.#isLive && !this.#given.length) return;
    const copy = document.createDocumentFragment();
    copy.append(...row.nodes);
    passProperties(this.#given, copy);
    for (const element of copy.children) syncHiddenControls(element);
  }

  /** Does what had to wait until the new rows were on the page. */
  start(fresh: Row[]): void {
    for (const binding of this.#waiting.splice(0)) binding.run();
    for (const element of this.#unsearched.splice(0)) syncBelow(element);
    if (fresh[0]) this.#events.checkMethods(fresh[0].nodes);
  }

  stopDelegating(): void {
    this.#events.stop();
  }

  #siteOf(element: Element, index: number): Site | undefined {
    if (hasAttribute(element, IGNORE)) return undefined;
    typeActionButton(element);
    let needsSearch = propertyOf(element, 'localName').includes('-');
    const report = () => (needsSearch = true);
    this.#events.delegate(element, report);
    const plans = plansOf(element, report);
    if (needsSearch) return { index, needsSearch, plans: [], inside: [] };
    const children = element.localName === 'template' ? [] : [...propertyOf(element, 'children')];
    const inside = children.flatMap((child, at) => this.#siteOf(child, at) ?? []);
    return plans.length || inside.length ? { index, needsSearch, plans, inside } : undefined;
  }

  #bind(element: Element, { plans, needsSearch, inside }: Site, row: Row): void {
    for (const plan of plans) {
      const binding = bind(element, plan, row);
      row.bindings.push(binding);
      // Off the page, a write is quicker and wakes no observer.
      if (plan.needsPage) this.#waiting.push(binding);
      else binding.run();
    }
    if (needsSearch) this.#unsearched.push(element);
    if (!inside.length) return;
    let child = propertyOf(element, 'firstElementChild') as Element;
    let at = 0;
    for (const site of inside) {
      for (; at < site.index; at++) child = child.nextElementSibling as Element;
      this.#bind(child, site, row);
    }
  }
}
