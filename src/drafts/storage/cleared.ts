// When `clearAll` last ran. A killed browser may undo a removal from localStorage, and a script may
// empty it, so IndexedDB has each mark too. No edit from before a mark ever comes back.
import { hash } from '../hash.js';
import { readBackups } from './backup.js';

const CLEARED = 'bound-draft-cleared:';

/** The key of one user's mark, or of everyone's. */
export const markKey = (user?: string): string => CLEARED + (user === undefined ? '' : hash(user));

let copies = new Map<string, unknown>();

const latest = (user: string | undefined, read: (key: string) => unknown) =>
  Math.max(...[user, undefined].map((each) => Number(read(markKey(each))) || 0));

/** What localStorage says, by which an open tab learns that it must stop. It is 0 with no mark. */
export const localMark = (user?: string): number =>
  latest(user, (key) => localStorage.getItem(key));

/** When this user's drafts were last cleared, or 0. It is sure only after `loadMarks`. */
export const clearedAt = (user?: string): number =>
  Math.max(
    localMark(user),
    latest(user, (key) => copies.get(key)),
  );

export async function loadMarks(): Promise<void> {
  copies = await readBackups(CLEARED);
}
