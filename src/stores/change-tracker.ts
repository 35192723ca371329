import { MISSING, writePath } from '../models/access.js';
import { accessorKeys, editsOtherData, leadsThroughAccessor } from '../models/accessors.js';
import { equal, isWritable } from '../models/snapshot.js';
import { untracked } from '../models/graph.js';
import { isArray, isObject, isRecord } from '../models/kinds.js';
import { wrap } from '../models/observable.js';
import type { Edit } from '../models/observed.js';
import type { Keys } from '../models/path.js';
import { sharedPaths, withOrigin, type Origin, type WriteEvent } from '../models/relay.js';
import { capture, withNewIds, type Rules } from './capture.js';
import { applyChange, child, descendant, kindOf } from './data.js';
import { commit, diff, deletions } from './diff.js';
import { merge, type Versions } from './merge.js';
import { PathSet } from './path-set.js';
import { tagRow } from './rows.js';
import type { Selection } from './selection.js';
import type { StoreChange, StoredData } from './store.js';

/** The changes that empty every place in `data` that `path` matches, in any row. */
function removals(data: unknown, path: Keys, at: Keys = []): StoreChange[] {
  const key = path[at.length];
  if (data === MISSING) return [];
  // Deleting a row would shift the others.
  if (key === undefined)
    return [{ type: typeof at.at(-1) === 'number' ? 'set' : 'delete', path: [...at] }];
  const keys = isArray(data) ? [...data.keys()] : [key];
  return keys.flatMap((each) => removals(child(data, each), path, [...at, each]));
}

/** Whether `data` says what stands at `path`. Lists and Maps are stored complete, so in those it does. */
function decides(data: unknown, [key, ...rest]: Keys): boolean {
  if (data === MISSING) return false;
  return key === undefined || kindOf(data) !== 'record' || decides(child(data, key), rest);
}

/**
 * Knows what a store holds, a model's defaults, and which paths of the model were touched since.
 * From those it works out what to send either way. It never talks to the store.
 */
export class ChangeTracker {
  stored: StoredData = {};
  touched = new PathSet();
  #model: object;
  #defaults: unknown = {};
  #applying = false;
  readonly #selection: Selection;
  /** Told of each stored value that the model refuses. */
  readonly #refuse: (error: Error) => void;

  constructor(model: object, selection: Selection, refuse: (error: Error) => void) {
    this.#model = model;
    this.#selection = selection;
    this.#refuse = refuse;
    this.takeDefault([]);
  }

