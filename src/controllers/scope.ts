import { Atom, Signal } from '../models/graph.js';
import type { Keys } from '../models/path.js';
import { parentOf } from './dom.js';
import type { FormController } from './form/form-controller.js';
import type { Source } from './source.js';

/** What is read where no model has arrived. */
export const UNBOUND = Symbol('unbound');

/** A spot in a model, from its root. */
export interface Place {
  model: object;
  keys: Keys;
}

/** What the elements inside bind to. Every member is observable. */
export interface Scope {
  readonly value: unknown;
  readonly place?: Place;
  readonly parent?: Scope;
  /** Only rows have one. */
  readonly index?: number;
  readonly form?: FormController;
}

/** The scope inside a `<template>` that a framework filled with live children. Nothing binds there. */
export const INERT: Scope = { value: UNBOUND };

/** The scope of a `<bound-scope>` or `<bound-form>`. Children find it even before that upgrades. */
export class HostScope implements Scope {
  readonly owner = new Signal<{ source: Source; form?: FormController } | undefined>(undefined);

  get value(): unknown {
    const owner = this.owner.value;
    return owner ? owner.source.read() : UNBOUND;
  }

  get place(): Place | undefined {
    return this.owner.value?.source.place();
  }

  get parent(): Scope | undefined {
    return this.owner.value?.source.scope;
  }

  get form(): FormController | undefined {
    return this.owner.value?.form ?? this.parent?.form;
  }
}

const hosts = new WeakMap<Node, HostScope>();

/** The row that each top-level element of a stamped template stands in. */
export const rows = new WeakMap<Node, Scope>();

/** Marks the elements of rows, so that a copy of the page can be told from live rows. */
export const ROW_MARK = 'data-bound-row';

/** Whether `element` is in a row that came with a copy of the page, and that its list will replace. */
export function isCopiedRow(element: Element): boolean {
  const row = element.closest(`[${ROW_MARK}]`);
  return !!row && !rows.has(row);
}

/** Wakes whoever looks for a form by its id. */
export const formArrivals = new Atom();

export function hostScope(host: Element): HostScope {
  let scope = hosts.get(host);
  if (!scope) hosts.set(host, (scope = new HostScope()));
  return scope;
}

export function formOf(element: Element): FormController | undefined {
  return hosts.get(element)?.owner.value?.form;
}

/** The nearest scope around `element`, across shadow roots. */
export function findScope(element: Element): Scope | undefined {
  for (let node: Element | undefined = element; ;) {
    const row = rows.get(node);
    if (row) return row;
    node = parentOf(node);
    if (!node) return undefined;
    const name = node.localName;
    if (name === 'template') return INERT;
    if (name === 'bound-scope' || name === 'bound-form' || hosts.has(node)) return hostScope(node);
  }
}

/** Whether a model is there or on its way, as opposed to there being none to wait for. */
export function expectsModel(scope: Scope | undefined): boolean {
  if (!(scope instanceof HostScope)) return scope !== undefined;
  const source = scope.owner.value?.source;
  return !source || source.hasModel || expectsModel(source.scope);
}

export function isInert(scope: Scope | undefined): boolean {
  return scope === INERT || (scope !== undefined && isInert(scope.parent));
}
