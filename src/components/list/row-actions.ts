import { findScope } from '../../binding/scope.js';
import { logOnce } from '../../dom/log.js';
import { isInstance } from '../../dom/windows.js';
import { MISSING, writeKey } from '../../models/access.js';
import { toTyped } from '../../models/assign.js';
import type { Derivation, Source } from '../../models/derivation.js';
import { batch, flushDeferred } from '../../models/graph.js';
import { isArray, isObject } from '../../models/kinds.js';
import { wrap } from '../../models/observable.js';
import { toRaw } from '../../models/observed.js';
import { Row, type RowOwner } from './row.js';
import type { Rows } from './rows.js';

const FOCUSABLE = 'input,select,textarea,button,a[href],[name],[path],[tabindex]';

/** Focuses the first element among `nodes` that matches and takes focus. */
function focusIn(nodes: Node[] = [], selector: string): boolean {
  const elements = nodes.filter((node) => isInstance(node, HTMLElement));
  return elements
    .flatMap((node) => [node, ...node.querySelectorAll<HTMLElement>(selector)])
    .some((element) => {
      if (element.matches(selector)) element.focus();
      return element.matches(':focus');
    });
}

function refuse({ source }: RowOwner, action: string, reason: string): void {
  logOnce(
    source.host,
    `"${action}" does nothing in this list, which a getter works out: ${reason}`,
    'warn',
  );
}

/** The array that a derived list takes its items from, if there is only one. */
function sourceOf(rows: Rows, { sources, outerSources }: Derivation): Source | undefined {
  const holders = new Set(rows.list.map(({ entry }) => entry?.home?.holder));
  const found = holders.size ? sources.filter(({ container }) => holders.has(container)) : sources;
  const [source] = found;
  return outerSources.length === 1 && found.length === 1 && isArray(source?.container)
    ? source
    : undefined;
}

/** Appends `given` to `list`, or else an empty item like the others. */
function append(rows: Rows, list: unknown[], given: unknown): void {
  const template = rows.template?.element;
  const editsItem = [template, template?.content].some((root) =>
    root?.querySelector('[path="$item"]'),
  );
  const blank = (list.length ? !isObject(list[0]) : editsItem) ? '' : {};
  list.push(toTyped(list, list.length, given === undefined ? blank : given));
}

/** Adds an item, and puts the focus in its row. */
export function addRow(rows: Rows, given: unknown): void {
  const focus = (row: Row | undefined) => focusIn(row?.nodes, FOCUSABLE);
  rows.trace();
  const { derivation, array } = rows.items;
  if (array || !derivation || !isArray(derivation.value)) {
    batch(() => {
      if (!array) rows.source.write([]);
      append(rows, array ?? (rows.source.read() as unknown[]), given);
    });
    flushDeferred();
    focus(rows.list.at(-1));
    return;
  }
  const source = sourceOf(rows, derivation);
  if (!source) {
    refuse(rows, 'add', 'its items do not come from one array. Add the item in a script.');
    return;
  }
  const holder = source.container as unknown[];
  const key = holder.length;
  append(rows, wrap(holder), given);
  const path = [...source.path, key];
  rows.reveal(
    { item: toRaw(holder[key]), home: { holder, key, path, size: holder.length }, path },
    (row) => {
      flushDeferred();
      return focus(row);
    },
  );
}

/** Takes a row's item out of the array that holds it. Returns whether there is just one such. */
function removeItem(row: Row): boolean {
  const { owner, index, entry } = row;
  const { array, derivation } = owner.items;
  const home = array ? { holder: array, key: index } : entry?.home;
  const homes = array ? [] : (derivation?.homesOf(entry?.item) ?? []);
  if (!home || homes.some(({ holder }) => isArray(holder) && holder !== home.holder)) return false;
  // Among equal primitives, this is the one that goes.
  row.identity = row;
  row.entry = undefined;
  writeKey(home.holder, home.key, MISSING);
  return true;
}

/** Removes or moves the row that `button` stands in. The focus stays nearby. */
export function changeRow(button: HTMLElement, action: 'remove' | 'up' | 'down'): void {
  let row = findScope(button);
  while (row && !(row instanceof Row)) row = row.parent;
  if (!row) throw new Error(`A "${action}" button must stand in a row.`);
  const { owner: rows, index } = row;
  rows.trace();
  if (action === 'remove') {
    if (!removeItem(row)) {
      refuse(rows, action, 'no one array holds the item. Remove it in a script.');
      return;
    }
    flushDeferred();
    const neighbour = rows.list[index] ?? rows.list.at(-1);
    if (!focusIn(neighbour?.nodes, '[data-bound-action=remove]'))
      focusIn([rows.source.host], '[data-bound-action=add]');
    return;
  }
  const items = rows.items.array;
  if (!items) {
    refuse(rows, action, 'the getter decides the order. Bind the list to the array itself.');
    return;
  }
  const first = action === 'up' ? index - 1 : index;
  if (first < 0 || first + 1 >= items.length) return;
  items.splice(first, 2, items[first + 1], items[first]);
  flushDeferred();
}
