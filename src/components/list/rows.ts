// The rows of one list, for `<bound-list>` and `data-bound-each` alike. It holds a `Row` for each
// item, in order, and the node that they follow on the page.
//
// 1. `read` takes the items and the template, and runs again when either changes.
// 2. `apply` pairs the items with the rows that are there, and removes the rows that are left over.
// 3. New rows are stamped and bound off the page. Then they go in, and as few others as can be move.
//
// Where a getter gives the items, their homes in the model are traced only once someone asks.
import { runBindings } from '../../binding/attributes/bindings.js';
import { syncBelow } from '../../binding/attributes/sync.js';
import type { PathBinding } from '../../binding/path-binding.js';
import { isInert } from '../../binding/scope.js';
import { closest } from '../../dom/dom.js';
import { deepFocus } from '../../dom/focus.js';
import { logErrors, logOnce } from '../../dom/log.js';
import { MISSING, readPath } from '../../models/access.js';
import { isChecking, Reaction, Signal, untracked } from '../../models/graph.js';
import { isArray, isEmpty, isObject } from '../../models/kinds.js';
import { KEYS, stateOf, toRaw } from '../../models/observed.js';
import { parsePath, type Keys } from '../../models/path.js';
import { pair } from '../../models/sequence.js';
import { ListItems, withHeld, type DerivedItem } from './items.js';
import { placeRows, removeAll, removeRow } from './place-rows.js';
import { Row, type RowOwner } from './row.js';
import type { Deferred, RowTemplate } from './row-template.js';
import { watchTyping } from './typing-row.js';

/** What a list repeats, and where. */
export interface RowSite {
  /** Observable. It may give none until one is needed. */
  template(isNeeded: boolean): RowTemplate | undefined;
  /** Removes the rows that came with a copy of the page, and returns the node that rows follow. */
  clear(template: RowTemplate): ChildNode;
  /** Decides when an empty list gets its rows: before the script goes on, unless it is too deep. */
  fill?(addRows: () => void): void;
}

interface Content {
  template: RowTemplate | undefined;
  items: unknown[];
  entries?: DerivedItem[];
}

export class Rows extends Reaction<Content> implements RowOwner {
  /** Gives a list its `tie`, if it is in a form. Absent where there are no forms. */
  static tieToForm: ((list: RowOwner) => void) | undefined;

  list: Row[] = [];
  template: RowTemplate | undefined;
  readonly items: ListItems;
  readonly selections = {};
  /** A derived list shows this row where it is, whatever its getter says. */
  readonly typedRow = new Signal<Row | undefined>(undefined);
  readonly isTraced = new Signal(false);
  tie: RowOwner['tie'];
  readonly #site: RowSite;
  /** The path of what identifies an item that comes as a new object. */
  #key: Keys | undefined;
  #content: Content | undefined;
  #anchor: ChildNode | undefined;
  /** An item that is shown last until its new row has the focus. */
  #adding: DerivedItem | undefined;
  /** New rows read their scope as they connect, which must not arrange the list again. */
  #arranging = false;

  constructor(
    readonly source: PathBinding,
    site: RowSite,
  ) {
    super();
    this.#site = site;
    this.items = new ListItems(source);
  }

