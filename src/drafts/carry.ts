// When a page changes its address and the form stays, the edits on screen belong to both addresses.
import type { EditTracker } from './edit-tracker.js';
import type { Draft } from './storage/draft.js';
import type { Edit } from './storage/format.js';

/** Copies of the edits on screen, for the draft of the form's next address. */
export const editsToCarry = (tracker: EditTracker, { key }: Draft): Edit[] =>
  tracker.edited.map(({ edit }) => ({ ...edit, copies: [...(edit.copies ?? []), key] }));

export function borrow(carried: Edit[], tracker: EditTracker, draft: Draft): void {
  for (const edit of carried) {
    edit.copies = [...new Set(edit.copies)].filter((key) => key !== draft.key);
    draft.edits.add(edit);
    tracker.borrowed.add(edit);
  }
}
