export type Key = string | number;
export type Fields = Record<PropertyKey, unknown>;

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

export function isArray(value: unknown): value is unknown[] {
  return Array.isArray(value);
}

export function isMap(value: unknown): value is Map<unknown, unknown> {
  return value instanceof Map;
}

export function isSet(value: unknown): value is Set<unknown> {
  return value instanceof Set;
}

export function prototypeOf(value: object): object | null {
  return Object.getPrototypeOf(value) as object | null;
}

/** An object literal, from any realm. */
export function isPlain(value: object): boolean {
  const prototype = prototypeOf(value);
  return !prototype || !prototypeOf(prototype);
}

export interface ValueObject {
  toJSON(): unknown;
}

/** Instances, such as a Decimal, that were found at a key with a type and are one value, like a date. */
export const valueObjects = new WeakSet<object>();

export function isValueObject(value: unknown): value is ValueObject {
  return isObject(value) && valueObjects.has(value);
}

/** A plain object or an instance of a user's class. Dates, files, nodes and the like are values. */
export function isRecord(value: unknown): value is Fields {
  if (!isObject(value)) return false;
  if (prototypeOf(value) === Object.prototype) return true;
  if (valueObjects.has(value)) return false;
  return / (Object|EventTarget)]/.test(Object.prototype.toString.call(value));
}

/** Where the members of a class or of one model are: its prototype, or itself. */
export function ownerOf(target: unknown): object | undefined {
  if (typeof target === 'function') return target.prototype as object | undefined;
  return isRecord(target) ? target : undefined;
}

export function isEmpty(value: unknown): value is '' | null | undefined {
  return value === undefined || value === null || value === '';
}

/** The descriptor that reading `key` would use, own or inherited. */
export function describe(object: object, key: PropertyKey): PropertyDescriptor | undefined {
  for (let owner: object | null = object; owner; owner = prototypeOf(owner)) {
    const descriptor = Object.getOwnPropertyDescriptor(owner, key);
    if (descriptor) return descriptor;
  }
  return undefined;
}

/** The names of the getters that an object inherits from its classes. */
export function classGetters(object: object): string[] {
  const names: string[] = [];
  for (let owner = prototypeOf(object); owner && prototypeOf(owner); owner = prototypeOf(owner)) {
    for (const [name, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
      if ('get' in descriptor) names.push(name);
    }
  }
  return names;
}

/** Any value as text, with nothing for `null` and `undefined`. */
export function toText(value: unknown): string {
  // An object with no prototype cannot turn itself into text.
  return (value as { toString?: () => string } | undefined)?.toString?.() ?? '';
}
