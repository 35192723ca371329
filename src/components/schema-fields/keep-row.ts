import type { PathBinding } from '../../binding/path-binding.js';
import { MISSING, readPath } from '../../models/access.js';
import { toRaw } from '../../models/observed.js';

/** A row of a `<bound-list>`, which is the scope of the element that renders it. */
interface RowScope {
  adopt(item: unknown): void;
}

/**
 * Runs a change, which may replace the whole item of the row that `source` stands for. A list takes
 * another object for another row, which would lose the focus and the chosen branch. So the row is told.
 */
export function keepingRow(source: PathBinding, change: () => void): void {
  const row = source.path ? undefined : (source.scope as Partial<RowScope> | undefined);
  const place = row?.adopt && source.place();
  change();
  const item = place ? readPath(place.model, place.keys) : MISSING;
  if (item !== MISSING) row?.adopt?.(toRaw(item));
}
