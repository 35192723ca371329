import { warnIfSecondCopy } from './copies.js';
import { untracked } from './graph.js';
import { isArray, isMap, isObject, isPlain, isRecord, isSet, prototypeOf } from './kinds.js';
import type { Fields, Key } from './kinds.js';
import { ObservedArray } from './observed-array.js';
import { ObservedCollection } from './observed-collection.js';
import { ObservedObject, presenceOf } from './observed-object.js';
import { KEYS, stateOf, toRaw, type Observed } from './observed.js';
import { classify } from './types.js';

/** The state of `value`, made on first use. Frozen objects and values such as dates have none. */
export function observe(value: unknown): Observed | undefined {
  if (!isObject(value)) return undefined;
  const state = stateOf(value);
  if (state) return state;
  if (isMap(value) || isSet(value)) {
    const builtIn = [Map.prototype, Set.prototype].includes(prototypeOf(value) as never);
    const collection = new ObservedCollection(value as Map<unknown, unknown>, builtIn);
    return builtIn ? collection : collection.adopt();
  }
  if (Object.isFrozen(value)) return undefined;
  if (isArray(value)) return new ObservedArray(value, true);
  if (!isRecord(value)) return undefined;
  return isPlain(value)
    ? new ObservedObject(value, true)
    : new ObservedObject(value, false).adopt();
}

export function wrap<T>(value: T): T {
  return (observe(value)?.observable ?? value) as T;
}

/** What a read of `key` gives, where `holder` has `value`. */
export function wrapAt<T>(holder: object, key: unknown, value: T): T {
  return isObject(value) ? wrap(classify(holder, key, value)) : value;
}

/** Throws unless changes to `value` can be seen. */
export function assertObservable(value: unknown): asserts value is object {
  if (!isObject(value)) {
    throw new TypeError(
      `A model must be an object, not ${value === null ? 'null' : typeof value}.`,
    );
  }
  if (Object.isFrozen(value) || (!isPlain(value) && !isArray(value) && Object.isSealed(value))) {
    const state = Object.isFrozen(value) ? 'frozen' : 'sealed';
    throw new TypeError(`The model is ${state}, so it cannot be observed. Use a copy.`);
  }
}

/**
 * A plain object, array, Map or Set becomes one stable deep proxy. A class instance is returned
 * itself, observed in place.
 */
export function observable<T extends object>(value: T): T {
  assertObservable(value);
  warnIfSecondCopy();
  return wrap(value);
}

/** Observes an object whose owner goes on writing to it directly, `key` included. */
export function adopt<T extends object>(value: T, key?: Key): T {
  if (Object.isFrozen(value)) return value;
  const state = observe(value) ?? new ObservedObject(value as Fields, false);
  if (state.raw === value) {
    if (state instanceof ObservedCollection) state.adopt();
    if (state instanceof ObservedObject) {
      state.adopt();
      if (key !== undefined) state.intercept(String(key));
    }
  }
  return state.observable as T;
}

/** Tells observers of a change that none could see, such as a write to a `#private` field. */
export function notify(object: object, key: Key): void {
  const state = stateOf(object);
  if (!state) return;
  const { raw } = state;
  if (state instanceof ObservedObject) state.intercept(String(key));
  const value = untracked(() => toRaw(isMap(raw) ? raw.get(key) : (raw as Fields)[key]));
  const affected =
    state instanceof ObservedObject
      ? [String(key), presenceOf(String(key)), KEYS]
      : state.watchedKeys();
  state.changed({ type: 'set', key, value, previous: value }, affected);
}
