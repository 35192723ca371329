import type { Binding } from '../../binding/attributes/plan.js';
import type { PathBinding } from '../../binding/path-binding.js';
import type { FormHandle, Place, Scope } from '../../binding/scope.js';
import { Atom, Signal, type Reaction } from '../../models/graph.js';
import { wrap } from '../../models/observable.js';
import { sameKeys, type Keys } from '../../models/path.js';
import type { DerivedItem, ListItems } from './items.js';

/** The list that a row is in. */
export interface RowOwner {
  readonly source: PathBinding;
  readonly items: ListItems;
  readonly list: Row[];
  readonly typedRow: Signal<Row | undefined>;
  /** What `is` follows for all its rows, by path. */
  readonly selections: object;
  readonly isTraced: Signal<boolean>;
  /** What makes it a part of its form. */
  tie: (Reaction & { warnIfCopy(row: Row): void }) | undefined;
  refresh(): void;
  trace(): void;
  typeIn(row: Row): void;
}

/** The list of each `<template>` that holds an element with `data-bound-each`. */
export const heldLists = new WeakMap<Node, RowOwner>();

/** A row's nodes, with the rows of any `data-bound-each` that is one of them. Those precede its holder. */
export const spanOf = ({ nodes }: Row): ChildNode[] =>
  nodes[1]
    ? nodes.flatMap((node) => [...(heldLists.get(node)?.list.flatMap(spanOf) ?? []), node])
    : nodes;

/** One item of a list, as the scope of the nodes that show it. */
export class Row extends Atom implements Scope {
  nodes: ChildNode[] = [];
  readonly bindings: Binding[] = [];
  /** What it is matched by: its item. */
  identity: unknown;
  /** Only in a derived list that is traced. */
  entry: DerivedItem | undefined;
  /** The item as it is observed. The row itself is the atom of this. */
  #value: unknown;
  #at: number;
  // Most rows are never asked where they are, so these are made on first use.
  #index: Signal<number> | undefined;
  /** Where the item is, if that is not at the row's index in its list. */
  #path: Signal<Keys | undefined> | undefined;

  constructor(
    readonly owner: RowOwner,
    item: unknown,
    index: number,
    entry?: DerivedItem,
  ) {
    super();
    this.identity = item;
    this.#value = wrap(item);
    this.#at = index;
    this.entry = entry;
  }

  get value(): unknown {
    this.owner.refresh();
    this.track();
    return this.#value;
  }

  get index(): number {
    this.owner.refresh();
    return (this.#index ??= new Signal(this.#at)).value;
  }

  get place(): Place | undefined {
    const place = this.owner.source.place();
    this.owner.trace();
    this.owner.refresh();
    const path = (this.#path ??= new Signal(this.entry?.path)).value;
    return place && { model: place.model, keys: path ?? [...place.keys, this.index] };
  }

  get listPlace(): Place | undefined {
    return this.owner.source.place();
  }

  get parent(): Scope | undefined {
    return this.owner.source.scope;
  }

  get form(): FormHandle | undefined {
    return this.parent?.form;
  }

  /** Stands for this item from now on, so the row stays when it takes the place of its own. */
  adopt(item: unknown): void {
    if (Object.is(item, this.identity)) return;
    this.identity = item;
    this.#value = wrap(item);
    this.trigger();
  }

  moveTo(index: number): void {
    this.#at = index;
    if (this.#index) this.#index.value = index;
  }

  update(item: unknown, index: number, entry?: DerivedItem): void {
    this.adopt(item);
    this.moveTo(index);
    if (this.#path && !sameKeys(entry?.path, this.entry?.path)) this.#path.value = entry?.path;
    this.entry = entry;
  }
}
