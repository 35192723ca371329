import { Atom } from '../models/graph.js';
import type { Keys } from '../models/path.js';
import { closest, hasAttribute, parentOf } from '../dom/dom.js';
import { IGNORE } from '../dom/ignored.js';
import { EACH, ROW_MARK } from '../dom/row-mark.js';

/** What is read where no model has arrived. */
export const UNBOUND = Symbol();

/** A spot in a model, from its root. */
export interface Place {
  model: object;
  keys: Keys;
  /** What `$root` is, where `model` only holds a form's copy of a part of it. */
  root?: object;
}

/** All that a scope knows of a form. The layers above know more of the same object. */
export interface FormHandle {
  /** What `$form` is. */
  readonly state: object;
  /** Whether a control is at or under `keys`, although the model may have nothing there yet. */
  declares(scope: Scope, keys: Keys): boolean;
}

/** What the elements inside bind to. Every member is observable. */
export interface Scope {
  readonly value: unknown;
  readonly place?: Place;
  readonly parent?: Scope;
  /** Only rows have one. */
  readonly index?: number;
  readonly form?: FormHandle;
  /** A row's list, whose place is in the same model and much quicker to find. */
  readonly listPlace?: Place;
}

/** Other people's HTML, and markup that is yet to be repeated. */
export const UNBINDABLE = `[${IGNORE}],[${EACH}]`;

/** Nothing binds here: in `UNBINDABLE`, in a copy of a row, or in a `<template>` with live children. */
export const INERT: Scope = { value: UNBOUND };

/** Where a scope gets its value. */
export interface ScopeSource {
  readonly scope: Scope | undefined;
  readonly hasModel: boolean;
  read(): unknown;
  place(): Place | undefined;
}

interface Owner {
  source: ScopeSource;
  form?: FormHandle;
}

/** The scope of a `<bound-scope>` or `<bound-form>`. Children find it even before that upgrades. */
export class HostScope extends Atom implements Scope {
  #owner: Owner | undefined;

  get owner(): Owner | undefined {
    if (!this.#owner) this.track();
    return this.#owner;
  }

  set owner(owner: Owner | undefined) {
    this.#owner = owner;
    this.trigger();
  }

  get value(): unknown {
    const { owner } = this;
    return owner ? owner.source.read() : UNBOUND;
  }

  get place(): Place | undefined {
    return this.owner?.source.place();
  }

  get parent(): Scope | undefined {
    return this.owner?.source.scope;
  }

  get form(): FormHandle | undefined {
    return this.owner?.form ?? this.parent?.form;
  }
}

const hosts = new WeakMap<Node, HostScope>();

/** Holds the row of a stamped template's top node. A WeakMap of thousands slows garbage collection. */
export const ROW = Symbol();

export const rowAt = (node: Node): Scope | undefined => (node as { [ROW]?: Scope })[ROW];

export { ROW_MARK };

const ANNOUNCED_TAGS = ['bound-scope', 'bound-form'];

/** Whether the elements inside `host` knew it for a scope even before it upgraded. */
export const wasExpected = (host: Element): boolean => ANNOUNCED_TAGS.includes(host.localName);

/**
 * The tags of the elements that provide a scope, which grow by those of subclasses. Until an
 * element upgrades, its tag is all that its children can go by.
 */
const hostTags = new Set(ANNOUNCED_TAGS);

const listBoundaries = () => [...hostTags, 'template', `[${ROW_MARK}]`].join();

/** Where a search for a scope stops. */
let boundaries = listBoundaries();

/** Whether `element` is in a row that came with a copy of the page, and that its list will replace. */
export function isCopiedRow(element: Element): boolean {
  const row = Element.prototype.closest.call(element, `[${ROW_MARK}]`);
  return !!row && !rowAt(row);
}

/** Wakes whoever looks for a form by its id. */
export const formArrivals = /* @__PURE__ */ new Atom();

function scopeOf(host: Element): HostScope {
  if (!hosts.has(host)) hosts.set(host, new HostScope());
  return hosts.get(host) as HostScope;
}

/** Makes `host` a scope for the elements inside it. */
export function provideScope(host: Element, owner: Owner): void {
  hostTags.add(host.localName);
  boundaries = listBoundaries();
  scopeOf(host).owner = owner;
}

export const isScopeHost = (element: Element): boolean => hosts.has(element);

export function formOf(element: Element): FormHandle | undefined {
  return hosts.get(element)?.owner?.form;
}

/** The nearest scope around `element`, across shadow roots. */
export function findScope(element: Element): Scope | undefined {
  return closest(element, UNBINDABLE) ? INERT : scopeAround(element);
}

/** Where the paths in an element's attributes lead from. The outermost scope has only itself. */
export function findAttributeScope(element: Element): Scope | undefined {
  return findScope(element) ?? hosts.get(element);
}

function scopeAround(element: Element): Scope | undefined {
  if (hasAttribute(element, ROW_MARK)) return rowAt(element) ?? INERT;
  const parent = parentOf(element);
  const around = parent && closest(parent, boundaries);
  if (!around) return undefined;
  if (hosts.has(around) || hostTags.has(around.localName)) return scopeOf(around);
  return around.localName === 'template' ? INERT : scopeAround(around);
}

/** Whether a model is there or on its way, as opposed to there being none to wait for. */
export function expectsModel(scope: Scope | undefined): boolean {
  if (!(scope instanceof HostScope)) return scope !== undefined;
  const source = scope.owner?.source;
  return !source || source.hasModel || expectsModel(source.scope);
}

export function isInert(scope: Scope | undefined): boolean {
  return scope === INERT || (scope !== undefined && isInert(scope.parent));
}
