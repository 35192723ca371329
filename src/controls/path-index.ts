import { Atom } from '../models/graph.js';
import { formatPath, type Keys } from '../models/path.js';

/** A set whose items can be looked up by path, at a cost that does not grow with its size. */
export class PathIndex<T> implements Iterable<T> {
  /** An item has come to a path, or has left one. */
  readonly changed = new Atom();
  readonly #keys = new Map<T, string | undefined>();
  readonly #byKey = new Map<string, Set<T>>();
  /** The paths that have had an item below them. */
  readonly #parents = new Set<string>();

  [Symbol.iterator](): Iterator<T> {
    return this.#keys.keys();
  }

  set(item: T, path: Keys | undefined): void {
    const key = path && formatPath(path);
    const moved = key !== this.#keys.get(item);
    if (moved) this.#unlist(item);
    this.#keys.set(item, key);
    if (key !== undefined) this.#byKey.set(key, (this.#byKey.get(key) ?? new Set<T>()).add(item));
    if (!moved) return;
    path?.forEach((_, at) => this.#parents.add(formatPath(path.slice(0, at))));
    this.changed.trigger();
  }

  /** The items, unless it is known that none is below `path`. */
  candidatesBelow(path: Keys): T[] {
    return this.#parents.has(formatPath(path)) ? [...this] : [];
  }

  delete(item: T): void {
    this.#unlist(item);
    if (this.#keys.delete(item)) this.changed.trigger();
  }

  at(path: Keys): T[] {
    return [...(this.#byKey.get(formatPath(path)) ?? [])];
  }

  #unlist(item: T): void {
    const key = this.#keys.get(item);
    if (key === undefined) return;
    const items = this.#byKey.get(key);
    if (items?.delete(item) && !items.size) this.#byKey.delete(key);
  }
}
