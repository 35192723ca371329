// What the user, or the page on the user's behalf, decides about a draft.
import { catchUp } from './page-changes.js';
import type { DraftSession } from './session.js';
import type { Edit } from './storage/format.js';

/** Applies pending edits, and of several for one control the first. Returns those that it applied. */
export function applyEdits(session: DraftSession, edits: Edit[]): Edit[] {
  const { screen, storedDrafts, draft, submits } = session;
  const applied = new Map<string, Edit>();
  session.read();
  screen.activity.acted = true;
  screen.activity.actedAt = performance.now();
  // The listeners of one round may enable or add the controls of the next.
  for (let before = -1; applied.size > before;) {
    before = applied.size;
    for (const edit of edits) {
      const isDone = applied.has(edit.key) || screen.entries.byKey.get(edit.key)?.edit === edit;
      if (isDone || !screen.restorer.apply(edit)) continue;
      applied.set(edit.key, edit);
      catchUp();
    }
    screen.sync('action');
  }
  for (const edit of edits) {
    if (applied.has(edit.key) || !screen.tracker.absent.has(edit)) continue;
    // It comes by itself if its row, its control or its option does.
    screen.tracker.allowed.add(edit);
    screen.tracker.absent.set(edit, 'waiting');
    edit.fate = undefined;
    draft.changed();
  }
  storedDrafts.withdraw([...applied.values()]);
  submits.edited();
  screen.place();
  return [...applied.values()];
}

/** Deletes pending edits. The screen stays. */
export function discardEdits({ screen, storedDrafts }: DraftSession, edits: Edit[]): void {
  storedDrafts.withdraw(edits);
  for (const edit of edits) screen.tracker.remove(edit);
  screen.place();
}

/** Deletes the edits on screen, and puts the page's own values back. Pending edits stay. */
export function revertDraft(session: DraftSession): void {
  const { screen, submits } = session;
  session.read();
  const { edited } = screen.tracker;
  submits.latest = undefined;
  for (const entry of edited) screen.restorer.revert(entry);
  screen.activity.acted = false;
  session.read();
  submits.discard('spare pending');
}
