// What keeps the drafts a good guest in the site's storage.
import type { Outcome } from '../../page/outcome.js';
import { expiredBackups, hasDatabase, writeBackup } from './backup.js';
import { clearedAt, loadMarks, markKey } from './cleared.js';
import { PREFIX, userOf } from './format.js';
import {
  localKeys,
  localSize,
  localTime,
  readLocal,
  removeLocal,
  ROOM,
  usedRoom,
} from './local.js';
import { ignore, removeRecords } from './records.js';
import { SHORT } from './typing.js';

export interface OpenDraft {
  /** The user's drafts were cleared, so this one writes no more. */
  stop(): void;
  settle(submit: number, outcome: Outcome): void;
}

/** The drafts that this page has open, by key. */
export const openDrafts = new Map<string, OpenDraft>();

const writtenOf = (key: string) => localTime(key, 'written') || 0;

async function moveOldDrafts(): Promise<void> {
  let used = usedRoom();
  if (used < ROOM / 2) return;
  // Each takes a transaction, so the short ones, which free little, go last.
  const ranked = localKeys(PREFIX)
    .map((key) => ({ key, short: Number(localSize(key) < SHORT), written: writtenOf(key) }))
    .sort((a, b) => a.short - b.short || a.written - b.written);
  for (const { key } of ranked) {
    if (used < ROOM / 2) return;
    try {
      const record = !openDrafts.has(key) && readLocal(key);
      if (!record) continue;
      await writeBackup(key, record);
      if (readLocal(key)?.written !== record.written) continue;
      used -= localSize(key);
      localStorage.removeItem(key);
    } catch {
      // What cannot be read or copied stays.
    }
  }
}

let moving = Promise.resolve();

/** Leaves the oldest drafts to IndexedDB alone, until localStorage has room for new ones. */
export const makeRoom = (): Promise<void> => (moving = moving.then(moveOldDrafts).catch(ignore));

/** Removes the drafts that have expired, and those whose removal a killed browser has undone. */
export async function sweep(): Promise<void> {
  const keys = localKeys(PREFIX);
  let copies = new Map<string, number | undefined>();
  try {
    if (await hasDatabase()) [copies] = await Promise.all([expiredBackups(), loadMarks()]);
  } catch {
    // localStorage is swept all the same.
  }
  const ended = new Set(
    keys.filter(
      (key) =>
        localTime(key, 'expires') < Date.now() ||
        localTime(key, 'written') <= clearedAt(userOf(key)),
    ),
  );
  for (const [key, written = 0] of copies) if (writtenOf(key) <= written) ended.add(key);
  for (const key of ended) {
    if (openDrafts.has(key)) ended.delete(key);
    else removeLocal(key);
  }
  if (ended.size) await removeRecords((key) => ended.has(key));
  await makeRoom();
}

export async function clearAll(user: string | undefined): Promise<void> {
  const match = (key: string) => user === undefined || userOf(key.split('\n')[0] ?? '') === user;
  let time = Date.now();
  try {
    // The mark is later than all that it clears, also if the clock has gone back.
    time = Math.max(time, clearedAt(user) + 1, ...localKeys(PREFIX).filter(match).map(writtenOf));
  } catch {
    // Where storage is blocked, there is nothing to clear.
    return;
  }
  const removed = removeRecords(match, [time, markKey(user)]);
  try {
    // After the removal, which makes room for it in a full storage.
    localStorage.setItem(markKey(user), String(time));
  } catch {
    // IndexedDB has the mark too.
  }
  for (const [key, draft] of openDrafts) if (match(key)) draft.stop();
  await removed;
}
