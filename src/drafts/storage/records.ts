// Drafts as a whole, in both of the places where they are kept.
import { readBackups, removeBackups, writeBackup, type Files } from './backup.js';
import {
  DAY,
  endOf,
  parseRecord,
  PREFIX,
  prefixOf,
  type DraftName,
  type DraftRecord,
  type Edit,
} from './format.js';
import { localKeys, localTime, readLocal, removeLocal, withNotes, writeLocal } from './local.js';

export const ignore = (): undefined => undefined;

/** Every tab's draft of one form. A record that cannot be read has its error instead. */
export type Listing = Map<string, DraftRecord | Error>;

export function listLocal(place: DraftName): Listing {
  const listing: Listing = new Map();
  for (const key of localKeys(prefixOf(place))) {
    try {
      const record = readLocal(key);
      if (record) listing.set(key, record);
    } catch (error) {
      if (!(localTime(key, 'expires') < Date.now())) listing.set(key, error as Error);
    }
  }
  return listing;
}

/** The records in IndexedDB that are whole, and whose keys start with `prefix`. */
export async function listBackups(prefix: string, files?: Files) {
  const copies = await readBackups(prefix, files);
  for (const [key, copy] of copies) {
    try {
      copies.set(key, withNotes(key, parseRecord(JSON.stringify(copy))));
    } catch {
      copies.delete(key);
    }
  }
  return copies;
}

/** Makes `record` the newest version of itself. */
export function stamp(record: DraftRecord, now = Date.now()): void {
  record.written = Math.max(now, record.written + 1);
  record.expires = record.edits.length
    ? record.edits.reduce((latest, edit) => Math.max(latest, endOf(edit, record.expires)), 0)
    : now + DAY;
}

/**
 * Writes a record to IndexedDB, and then removes from localStorage what that has made needless: an
 * older version, or an empty record, which until now kept the old copy from coming back.
 */
export async function backUp(key: string, record: DraftRecord, files?: Files): Promise<void> {
  const copy = structuredClone(record);
  await writeBackup(key, copy, files);
  const local = readLocal(key)?.written ?? Infinity;
  if (!copy.edits.length && local <= copy.written) removeLocal(key);
  else if (local < copy.written) localStorage.removeItem(key);
}

/** Changes a draft that this page does not have open. Whoever opens it next reports any fault. */
export function updateRecord(key: string, change: (record: DraftRecord) => void): void {
  const update = (record: DraftRecord | undefined) => {
    if (!record) return;
    change(record);
    stamp(record);
    // This comes first, so that a deletion holds though localStorage is full.
    backUp(key, record).catch(ignore);
    writeLocal(key, record);
  };
  try {
    const local = readLocal(key);
    if (local) update(local);
    else
      listBackups(key)
        .then((copies) => {
          update(copies.get(key));
        })
        .catch(ignore);
  } catch {
    // The draft stays as it was.
  }
}

/** Removes these edits from the drafts of their form's earlier addresses. */
export function removeCopies(edits: Edit[], only = ''): void {
  for (const key of new Set(edits.flatMap(({ copies = [] }) => copies))) {
    if (!key.startsWith(only)) continue;
    const gone = new Set(edits.map((edit) => edit.copies?.includes(key) && edit.key));
    updateRecord(key, (record) => {
      record.edits = record.edits.filter((edit) => !gone.has(edit.key));
    });
  }
}

/** Removes the drafts whose keys `match`, whatever is in them. */
export async function removeRecords(
  match: (key: string) => boolean,
  mark?: [time: number, key: string],
): Promise<void> {
  localKeys(PREFIX, true).filter(match).forEach(removeLocal);
  await removeBackups(match, mark);
}
