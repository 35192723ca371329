// A getter with a setter may hold data of its own, in private state, or be a view of other data, as
// "all done" is of a list of tasks. Only running the setter tells which. So a copied value goes to
// the setter last, if the getter still differs, and what the setter does to copied data is undone.
import { readKey } from './access.js';
import { describe, isObject } from './kinds.js';
import { ObservedObject } from './observed-object.js';
import { collectEdits, stateOf, toRaw, type Edit } from './observed.js';
import type { Keys } from './path.js';
import { relayOf } from './relay.js';
import { revert } from './revert.js';
import { dataKeys } from './snapshot.js';

/** The getter that the user wrote for `key`. A field that we intercept has none. */
export function getterAt(object: object, key: unknown): { set?: unknown } | undefined {
  const found: { get?: unknown; set?: unknown } | undefined =
    typeof key === 'string' ? describe(toRaw(object), key) : undefined;
  if (!found?.get) return undefined;
  const state = stateOf(object);
  const interceptor =
    state instanceof ObservedObject ? state.interceptors?.get(key as string) : undefined;
  return interceptor?.get === found.get ? interceptor.written : found;
}

/** Whether `key` is a getter with a setter. */
export function isAccessor(object: object, key: unknown): boolean {
  return getterAt(object, key)?.set !== undefined;
}

const knownAccessors = new WeakMap<object, string[]>();

/** The keys of a record's accessors. It has them from the start, so they are looked for once. */
export function accessorKeys(record: object): string[] {
  const raw = toRaw(record);
  let keys = knownAccessors.get(raw);
  if (!keys) knownAccessors.set(raw, (keys = dataKeys(raw).filter((key) => isAccessor(raw, key))));
  return keys;
}

/** Whether an accessor keeps its value in `_key`, and so is the proper way to write that. */
export function hasBackingField(object: object, key: unknown): boolean {
  return Object.hasOwn(toRaw(object), `_${String(key)}`);
}

/** Runs `write`, which sets `key` of `holder`, and takes back its other edits that are protected. */
export function writeAccessor(
  holder: object,
  key: unknown,
  write: () => void,
  isProtected: (edit: Edit) => boolean,
): void {
  const edits: Edit[] = [];
  try {
    collectEdits(edits, write);
  } finally {
    for (const edit of edits.reverse()) {
      const own = edit.target.raw === toRaw(holder) && edit.key === key;
      if (!own && isProtected(edit)) revert(edit);
    }
  }
}

/** Whether any step of `path` is an accessor. */
export function leadsThroughAccessor(root: object, path: Keys): boolean {
  let holder: unknown = root;
  return path.some((key) => {
    if (!isObject(holder)) return false;
    if (isAccessor(holder, key)) return true;
    holder = readKey(holder, key);
    return false;
  });
}

/**
 * Whether an edit that came of writing the accessor at `own` is to other data of a watched model.
 * `isData` says which paths count.
 */
export function editsOtherData(
  root: object,
  own: Keys,
  { target, key }: Edit,
  isData: (path: Keys) => boolean,
): boolean {
  const paths = relayOf(target.raw)?.pathsTo(key, root) ?? [];
  const isOwn = (path: Keys) => own.every((step, at) => step === path[at]);
  const ownPath = paths.find(isOwn);
  // Of two getters that lead to one object, as `items` and `selected` do, the longer way holds it.
  const holds = (path: Keys) =>
    !ownPath || path.length > ownPath.length || !leadsThroughAccessor(root, path);
  return paths.some((path) => !isOwn(path) && isData(path) && holds(path));
}
