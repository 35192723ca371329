// Drafts as a whole, in both of the places where they are kept.
import { hasDatabase, readBackups, removeBackups, writeBackup, type Files } from './backup.js';
import {
  DAY,
  endOf,
  parseRecord,
  PREFIX,
  prefixOf,
  userOf,
  type DraftRecord,
  type DraftName,
} from './format.js';
import {
  clearedAt,
  localExpiry,
  localKeys,
  markCleared,
  readLocal,
  removeLocal,
  writeLocal,
} from './local.js';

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
      if (!(localExpiry(key) < Date.now())) listing.set(key, error as Error);
    }
  }
  return listing;
}

/** The copies in IndexedDB that are whole, and that no logging out has cleared. */
export async function listBackups(
  place: DraftName,
  files: Files,
): Promise<Map<string, DraftRecord>> {
  const copies = await readBackups(prefixOf(place), files);
  for (const [key, copy] of copies) {
    try {
      if (parseRecord(JSON.stringify(copy)).written <= clearedAt(place.user)) copies.delete(key);
    } catch {
      copies.delete(key);
    }
  }
  return copies;
}

/** Makes `record` the newest version of itself. */
export function stamp(record: DraftRecord): void {
  const now = Date.now();
  record.written = Math.max(now, record.written + 1);
  record.expires = record.edits.length
    ? record.edits.reduce((latest, edit) => Math.max(latest, endOf(edit, record.expires)), 0)
    : now + DAY;
}

/** An empty record stays in localStorage until its copy is empty too, or that would bring it back. */
export async function backUp(key: string, record: DraftRecord, files?: Files): Promise<void> {
  await writeBackup(key, record, files);
  if (!record.edits.length && readLocal(key)?.written === record.written) removeLocal(key);
}

/** Copies a draft as localStorage has it now, if at all. */
export async function backUpStored(key: string, files: Files): Promise<void> {
  try {
    const record = readLocal(key);
    if (record) await backUp(key, record, files);
  } catch {
    // Whoever opens it next reports any fault.
  }
}

/** Changes a draft that this page does not have open. Whoever opens it next reports any fault. */
export function updateRecord(key: string, change: (record: DraftRecord) => void): void {
  try {
    const record = readLocal(key);
    if (!record) return;
    change(record);
    stamp(record);
    writeLocal(key, record);
    backUp(key, record).catch(ignore);
  } catch {
    // The draft stays as it was.
  }
}

/** Removes the drafts whose keys `match`, whatever is in them. */
export async function removeRecords(match: (key: string) => boolean): Promise<void> {
  localKeys(PREFIX).filter(match).forEach(removeLocal);
  await removeBackups(match);
}

export async function sweep(): Promise<void> {
  const expired = new Set(localKeys(PREFIX).filter((key) => localExpiry(key) < Date.now()));
  if (expired.size) await removeRecords((key) => expired.has(key));
  if (await hasDatabase()) await removeBackups();
}

export async function clearAll(user: string | undefined): Promise<void> {
  const removed = removeRecords(
    (key) => user === undefined || userOf(key.split('\n')[0] ?? '') === user,
  );
  // After the removal, which makes room for the mark in a full storage. Where storage is blocked,
  // both fail, and there is nothing to clear.
  try {
    markCleared(user);
  } catch {
    await removed.catch(ignore);
    return;
  }
  await removed;
}
