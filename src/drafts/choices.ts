// What the user, or the page on the user's behalf, decides about a draft.
import type { DraftSession } from './session.js';
import type { Edit } from './storage/format.js';

/** Applies pending edits, and of several for one control the first. Returns those that it applied. */
export function applyEdits(session: DraftSession, edits: Edit[]): Edit[] {
  const { screen, storedDrafts, draft, submits } = session;
  const applied = new Map<string, Edit>();
  session.read();
  screen.activity.acted = true;
  screen.activity.actedAt = performance.now();
  for (const edit of edits) {
    if (applied.has(edit.key)) continue;
    if (screen.restorer.apply(edit)) {
      applied.set(edit.key, edit);
      // Its listeners may have changed other controls, or added the next one.
      screen.sync('action');
    } else if (screen.tracker.absent.has(edit)) {
      // It comes by itself if its control or its option does.
      screen.tracker.allowed.add(edit);
      screen.tracker.absent.set(edit, 'waiting');
      edit.fate = undefined;
      draft.changed();
    }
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

/** Deletes the draft, and puts the page's own values back. */
export function revertDraft(session: DraftSession): void {
  const { screen, submits } = session;
  session.read();
  const { edited } = screen.tracker;
  submits.latest = undefined;
  for (const entry of edited) screen.restorer.revert(entry);
  screen.activity.acted = false;
  session.read();
  submits.discard();
}
