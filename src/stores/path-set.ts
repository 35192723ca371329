import type { Key } from '../models/kinds.js';
import type { Keys } from '../models/path.js';

/** A set of paths, each of which covers all that is below it. */
export class PathSet {
  /** This very path is in the set. */
  whole = false;
  /** Most sets are leaves, and have none. */
  children: Map<Key, PathSet> | undefined = undefined;

  get empty(): boolean {
    return !this.whole && !this.children;
  }

  add(path: Keys, depth = 0): this {
    const key = path[depth];
    if (key === undefined) {
      this.whole = true;
      this.children = undefined;
    } else if (!this.whole) {
      const children = (this.children ??= new Map<Key, PathSet>());
      children.set(key, (children.get(key) ?? new PathSet()).add(path, depth + 1));
    }
    return this;
  }

  /** The part of the set that is at or below `key`, if any. */
  below(key: Key): PathSet | undefined {
    return this.whole ? this : this.children?.get(key);
  }

  at(path: Keys): PathSet | undefined {
    return path.reduce<PathSet | undefined>((set, key) => set?.below(key), this);
  }

  covers(path: Keys): boolean {
    return this.at(path)?.whole ?? false;
  }
}
