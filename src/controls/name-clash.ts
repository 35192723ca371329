import { conditionAround } from '../binding/visibility.js';
import { isObject } from '../models/kinds.js';
import type { Keys } from '../models/path.js';
import { FIELD, type Control } from './control.js';
import type { PathIndex } from './path-index.js';

/** A control that is bound, as far as clashes go. */
export interface Named {
  readonly control: Control;
  readonly path: Keys | undefined;
  /** `text` is empty unless the path comes from the name. */
  readonly name: { readonly text: string; readonly scope: unknown };
}

/** Whether two controls can be views of one value. */
function canShare(a: Named, b: Named): boolean {
  const [here, there] = [a, b].map(({ control }) => conditionAround(control.element));
  if (here && there && here !== there) return true;
  // `a[b]` and `a.b` are one path to us, and two values to a server.
  if (a.name.scope === b.name.scope && a.name.text !== b.name.text) return false;
  const kinds = [a.control.kind, b.control.kind];
  if (kinds[0] === kinds[1] || kinds.includes('custom')) return true;
  if (kinds.includes('checkbox') || (kinds.includes('radio') && kinds.includes('input')))
    return false;
  // On someone else's page, a select beside its namesake is an "other" choice, and no second view.
  return FIELD in a.control.element || FIELD in b.control.element;
}

/** Throws if a control at `path`, where the data has `value`, would overwrite another's value. */
export function assertNoClash<T extends Named>(
  named: T,
  path: Keys,
  value: unknown,
  controls: PathIndex<T>,
): void {
  if (!named.name.text) return;
  const isInside = (other: T) =>
    !!other.path &&
    other.path.length > path.length &&
    path.every((key, at) => key === other.path?.[at]);
  // A value with parts has room for other controls only if it may be an object, as a choice may.
  const above = path.flatMap((_, at) => controls.at(path.slice(0, at)));
  const below =
    isObject(value) && !named.control.holdsObjects
      ? controls.candidatesBelow(path).filter(isInside)
      : [];
  const clashing = [
    // Those that are there agree with each other, so the first two stand for all.
    ...controls
      .at(path)
      .slice(0, 2)
      .filter((other) => !canShare(named, other)),
    ...above.filter((other) => !other.control.holdsObjects),
    ...below,
  ].find((other) => other !== named && other.name.text && other.control.element.isConnected);
  if (!clashing) return;
  throw new Error(
    `Its name clashes with the ${clashing.control.kind} named "${clashing.name.text}", so it works by itself and is not stored. Rename it, or give it a path.`,
  );
}
