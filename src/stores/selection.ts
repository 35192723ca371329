import type { Keys } from '../models/path.js';
import { PathSet } from './path-set.js';

export const VERSION = '$version';
export const MIGRATION = '$migration';

/** What holds for one row holds for all, since rows move. */
function toPattern(path: Keys): Keys {
  return path.map((key) => (typeof key === 'number' ? '*' : key));
}

/** Which paths of a model are stored. */
export class Selection {
  readonly #included = new PathSet();
  readonly #excluded = new PathSet().add([VERSION]).add([MIGRATION]);

  include(path: Keys): this {
    this.#included.add(toPattern(path));
    return this;
  }

  exclude(path: Keys): this {
    this.#excluded.add(toPattern(path));
    return this;
  }

  /** Whether all that is at `path` is stored (bar exclusions below it), a part of it, or none. */
  keeps(path: Keys): 'all' | 'part' | undefined {
    if (reach(this.#excluded, path).some(({ whole }) => whole)) return undefined;
    const included = reach(this.#included, path);
    return included.some(({ whole }) => whole) ? 'all' : included.length ? 'part' : undefined;
  }
}

/** The parts of `patterns` that `path` leads to, where `*` matches any key. */
function reach(patterns: PathSet, path: Keys): PathSet[] {
  let sets = [patterns];
  for (const key of path) {
    sets = sets.flatMap((set) =>
      set.whole ? set : [String(key), '*'].flatMap((step) => set.below(step) ?? []),
    );
  }
  return sets;
}
