// The scopes of a page as its markup shows them. They mirror those of `binding/scope.ts`.
import type { Key } from '../../models/kinds.js';
import { NUMBER } from '../values/data-shape.js';
import { ANYTHING, type Value } from '../values/values.js';

export interface Scope {
  value: Value;
  /** The model that the value is a part of. */
  model: Value;
  parent?: Scope;
  isRow?: boolean;
  /** What `$form` is. */
  form?: Value;
}

/** A scope that may be anything, inside any others. */
export const SOMEWHERE: Scope = { value: ANYTHING, model: ANYTHING };

const scopesFrom = (scope: Scope | undefined): Scope[] =>
  scope ? [scope, ...scopesFrom(scope.parent)] : [];

/** Where `$parent` or the like leads, or nothing if the page has no such scope. */
export function jump(scope: Scope | undefined, step: Key): Scope | undefined {
  if (!scope || scope === SOMEWHERE) return scope;
  const scopes = scopesFrom(scope);
  const outermost = scopes.at(-1) ?? scope;
  const unseen = outermost === SOMEWHERE ? SOMEWHERE : undefined;
  const only = (value: Value) => ({ value, model: value });
  const row = scopes.find(({ isRow }) => isRow);
  switch (step) {
    case '$parent':
      return scope.parent;
    case '$form':
      return scope.form ? only(scope.form) : unseen;
    case '$item':
      return row ?? unseen;
    case '$index':
      return row ? only({ shapes: [NUMBER], title: '$index' }) : unseen;
    default:
      // A part of a page may be put inside another scope, which would then be the root.
      return only(
        unseen ? { ...(scopes.at(-2) ?? scope).model, isDoubtful: true } : outermost.model,
      );
  }
}