  setKey(key: string | null | undefined): void {
    logErrors(this.source.host, () => (this.#key = key ? parsePath(key) : undefined));
  }

  override run(): void {
    if (!this.flags) this.#syncBindings();
    Rows.tieToForm?.(this);
    super.run();
  }

  override stop(): void {
    super.stop();
    this.tie?.stop();
    this.#syncBindings();
  }

  /** Brings the rows in line with the list, so that none is read at an index that it has left. */
  refresh(): void {
    // A check only decides whether to read, and the rows that move would read what it is running.
    if (!this.#arranging && !isChecking()) this.catchUp();
  }

  /** From now on, each row of a derived list has its `entry`. That takes a walk through the model. */
  trace(): void {
    untracked(() => {
      if (this.isTraced.value) return;
      this.refresh();
      const { derivation } = this.items;
      for (const [at, entry] of derivation ? this.items.entries(derivation).entries() : []) {
        const row = this.list[at];
        // The getter has run again, and may have made new items for the same rows.
        row?.update(entry.home ? row.identity : entry.item, at, entry);
      }
      this.isTraced.value = true;
    });
  }

  /** Shows the row of an item that was just added, if need be against the getter, for `focus` to enter. */
  reveal(added: DerivedItem, focus: (row: Row | undefined) => boolean): void {
    this.#adding = added;
    this.run();
    this.#adding = undefined;
    const row = this.list.at(-1);
    this.typedRow.value = focus(row) ? row : undefined;
    this.run();
  }

  typeIn(row: Row): void {
    this.trace();
    this.typedRow.value = row;
    this.tie?.warnIfCopy(row);
  }

  protected read(): Content {
    const { source } = this;
    const derivation = this.isTraced.value ? this.items.derivation : undefined;
    const value = derivation ? derivation.value : isInert(source.scope) ? null : source.read();
    const items = this.#itemsOf(value);
    const template = this.#site.template(!!this.template || items.length > 0);
    if (!derivation) return { template, items };
    let entries = this.items.entries(derivation);
    const row = this.typedRow.value;
    const index = row ? this.list.indexOf(row) : -1;
    if (this.#adding) entries = withHeld(entries, derivation, this.#adding, entries.length);
    else if (row?.entry && index >= 0) entries = withHeld(entries, derivation, row.entry, index);
    return { template, items: entries.map(({ item }) => item), entries };
  }

  protected apply(content: Content): void {
    const { template, items } = (this.#content = content);
    if (template !== this.template) {
      this.list.splice(0).forEach(removeRow);
      this.template = template;
      this.#anchor = template && this.#site.clear(template);
    }
    if (!this.list.length && !items.length) return;
    if (this.list.length || !this.#site.fill) this.#update();
    else this.#site.fill(this.#update.bind(this));
  }

  protected override fail(error: unknown): void {
    logOnce(this.source.host, error);
  }

  #update(): void {
    const anchor = this.#anchor;
    const parent = anchor?.parentElement;
    this.#arranging = true;
    try {
      if (parent) this.#arrange(parent, anchor, this.#content as Content);
    } finally {
      this.#arranging = false;
    }
  }

  /** Off the page, rows hold no subscription. The wait lets a list that only moves keep them. */
  #syncBindings(): void {
    if (!this.list.length) return;
    queueMicrotask(() => {
      for (const { nodes } of this.list) nodes.forEach(syncBelow);
    });
  }

  #itemsOf(value: unknown): unknown[] {
    if (isArray(value)) {
      stateOf(value)?.track(KEYS);
      return [...toRaw(value)];
    }
    if (typeof value === 'symbol') this.source.expect('Check the path.');
    else if (!isEmpty(value)) this.fail('Its path must lead to an array.');
    return [];
  }

  /** For each item, the index of its row in `old`, or -1. */
  #match(old: Row[], items: unknown[]): number[] {
    const key = this.#key;
    const before = old.map((row) => row.identity);
    // A primitive that is edited is still the same row.
    const edited = (at: number) => !isObject(items[at]);
    const sources = pair(before, items, edited);
    if (!key || !old.length || !sources.includes(-1)) return sources;
    const keyOf = (item: unknown) => {
      const value = readPath(item, key);
      return value === MISSING ? item : value;
    };
    return pair(before.map(keyOf), items.map(keyOf), edited);
  }

  #arrange(parent: Element, anchor: ChildNode, { items: all, entries }: Content): void {
    const template = this.template as RowTemplate;
    const { list } = this;
    // Only the rows from `start` to `end` change. With entries, any row may have a new home.
    const shift = all.length - list.length;
    let [start, end] = [0, list.length];
    if (!entries) {
      while (start < end && start < all.length && list[start]?.identity === all[start]) start++;
      while (start < end && start < end + shift && list[end - 1]?.identity === all[end + shift - 1])
        end--;
    }
    const old = list.slice(start, end);
    // Most items are where they were, and so are known to be raw.
    const items = all
      .slice(start, end + shift)
      .map((item, at) => (item === old[at]?.identity ? item : toRaw(item)));
    const sources = this.#match(old, items);
    const focused = deepFocus(parent);
    const left: (Row | undefined)[] = [...old];
    const fresh: Row[] = [];
    const rows = sources.map((source, at) => {
      const item = items[at];
      const entry = entries?.[at];
      if (source < 0) return (fresh[fresh.length] = new Row(this, item, start + at, entry));
      const row = old[source] as Row;
      left[source] = undefined;
      if (entries || source !== at || item !== row.identity) row.update(item, start + at, entry);
      return row;
    });
    if (old[0] && old.length === list.length && fresh.length === rows.length)
      removeAll(old, parent);
    else for (const row of left) if (row) removeRow(row);
    this.list = list.slice(0, start).concat(rows, list.slice(end));
    if (shift) for (let at = end; at < list.length; at++) list[at]?.moveTo(at + shift);

    const deferred: Deferred = [];
    for (const row of fresh) template.stamp(row, deferred);
    placeRows(rows, sources, list[start - 1]?.nodes.at(-1) ?? anchor);
    if (fresh[0]) {
      watchTyping(parent);
      template.start(parent, fresh[0], deferred);
    }
    // A select can take its bound value only once that option is there.
    const select = closest(parent, 'select');
    if (select) runBindings(select);
    if (focused?.isConnected && focused !== deepFocus(parent))
      focused.focus({ preventScroll: true });
  }
}
