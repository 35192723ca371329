import type { Outcome } from '../../page/outcome.js';
import type { Edit } from './format.js';
import { openDrafts } from './housekeeping.js';
import { writeOutcome } from './local.js';
import { removeCopies, updateRecord } from './records.js';

const fateOf = (outcome: Outcome) => (outcome === 'accepted' ? 'sent' : outcome);

/** Gives the edits of a submit their fate, and returns them. */
export function giveFate(edits: Iterable<Edit>, submit: number, outcome: Outcome): Edit[] {
  const fate = fateOf(outcome);
  const sent = [...edits].filter((edit) => edit.submit === submit);
  for (const edit of sent) if (edit.fate !== 'held') edit.fate = fate;
  if (fate === 'sent') removeCopies(sent);
  return sent;
}

/** Notes what became of a submit, also when its form has left the page. */
export function settleSubmit(key: string, submit: number, outcome: Outcome): void {
  const draft = openDrafts.get(key);
  if (draft) {
    draft.settle(submit, outcome);
    return;
  }
  updateRecord(key, (record) => {
    giveFate(record.edits, submit, outcome);
    if (outcome === 'accepted')
      record.edits = record.edits.filter((edit) => edit.submit !== submit);
    try {
      writeOutcome(key, submit, fateOf(outcome));
    } catch {
      // The record says it too.
    }
  });
}
