import { batch, untracked } from './graph.js';
import { wrap, wrapAt } from './observable.js';
import { KEYS, Observed, RAW, stateOf, toRaw } from './observed.js';

type Method = (this: unknown[], ...args: unknown[]) => unknown;

const INDEX = /^(0|[1-9]\d*)$/;
const isIndex = (key: unknown): key is string => typeof key === 'string' && INDEX.test(key);

// A subclass may override any method and take any constructor arguments, and an array may have holes.
// So the raw array is read and written by index alone.

const HOLE = Symbol();
const slot = (array: unknown[], at: PropertyKey) => (at in array ? array[at as number] : HOLE);

function setSlot(array: unknown[], at: number, item: unknown): void {
  if (item === HOLE) Reflect.deleteProperty(array, at);
  else array[at] = item;
}

/** A plain array of what `convert` makes of the items from `start` up to `end`. */
function copyOf(
  array: unknown[],
  convert: (item: unknown) => unknown,
  start = 0,
  end = array.length,
): unknown[] {
  const copy: unknown[] = [];
  for (let at = start; at < end; at++) if (at in array) copy[at - start] = convert(array[at]);
  copy.length = end - start;
  return copy;
}

/** Every change of length or order is one splice, however many elements it shifts. */
export class ObservedArray extends Observed<unknown[]> {
  splice(from: number, count: number, items: unknown[]): unknown[] {
    const { raw } = this;
    const { length } = raw;
    const start = Math.min(from, length);
    const end = Math.min(start + Math.max(Math.trunc(count) || 0, 0), length);
    const value = copyOf(items, toRaw);
    const previous = copyOf(raw, toRaw, start, end);
    if (!value.length && !previous.length) return [];
    // A list that grows item by item must not pay for all its readers each time.
    const watched =
      start === length && value.length === 1
        ? ['length', String(start)]
        : this.watchedKeys().filter((key) => key === 'length' || isIndex(key));
    const before = watched.map((key) => slot(raw, key));
    const shift = value.length - previous.length;
    if (shift > 0) raw.length += shift;
    if (shift) Array.prototype.copyWithin.call(raw, end + shift, end, length);
    for (let at = 0; at < value.length; at++) setSlot(raw, start + at, slot(value, at));
    raw.length = length + shift;
    const moved = watched.filter((key, at) => !Object.is(before[at], slot(raw, key)));
    this.changed({ type: 'splice', key: start, value, previous }, [...moved, KEYS]);
    return previous.map((item) => wrapAt(raw, start, item));
  }

  /** Takes on `items`, by splicing the range that differs. */
  replaceItems(items: unknown[]): void {
    const { raw } = this;
    const same = (from: number, to: number) =>
      Object.is(toRaw(slot(raw, from)), toRaw(slot(items, to)));
    const shared = Math.min(raw.length, items.length);
    let head = 0;
    let tail = 0;
    while (head < shared && same(head, head)) head++;
    while (tail < shared - head && same(raw.length - 1 - tail, items.length - 1 - tail)) tail++;
    this.splice(head, raw.length - head - tail, items.slice(head, items.length - tail));
  }

  get(raw: unknown[], key: PropertyKey): unknown {
    if (key === RAW) return this.unwrap();
    const value: unknown = Reflect.get(raw, key, this.observable);
    if (typeof value === 'function' && !isIndex(key)) return observedMethod(key, value as Method);
    this.track(key);
    return key === '__proto__' || Object.isFrozen(raw) ? value : wrapAt(raw, key, value);
  }

  set(raw: unknown[], key: PropertyKey, value: unknown, receiver?: unknown): boolean {
    if (this.isHeir(receiver)) return Reflect.set(raw, key, value, receiver);
    const { length } = raw;
    const wanted = key === 'length' ? Number(value) : isIndex(key) ? Number(key) + 1 : 0;
    if (key === 'length' || wanted > length) {
      // The constructor refuses a bad length as assignment would.
      const added = Array<unknown>(wanted).slice(length);
      if (key !== 'length') added[added.length - 1] = value;
      this.splice(Math.min(wanted, length), Math.max(length - wanted, 0), added);
      return true;
    }
    const previous = toRaw(slot(raw, key));
    const next = toRaw(value);
    if (key === '__proto__' || !Reflect.set(raw, key, next)) return false;
    if (!Object.is(previous, next))
      this.#reportSet(key, next, previous === HOLE ? undefined : previous);
    return true;
  }

