import { MISSING, readKey, writeKey } from './access.js';
import { toTyped } from './assign.js';
import { isWritable } from './snapshot.js';
import { needsFactory } from './instantiate.js';
import { isArray, isRecord, ownerOf } from './kinds.js';
import { observe } from './observable.js';
import { ObservedArray } from './observed-array.js';
import { assertSafe } from './path.js';
import { withOrigin } from './relay.js';
import { setFactory, typing, type Factory } from './types.js';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- only the page knows what it stored
type Factories<T> = { [Key in keyof T & string]?: (data: any) => unknown };

/** Gives their types to the plain data that a model already holds at `key`. */
function convertPresent(model: object, key: string): void {
  const value = readKey(model, key);
  const list = isArray(value) && observe(value);
  if (list instanceof ObservedArray) {
    const rows = Array.from(list.raw, (row, at) => toTyped(list.raw, at, row));
    list.replaceItems(rows);
  } else if (value !== MISSING && needsFactory(value) && isWritable(model, key)) {
    writeKey(model, key, toTyped(model, key, value));
  }
}

/**
 * Names, for a class or for one model, the function that makes an instance of the plain data that
 * loading, `assign`, another tab or a list's `add` puts at each key, or in each row of it.
 */
export function defineTypes<T extends object>(
  target: (abstract new (...args: never[]) => T) | T,
  factories: NoInfer<Factories<T>>,
): void {
  const owner = ownerOf(target);
  if (!owner || !isRecord(factories)) {
    throw new TypeError(
      'defineTypes() needs a class or a model, and a function for each key, ' +
        'as in defineTypes(Invoice, { lines: () => new Line() }).',
    );
  }
  const entries = Object.entries(factories);
  for (const [key, factory] of entries) {
    assertSafe([key]);
    if (typeof factory !== 'function' || /^class\b/.test(String(factory))) {
      throw new TypeError(
        `The type of "${key}" must be a function that returns an instance, such as () => new Line().`,
      );
    }
  }
  typing.convert = toTyped;
  const state = owner === target ? observe(owner) : undefined;
  for (const [key, factory] of entries) setFactory(state?.raw ?? owner, key, factory as Factory);
  if (!state) return;
  withOrigin('load', () => {
    for (const [key] of entries) convertPresent(state.observable, key);
  });
}
