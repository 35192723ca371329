import { currentVisit } from '../page/visit.js';
import { decode } from '../stores/codec.js';
import { REPEAT } from './controls/native.js';
import type { Entries, DraftEntry } from './entries.js';
import type { EditTracker } from './edit-tracker.js';
import type { Edit } from './storage/format.js';
import type { StoredDrafts } from './storage/stored-drafts.js';

/** An edit that has not come back by itself. */
export interface PendingEdit {
  name: string;
  label: string;
  /** What the user had. */
  value: unknown;
  /** What the page has, or `undefined` if the control is gone. */
  current: unknown;
}

/**
 * The edits that are not on screen and that the user should hear of: this tab's in the form's order,
 * and then the others.
 */
export function missingEdits(
  entries: Entries,
  tracker: EditTracker,
  storedDrafts: StoredDrafts,
): Edit[] {
  const own = [...tracker.absent]
    .filter(
      ([{ fate }, absence]) =>
        absence !== 'spent' && (fate !== 'sent' || currentVisit() === 'back'),
    )
    .map(([edit]) => edit);
  if (!own.length && !storedDrafts.offered.size) return own;
  const { byKey } = entries;
  const placeOf = ({ key, order = 0 }: Edit) => byKey.get(key)?.order ?? byKey.size + order;
  const matters = ({ key, value, quiet, removed, fate }: Edit) => {
    const entry = byKey.get(key);
    if (quiet || (removed && (!entry || fate === 'held'))) return false;
    return (entry?.edit ?? { value: entry?.given }).value !== value;
  };
  own.sort((a, b) => placeOf(a) - placeOf(b));
  return [...own, ...storedDrafts.offered.keys()].filter(matters);
}

/** What the page has in place of a pending edit, which the browser may have filled in regardless. */
export const currentOf = (entry: DraftEntry | undefined, edit: Edit): string | undefined =>
  entry?.seen === edit.value ? entry.given : entry?.seen;

/** A stored value as the page knows it. */
export function valueOf(text: string | undefined): unknown {
  const plain = (value: unknown): unknown =>
    typeof value === 'string' ? value.split(REPEAT)[0] : value;
  const value = text === undefined ? text : decode(text);
  const unparsed = (value as { unparsed?: unknown } | null | undefined)?.unparsed;
  return unparsed ?? (Array.isArray(value) ? value.map(plain) : plain(value));
}