  takeDefault(path: Keys, from = untracked(() => descendant(this.#model, path))): void {
    // Every tab must give the same ids to the rows that it starts with.
    const rules = this.#rules(undefined, (_, index) => String(index));
    const value = untracked(() => capture(rules, from, MISSING, path));
    if (value === MISSING) return;
    const key = path.at(-1);
    if (typeof key === 'number') for (const row of [from, value]) tagRow(row, String(key));
    this.#defaults = applyChange(this.#defaults, { type: 'set', path: [...path], value });
  }

  /** Notes a write to the model. Returns whether it is one to save. */
  note({ write, target, path, whole, origin }: WriteEvent): boolean {
    if (this.#applying || origin === 'load' || !this.#rules().keeps(path)) return false;
    // notify() may name a getter, which is no data.
    if (typeof write.key === 'string' && isRecord(target.raw) && !isWritable(target.raw, write.key))
      return false;
    // A row that was added is a new one, even where another has just been removed.
    if (write.type === 'splice' && !(write.previous as unknown[]).length) {
      for (const row of write.value as unknown[]) tagRow(row, withNewIds(row));
    }
    const movesRows = write.type === 'splice' || isObject(write.value) || isObject(write.previous);
    const at = !whole && isArray(target.raw) && movesRows ? path.slice(0, -1) : path;
    // A Map that is stored whole has no paths inside it.
    const leaf = at.findIndex((_, depth) => !kindOf(descendant(this.#model, at.slice(0, depth))));
    this.touched.add(leaf > 0 ? at.slice(0, leaf) : at);
    this.#touchAccessors(path);
    return true;
  }

  /** What the store lacks: the edits, or every value of `all`, which is the model or a `copy` of it. */
  differences(all?: object): { changes: StoreChange[]; refused: PathSet; problem?: Error } {
    const refused = new PathSet();
    let problem: Error | undefined;
    const rules = this.#rules((error, path) => {
      problem ??= error;
      refused.add(path.slice(0, 1));
    }, withNewIds);
    const defaults = all ? MISSING : this.#defaults;
    const live = all ?? this.#model;
    const changes = untracked(() => diff(rules, this.touched, live, this.stored, defaults));
    return { changes, refused, problem };
  }

  /** Counts `changes` as stored, and returns them as the store should get them. */
  commit(changes: StoreChange[], all: boolean, merging: boolean): StoreChange[] {
    return commit(changes, this.stored, all ? MISSING : this.#defaults, merging);
  }

  /** Drops all that is pending, and returns the changes that delete the selected values. */
  erase(): StoreChange[] {
    this.touched = new PathSet();
    return this.commit(deletions(this.#rules(), this.stored), true, true);
  }

  /** Keeps the default at `path` from being stored along with the list that it is in. */
  forgetDefault(path: Keys): void {
    for (const change of removals(this.#defaults, path)) applyChange(this.#defaults, change);
  }

  /** Returns the changes that remove a secret. With `undo`, the model loses what it got from there. */
  removeSecret(path: Keys, undo: boolean): StoreChange[] {
    this.forgetDefault(path);
    const changes = removals(this.stored, path);
    withOrigin('load', () => {
      for (const { path: at } of undo ? changes : []) {
        if (equal(descendant(this.#model, at), descendant(this.stored, at)))
          writePath(this.#model, at, '');
      }
    });
    return this.commit(changes, true, true);
  }

  /** The store now holds `after`. */
  receive(after: StoredData, origin: Origin): void {
    const before = this.stored;
    this.stored = after;
    this.#merge(origin, { before, after, initial: this.#defaults }, this.touched);
  }

  /** Brings in the stored value of a path that has just been selected. */
  restore(path: Keys): void {
    const value = descendant(this.stored, path);
    if (value === MISSING) return;
    const after = applyChange({}, { type: 'set', path: [...path], value });
    this.#merge('load', { before: {}, after, initial: this.#defaults }, this.touched);
  }

  restoreDefaults(): void {
    this.#merge('load', { before: this.copy(), after: this.#defaults, initial: MISSING });
  }

  /** The selected values as they are now. */
  copy(): object {
    return untracked(() => capture(this.#rules(), this.#model, MISSING, [])) as object;
  }

  /** Goes on with a private copy of the model, so that its owner can put it to other use. */
  detach(): void {
    this.#model = wrap(this.copy());
  }

  /** A getter above `path` may derive from it. If its value is stored, that is kept up to date. */
  #touchAccessors(path: Keys): void {
    let live: unknown = this.#model;
    let stored: unknown = this.stored;
    for (const [depth, step] of path.entries()) {
      for (const key of isRecord(live) ? accessorKeys(live) : []) {
        const value = child(stored, key);
        // Comparing a list or an object would make a keystroke's cost grow with it.
        if (value !== MISSING && !kindOf(value)) this.touched.add([...path.slice(0, depth), key]);
      }
      live = child(live, step);
      stored = child(stored, step);
    }
  }

  #rules(refuse: Rules['refuse'] = () => undefined, assignId?: Rules['assignId']): Rules {
    return {
      keeps: (path) => (path.length ? this.#selection.keeps(path) : 'all'),
      refuse,
      assignId,
    };
  }

  #merge(origin: Origin, versions: Versions, touched?: PathSet): void {
    const rules = this.#rules(this.#refuse);
    const conflictsElsewhere = (live: object, next: unknown) =>
      sharedPaths(live, this.#model).some((path) => {
        const stored = descendant(versions.after, path);
        return (
          rules.keeps(path) &&
          !leadsThroughAccessor(this.#model, path) &&
          !equal(stored === MISSING ? descendant(versions.initial, path) : stored, next)
        );
      });
    const overwritesData = (own: Keys, edit: Edit) =>
      editsOtherData(
        this.#model,
        own,
        edit,
        (path) => !!rules.keeps(path) && (decides(versions.after, path) || !!touched?.covers(path)),
      );
    withOrigin(origin, () => {
      this.#applying = true;
      try {
        merge({ ...rules, conflictsElsewhere, overwritesData }, this.#model, versions, touched);
      } finally {
        this.#applying = false;
      }
    });
  }
}
