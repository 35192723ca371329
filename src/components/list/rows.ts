import type { ReactiveElement } from '@lit/reactive-element';
import { syncBelow } from '../../binding/attributes/sync.js';
import { ConnectedController } from '../../binding/connected-controller.js';
import { deepFocus } from '../../dom/focus.js';
import { logOnce } from '../../dom/log.js';
import { ElementWatcher } from '../../dom/element-watcher.js';
import { isInert, UNBOUND } from '../../binding/scope.js';
import type { PathBinding } from '../../binding/path-binding.js';
import { MISSING, readPath } from '../../models/access.js';
import { isChecking, type Reaction } from '../../models/graph.js';
import { isArray, isEmpty, isObject, type Fields } from '../../models/kinds.js';
import { KEYS, stateOf, toRaw } from '../../models/observed.js';
import type { Keys } from '../../models/path.js';
import { misplaced, pair } from '../../models/sequence.js';
import { withHeld, type DerivedItem, type ListItems } from './items.js';
import { removeAll, removeRow } from './remove-rows.js';
import { renumberFrom } from './renumber.js';
import { Row } from './row.js';
import { RowTemplate } from './row-template.js';
import type { TemplateFinder } from './template-finder.js';
import { TypingRow } from './typing-row.js';

// Not every engine has moveBefore().
type Mover = Omit<ParentNode, 'moveBefore'> & {
  moveBefore?(node: Node, before: Node | null): void;
};

/** Keeps one row after the template for each item of a list, moving as few as it can. */
export class Rows extends ConnectedController {
  list: Row[] = [];
  /** The path of what identifies an item that comes as a new object. */
  key: Keys | undefined;
  /** A derived list shows this row where it is, whatever its getter says. */
  readonly #typing: TypingRow;
  /** An item that is shown last until its new row has the focus. */
  #adding: DerivedItem | undefined;
  readonly #watcher: Reaction;
  /** The template as it was last read, and which version of it that was. */
  #compiled: { from: unknown; template: RowTemplate } | undefined;
  /** New rows read their scope as they connect, which must not arrange the list again. */
  #arranging = false;

