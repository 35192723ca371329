// What a list does in a form. `bound-core.js` has no forms, and leaves this out.
import { logOnce } from '../../dom/log.js';
import { PathRegistration } from '../../forms/path-registration.js';
import { readPath } from '../../models/access.js';
import { untracked } from '../../models/graph.js';
import { isArray, isObject, type Fields } from '../../models/kinds.js';
import type { Keys } from '../../models/path.js';
import type { Row, RowOwner } from './row.js';

/** The paths, from the root of the model, of the data that a list shows. Observable. */
function pathsOf({ source, items }: RowOwner): Keys[] {
  const place = source.place();
  const { derivation } = items;
  if (!place || !derivation) return place ? [place.keys] : [];
  const paths = derivation.outerSources.map(({ path }) => path);
  if (isArray(derivation.value)) return paths.length || !items.array ? paths : [place.keys];
  // The list is still to be made, in an object that a getter has picked.
  const [home] = derivation.homesOf(readPath(place.model, place.keys.slice(0, -1)));
  return home ? [[...home.path, ...place.keys.slice(-1)]] : paths;
}

/** Makes the data that a list shows a part of its form. */
class FormTie extends PathRegistration {
  constructor(list: RowOwner) {
    super(undefined, list.source, () => [], undefined, pathsOf.bind(undefined, list));
  }

  warnIfCopy({ entry, form, owner }: Row): void {
    const { derivation } = owner.items;
    if (!form || !entry || !derivation || entry.home) return;
    const { item } = entry;
    // A getter may wrap each item in an object of its own.
    const parts = isObject(item)
      ? [item, ...Object.values(item as Fields).flat()].filter(isObject)
      : [];
    if (parts.some((part) => derivation.knows(part))) return;
    logOnce(
      owner.source.host,
      "Its getter gives items that are not in the form's data, so edits in its rows are not stored. Filter or sort the items themselves.",
      'warn',
    );
  }
}

export function tieToForm(list: RowOwner): void {
  if (list.tie?.flags || !untracked(() => list.source.scope?.form)) return;
  // The form needs the homes too, to know what to store.
  list.isTraced.value = true;
  (list.tie ??= new FormTie(list)).run();
}