  deleteProperty(raw: unknown[], key: PropertyKey): boolean {
    if (!Object.hasOwn(raw, key)) return true;
    const previous = toRaw(slot(raw, key));
    if (!Reflect.deleteProperty(raw, key)) return false;
    this.#reportSet(key, undefined, previous);
    return true;
  }

  #reportSet(key: PropertyKey, value: unknown, previous: unknown): void {
    this.changed({ type: 'set', key: isIndex(key) ? +key : key, value, previous }, [key, KEYS]);
  }

  getOwnPropertyDescriptor(raw: unknown[], key: PropertyKey): PropertyDescriptor | undefined {
    this.track(KEYS);
    return Object.getOwnPropertyDescriptor(raw, key);
  }

  has(raw: unknown[], key: PropertyKey): boolean {
    this.track(key);
    return key in raw;
  }

  ownKeys(raw: unknown[]): (string | symbol)[] {
    this.track(KEYS);
    return Reflect.ownKeys(raw);
  }
}

const methods = new Map<PropertyKey, Method>();
const native = (name: string) => Reflect.get(Array.prototype, name) as Method;

const SEARCHES = ['includes', 'indexOf', 'lastIndexOf'];
const overrides = new WeakMap<Method, Method>();

/** Our method in place of the built-in one. A subclass's own is kept, and its writes made one change. */
function observedMethod(name: PropertyKey, found: Method): Method {
  const ours = methods.get(name);
  if (!ours) return found;
  // The built-in one may be of another realm.
  if (found === native(name as string) || String(found).includes('[native code]')) return ours;
  if (SEARCHES.includes(name as string)) return found;
  let override = overrides.get(found);
  if (!override) {
    override = function (...args) {
      return batch(() => untracked(() => found.apply(this, args)));
    };
    overrides.set(found, override);
  }
  return override;
}

function define(
  names: string[],
  run: (state: ObservedArray, args: unknown[], name: string) => unknown,
) {
  for (const name of names) {
    methods.set(name, function (...args) {
      const state = stateOf(this);
      // The method may be borrowed, as a framework's proxy around ours does.
      return state instanceof ObservedArray
        ? run(state, args, name)
        : native(name).apply(this, args);
    });
  }
}

define(['push', 'unshift'], (state, items, name) => {
  state.splice(name === 'push' ? state.raw.length : 0, 0, items);
  return state.raw.length;
});

define(['pop', 'shift'], (state, _, name) => {
  return state.splice(name === 'pop' ? Math.max(state.raw.length - 1, 0) : 0, 1, [])[0];
});

define(['splice'], (state, args) => {
  const { length } = state.raw;
  const from = Math.trunc(Number(args[0])) || 0;
  const start = from < 0 ? Math.max(length + from, 0) : Math.min(from, length);
  const removed = state.splice(start, args.length === 1 ? length : Number(args[1]), args.slice(2));
  // An empty slice is of the array's own class.
  const result = native('slice').call(state.raw, 0, 0) as unknown[];
  return Object.assign(result, removed, { length: removed.length });
});

define(['sort', 'reverse', 'fill', 'copyWithin'], (state, args, name) => {
  const copy = copyOf(state.raw, wrap);
  untracked(() => native(name).apply(copy, args));
  state.replaceItems(copy);
  return state.observable;
});

// An item and its proxy count as the same thing.
define(SEARCHES, (state, [item, ...rest], name) => {
  state.track(KEYS);
  return native(name).call(copyOf(state.raw, toRaw), toRaw(item), ...rest);
});
