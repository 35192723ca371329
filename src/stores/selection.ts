import type { Keys } from '../models/path.js';
import { PathSet } from './path-set.js';

export const VERSION = '$version';
export const MIGRATION = '$migration';

/** What holds for one row holds for all, since rows move. */
export function toPattern(path: Keys): Keys {
  return path.map((key) => (typeof key === 'number' || /^\d+$/.test(key) ? '*' : key));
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
    const pattern = toPattern(path);
    const included = this.#excluded.covers(pattern) ? undefined : this.#included.at(pattern);
    return included && (included.whole ? 'all' : 'part');
  }
}
