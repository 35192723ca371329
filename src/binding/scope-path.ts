// How a path's steps lead from a scope, with jumps such as `$parent` first.
import { readKey } from '../models/access.js';
import type { Keys } from '../models/path.js';
import { expectsModel, UNBOUND, type Scope } from './scope.js';

export const NO_KEYS: Keys = [];

const JUMPS = new Set<unknown>(['$parent', '$form', '$root', '$item', '$index']);

export const rootScope = (model: object): Scope => ({
  value: model,
  place: { model, keys: NO_KEYS },
});

/** How many of the first steps are jumps. */
export function countJumps(keys: Keys): number {
  let count = 0;
  // Looking at the first character spares most keys the hashing.
  while ((keys[count] as string | undefined)?.[0] === '$' && JUMPS.has(keys[count])) count++;
  return count;
}

/** Whether `keys` start outside the row that they stand in. */
export const isShared = ([first]: Keys): boolean => first === '$root' || first === '$parent';

function jump(scope: Scope | undefined, step: unknown): Scope | undefined {
  let found = scope;
  switch (step) {
    case '$parent':
      return scope?.parent;
    case '$form':
      return scope?.form && rootScope(scope.form.state);
    case '$root': {
      while (found?.parent && expectsModel(found.parent)) found = found.parent;
      const place = found?.listPlace ?? found?.place;
      return place ? rootScope(place.root ?? place.model) : found;
    }
    default:
      while (found && found.index === undefined) found = found.parent;
      return step === '$item' ? found : found && { value: found.index };
  }
}

/** The scope that the steps of `keys` lead from, after any jumps. */
export function startOf(scope: Scope | undefined, keys: Keys): Scope | undefined {
  return keys.slice(0, countJumps(keys)).reduce(jump, scope);
}

/** The value at `keys`, or `MISSING` if the model lacks it, or `UNBOUND` if there is no model. */
export function readFrom(scope: Scope, keys: Keys): unknown {
  const jumps = countJumps(keys);
  const start = jumps ? startOf(scope, keys) : scope;
  let value = start ? start.value : UNBOUND;
  if (value === UNBOUND) return value;
  for (let at = jumps; at < keys.length; at++) value = readKey(value, keys[at] as string);
  return value;
}