  constructor(
    host: ReactiveElement,
    readonly source: PathBinding,
    readonly items: ListItems,
    readonly template: TemplateFinder['template'],
  ) {
    super(host);
    this.#typing = new TypingRow(this, (row) => {
      this.#warnIfCopy(row);
    });
    this.#watcher = new ElementWatcher(
      source.host,
      () => ({ ...this.#read(), template: this.template.value }),
      ({ items, entries, template }) => {
        this.#arranging = true;
        try {
          if (template !== this.#compiled?.from) this.#compile(template);
          if (template && this.#compiled)
            this.#arrange(template.element, this.#compiled.template, items, entries);
        } finally {
          this.#arranging = false;
        }
      },
    );
  }

  protected start(): void {
    if (this.list.length) this.#syncBindings();
    this.#watcher.run();
  }

  protected stop(): void {
    this.#watcher.stop();
    this.#syncBindings();
  }

  /** Brings the rows in line with the list, so that none is read at an index that it has left. */
  catchUp(): void {
    // A check only decides whether to read, and the rows that move would read what it is running.
    if (!this.#arranging && !isChecking()) this.#watcher.catchUp();
  }

  /** Shows the row of an item that was just added, if need be against the getter, for `focus` to enter. */
  reveal(added: DerivedItem, focus: (row: Row | undefined) => boolean): void {
    this.#adding = added;
    this.#watcher.run();
    this.#adding = undefined;
    const row = this.list.at(-1);
    this.#typing.hold(focus(row) ? row : undefined);
    this.#watcher.run();
  }

  /** Off the page, rows hold no subscription. The wait lets a list that only moves keep them. */
  #syncBindings(): void {
    queueMicrotask(() => {
      for (const { nodes } of this.list) nodes.forEach(syncBelow);
    });
  }

  #compile(from: { element: HTMLTemplateElement } | undefined): void {
    for (const row of this.list.splice(0)) removeRow(row);
    this.#compiled?.template.stopDelegating();
    this.#compiled = from && { from, template: new RowTemplate(from.element, this.host) };
  }

  #read(): { items: unknown[]; entries?: DerivedItem[] } {
    const { source } = this;
    const { derivation } = this.items;
    if (!derivation)
      return { items: this.#itemsOf(isInert(source.scope) ? undefined : source.read()) };
    this.#itemsOf(derivation.value);
    let entries = this.items.entries(derivation);
    const { row } = this.#typing;
    const index = row ? this.list.indexOf(row) : -1;
    if (this.#adding) entries = withHeld(entries, derivation, this.#adding, entries.length);
    else if (row?.entry && index >= 0) entries = withHeld(entries, derivation, row.entry, index);
    return { items: entries.map(({ item }) => item), entries };
  }

  #warnIfCopy({ entry, form }: Row): void {
    const { derivation } = this.items;
    if (!form || !entry || !derivation || entry.home) return;
    const { item } = entry;
    // A getter may wrap each item in an object of its own.
    const parts = isObject(item)
      ? [item, ...Object.values(item as Fields).flat()].filter(isObject)
      : [];
    if (parts.some((part) => derivation.knows(part))) return;
    logOnce(
      this.host,
      "Its getter gives items that are not in the form's data, so edits in its rows are not stored. Filter or sort the items themselves.",
      'warn',
    );
  }

  #itemsOf(value: unknown): unknown[] {
    const { source } = this;
    if (isArray(value)) {
      stateOf(value)?.track(KEYS);
      // Most items are where they were, and so are known to be raw.
      return [...toRaw(value)].map((item, at) =>
        item === this.list[at]?.identity ? item : toRaw(item),
      );
    }
    if (value === UNBOUND) source.expect();
    else if (value !== MISSING && !isEmpty(value))
      logOnce(source.host, 'Its path must lead to an array.');
    return [];
  }

  /** For each item, the index of its row, or -1. */
  #match(items: unknown[]): number[] {
    const { list, key } = this;
    // A primitive that is edited is still the same row.
    const edited = (at: number) => !isObject(items[at]);
    const sources = pair(
      list.map((row) => row.identity),
      items,
      edited,
    );
    if (!key || !list.length || !sources.includes(-1)) return sources;
    const keyOf = (item: unknown) => {
      const value = readPath(item, key);
      return value === MISSING ? toRaw(item) : value;
    };
    return pair(
      list.map((row) => keyOf(row.identity)),
      items.map(keyOf),
      edited,
    );
  }

  #arrange(
    anchor: Element,
    template: RowTemplate,
    items: unknown[],
    entries?: DerivedItem[],
  ): void {
    const old = this.list;
    const parent: Mover | null = anchor.parentNode;
    if (!parent) return;
    const sources = this.#match(items);
    const focused = deepFocus(anchor);
    const kept = new Uint8Array(old.length);
    for (const source of sources) if (source >= 0) kept[source] = 1;
    if (old.length && !kept.includes(1)) removeAll(old, anchor);
    else old.filter((_, at) => !kept[at]).forEach(removeRow);
    const fresh: Row[] = [];
    this.list = items.map((item, at) => {
      const row = old[sources[at] as number];
      row?.update(item, at, entries?.[at]);
      return row ?? (fresh[fresh.length] = new Row(this, item, at, entries?.[at]));
    });

    for (const row of fresh) template.stamp(row);
    this.#place(anchor, parent, sources);
    template.start(fresh);
    if (focused?.isConnected && focused !== deepFocus(anchor))
      focused.focus({ preventScroll: true });
  }

  /** Inserts the new rows, and moves those that are out of order. */
  #place(anchor: Element, parent: Mover, sources: number[]): void {
    const fresh = document.createDocumentFragment();
    let last: ChildNode | undefined;
    let moved = false;
    for (const at of misplaced(sources)) {
      const row = this.list[at] as Row;
      last ??= this.list[at - 1]?.nodes.at(-1) ?? anchor;
      if (sources[at] === -1) {
        for (const node of row.nodes) fresh.appendChild(node);
        // A run of new rows goes in at once.
        if (sources[at + 1] === -1) continue;
        last.after(fresh);
      } else {
        moved = true;
        for (const node of row.nodes) {
          // moveBefore() keeps focus, scroll positions and animations.
          if (parent.moveBefore && node.isConnected) parent.moveBefore(node, last.nextSibling);
          else last.after(node);
          last = node;
        }
      }
      last = undefined;
    }
    if (moved) renumberFrom(this.list[0] as Row);
  }
}
