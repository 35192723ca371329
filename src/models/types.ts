import { untracked } from './graph.js';
import { isArray, isMap, isObject, isPlain, isSet, prototypeOf, valueObjects } from './kinds.js';
import { toRaw } from './observed.js';
import { warn } from './report.js';

/** Makes an instance for plain data. */
export type Factory = (data: unknown) => unknown;

/** By the prototype of a class, or by one model. */
const definitions = new WeakMap<object, Map<PropertyKey, Factory>>();
/** The keys that have a factory anywhere. All other keys are spared the search for one. */
const typedKeys = new Set<unknown>();
/** An array that stands at a key with a factory passes that on to its rows. */
const rowFactories = new WeakMap<object, Factory>();

/**
 * Gives `data` the types that are defined at `key` of `holder`. `defineTypes` supplies it, so that a
 * page that only reads JSON carries no code for types.
 */
export const typing: { convert?: (holder: object, key: string, data: unknown) => unknown } = {};

export function setFactory(owner: object, key: string, factory: Factory): void {
  const factories = definitions.get(owner) ?? new Map<PropertyKey, Factory>();
  definitions.set(owner, factories.set(key, factory));
  typedKeys.add(key);
}

/** The factory for what stands at `key` of `holder`. */
export function factoryAt(holder: object, key: unknown): Factory | undefined {
  if (!typedKeys.size) return undefined;
  if (isArray(holder)) return rowFactories.get(toRaw(holder));
  if (!typedKeys.has(key)) return undefined;
  for (let owner: object | null = toRaw(holder); owner; owner = prototypeOf(owner)) {
    const factory = definitions.get(owner)?.get(key as PropertyKey);
    if (factory) return factory;
  }
  return undefined;
}

export function jsonOf(value: object): unknown {
  return untracked(() => (value as { toJSON?(): unknown }).toJSON?.());
}

/** Whether a class writes its instances as text or a number. Asking may be costly, so it is done once. */
const scalarClasses = new WeakMap<object, boolean>();

/** An instance such as a Decimal, whose `toJSON()` says all there is to it. */
export function hasScalarJson(value: unknown): value is object {
  if (!isObject(value) || !('toJSON' in value) || isPlain(value)) return false;
  if (value instanceof Date || isArray(value) || isMap(value) || isSet(value)) return false;
  const prototype = prototypeOf(value) as object;
  let scalar = scalarClasses.get(prototype);
  if (scalar === undefined) {
    try {
      const json = jsonOf(value);
      // An invalid date is written as null.
      scalar = json === null || typeof json === 'string' || typeof json === 'number';
    } catch {
      return false;
    }
    scalarClasses.set(prototype, scalar);
  }
  return scalar;
}

/**
 * Notes what it means for `value` to stand at `key` of `holder`, and returns it. From then on, code
 * that meets it alone knows a value object as one, and finds the factory of an array's rows.
 */
export function classify<T>(holder: object, key: unknown, value: T): T {
  const factory = isObject(value) && factoryAt(holder, key);
  if (!factory) return value;
  if (isArray(value) && !isArray(holder)) rowFactories.set(toRaw(value), factory);
  else if (hasScalarJson(value)) valueObjects.add(value);
  return value;
}

const warned = new WeakSet<object>();

/** Warns, once for each class, of an instance that is copied or stored with no factory to restore it. */
export function warnIfUntyped(value: object): void {
  if (!hasScalarJson(value)) return;
  const prototype = prototypeOf(value) as object;
  if (warned.has(prototype)) return;
  warned.add(prototype);
  warn(
    `An instance of ${value.constructor.name} stands at a key that has no type, so it cannot be ` +
      'copied and stored as one value. Name that key in defineTypes().',
  );
}
