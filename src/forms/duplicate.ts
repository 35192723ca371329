import { writeKey } from '../models/access.js';
import { getterAt } from '../models/accessors.js';
import { classGetters, isArray, isMap, isPlain, isRecord, isSet } from '../models/kinds.js';
import { prototypeOf, type Fields } from '../models/kinds.js';
import { toRaw } from '../models/observed.js';
import { equal, isWritable, snapshot } from '../models/snapshot.js';
import { factoryAt, setFactory } from '../models/types.js';

export type Translate = (value: unknown) => unknown;

/** The items of an array or a Set, or the entries of a Map, with each value translated. */
export const itemsOf = (collection: object, translate: Translate): unknown[] =>
  Array.from(collection as Iterable<unknown[]>, (item) =>
    isMap(collection) ? item.map(translate) : translate(item),
  );

export function addItems(collection: object, items: unknown[]): void {
  for (const item of items) {
    if (isMap(collection)) collection.set(...(item as [unknown, unknown]));
    else if (isSet(collection)) collection.add(item);
    else (collection as unknown[]).push(item);
  }
}

function throws(read: () => unknown): boolean {
  try {
    read();
    return false;
  } catch {
    return true;
  }
}

/** A getter that needs a `#private` field fails on an object that merely inherits the others. */
function hasPrivateFields(source: Fields): boolean {
  const heir: unknown = Object.create(source);
  return classGetters(source).some(
    (key) =>
      throws(() => Reflect.get(prototypeOf(source) as object, key, heir)) &&
      !throws(() => source[key]),
  );
}

function construct(source: Fields): Fields {
  const Class = source.constructor as new (data?: object) => Fields;
  try {
    return toRaw(new Class());
  } catch {
    return toRaw(new Class(snapshot(source)));
  }
}

/**
 * Makes an object of the same class as `source`, with its getters, its types and its values as
 * `translate` gives them. `begin` gets it while it is empty, since the values may lead back to it.
 * A constructor may do anything, so it runs only where nothing else can make the private fields.
 */
export function duplicate(
  source: object,
  begin: (made: object) => void,
  translate: Translate,
): object {
  if (!isRecord(source)) {
    const made = isArray(source) ? [] : isMap(source) ? new Map() : new Set();
    begin(made);
    addItems(made, itemsOf(source, translate));
    return made;
  }
  const constructed = !isPlain(source) && hasPrivateFields(source);
  const made = constructed ? construct(source) : (Object.create(prototypeOf(source)) as Fields);
  const define = (key: string, how: object, enumerable = true) =>
    Reflect.defineProperty(made, key, { ...how, enumerable, configurable: true });
  begin(made);
  for (const key of Object.keys(source)) {
    const factory = factoryAt(source, key);
    if (factory) setFactory(made, key, factory);
    define(key, getterAt(source, key) ?? { value: translate(source[key]), writable: true });
  }
  const getters = constructed ? classGetters(source) : [];
  const differs = (key: string) => throws(() => made[key]) || !equal(made[key], source[key]);
  for (const key of getters)
    if (isWritable(source, key)) writeKey(made, key, translate(source[key]));
  // What still differs, such as an id, has no way in.
  for (const key of getters) if (differs(key)) define(key, { get: () => source[key] }, false);
  return made;
}
