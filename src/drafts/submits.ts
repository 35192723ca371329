import { arrivingSubmit } from '../page/departure.js';
import { believed, type Outcome } from '../page/outcome.js';
import { awaitSign } from '../page/signs.js';
import { isAnswer, startAnswer } from '../page/visit.js';
import type { Entries, DraftEntry } from './entries.js';
import type { EditTracker } from './edit-tracker.js';
import type { DraftNote } from './naming.js';
import type { DraftSettings } from './settings.js';
import type { Draft } from './storage/draft.js';
import { settleSubmit } from './storage/fate.js';
import type { Edit } from './storage/format.js';

export interface Submit {
  /** Its time, which its edits carry too. */
  readonly id: number;
  readonly key: string;
  /** What each edited entry showed. */
  readonly values: Map<DraftEntry, string>;
  outcome: Outcome;
}

export interface SubmitsOwner {
  readonly form: Element;
  readonly settings: DraftSettings;
  /** Whether a submit now would be the doing of the restored values' events. */
  isCausedByRestoring(): boolean;
  /** The form shows no edit any more, or other edits are pending. */
  settled(): void;
}

/** What a submit, its outcome, a reset and `discard()` do to the draft. */
export class Submits {
  /** The last submit, until the user starts on something new. */
  latest: Submit | undefined;
  readonly #draft: Draft;
  readonly #entries: Entries;
  readonly #tracker: EditTracker;
  readonly #owner: SubmitsOwner;
  /** Whether the user's last word was an edit. At the start, a stored submit may have been. */
  #stage: 'submitted' | 'editing' = 'submitted';

  constructor(draft: Draft, entries: Entries, tracker: EditTracker, owner: SubmitsOwner) {
    this.#draft = draft;
    this.#entries = entries;
    this.#tracker = tracker;
    this.#owner = owner;
  }

  isInFlight(edit: Edit): boolean {
    return this.latest?.outcome === 'unknown' && edit.submit === this.latest.id;
  }

  begin(): Submit {
    const { latest } = this;
    // A second click sends the same, so the answer to either counts for both.
    const repeats =
      latest?.outcome === 'unknown' &&
      this.#tracker.edited.every(({ edit }) => edit.submit === latest.id);
    const id = Math.max(Date.now(), (latest?.id ?? 0) + 1);
    const submit: Submit = repeats
      ? latest
      : { id, key: this.#draft.key, values: new Map(), outcome: 'unknown' };
    this.latest = submit;
    startAnswer();
    this.include(submit);
    awaitSign(this.#owner.settings.signs, this.#owner.form, this.#settle.bind(this, submit));
    return submit;
  }

  /** Makes every edit on screen a part of the submit, and those whose controls have gone from it. */
  include(submit: Submit): void {
    if (submit.outcome !== 'unknown') return;
    const tracker = this.#tracker;
    this.#stage = 'submitted';
    tracker.borrowed.clear();
    const fate = this.#owner.isCausedByRestoring() ? 'held' : 'unknown';
    for (const entry of tracker.edited) {
      if (entry.edit.fate !== 'held') entry.edit.fate = fate;
      entry.edit.submit = submit.id;
      submit.values.set(entry, (entry.sent = entry.seen));
    }
    for (const [edit, absence] of tracker.absent) {
      if (edit.submit === submit.id) continue;
      const isGone = edit.removed ?? (absence === 'spent' && !edit.submit);
      // Back leads only to the last thing that was sent. A row that another has replaced is over.
      if (edit.fate === 'sent' || edit.unkept || (isGone && edit.fate === 'held')) {
        tracker.remove(edit);
      } else if (isGone) {
        edit.submit = submit.id;
        edit.fate = 'unknown';
      }
    }
    this.#draft.changed();
    this.#draft.write();
  }

  /** Takes what seems to have become of a submit, as far as the site's own signs allow. */
  settle(submit: Submit, outcome: Outcome): void {
    this.#settle(submit, believed(outcome, this.#owner.settings.signs));
  }

  /** The page has emptied a control after its submit. */
  cleared(edit: Edit): void {
    if (believed('sent', this.#owner.settings.signs) === 'sent') edit.fate = 'sent';
    this.#draft.changed();
  }

  /** The submit of an earlier page or form has its outcome, and its edits are here. */
  inherit(submit: number, outcome: Outcome, edits: Edit[]): void {
    if (submit === this.latest?.id) return;
    if (outcome === 'accepted') {
      for (const edit of edits) this.#tracker.remove(edit);
      for (const entry of this.#entries.all) if (!entry.edit) entry.given ??= entry.seen;
    }
    this.#owner.settled();
  }

  #settle(submit: Submit, outcome: Outcome): void {
    const tracker = this.#tracker;
    // Only the page's own word overturns a failure, and nothing overturns that word.
    const stands =
      submit.outcome === 'failed' ? outcome !== 'accepted' : submit.outcome === outcome;
    if (stands || submit.outcome === 'accepted') return;
    submit.outcome = outcome;
    this.#stage = 'submitted';
    settleSubmit(submit.key, submit.id, outcome);
    const succeeded = outcome === 'accepted' || outcome === 'sent';
    for (const [entry, value] of submit.values) {
      if (outcome !== 'unknown' && entry.sent === value) entry.sent = undefined;
      if (!succeeded) {
        if (entry.edit && entry.seen === entry.given) tracker.record(entry);
        continue;
      }
      if (entry.edit?.submit === submit.id) tracker.detach(entry, 'spent');
      const changed = entry.seen !== value && this.#isChangedByUser(entry, submit);
      if (changed || (entry.edit ?? entry.seen === value)) entry.given = value;
      // Even a return to the old value is an edit, now that the server has another.
      if (changed) tracker.record(entry);
    }
    for (const [edit, absence] of [...tracker.absent]) {
      if (edit.submit !== submit.id) continue;
      if (outcome === 'accepted') tracker.remove(edit);
      // The page has emptied the form too early.
      else if (!succeeded && absence === 'spent' && this.#entries.byKey.has(edit.key))
        tracker.absent.set(edit, 'declined');
    }
    this.#owner.settled();
  }

  /** The user has made an edit. */
  edited(): void {
    if (this.#stage === 'editing') return;
    this.#stage = 'editing';
    if (this.latest?.outcome !== 'unknown') this.latest = undefined;
    this.#tracker.resume();
  }

  /**
   * Deletes the draft, but for what was typed since a submit that it answers. What the user was only
   * offered was no part of that submit, and stays too.
   */
  discard(mode?: 'spare pending'): void {
    const { latest } = this;
    const answers = latest && latest.outcome !== 'failed';
    if (answers) this.#settle(latest, 'accepted');
    this.latest = undefined;
    const answered = latest?.id ?? (arrivingSubmit() as DraftNote | undefined)?.submit;
    for (const [edit, absence] of [...this.#tracker.absent]) {
      const isOffered = absence !== 'spent' && !edit.unkept && edit.fate !== 'sent';
      const stays = mode ?? ((!!latest || isAnswer()) && (!answered || edit.submit !== answered));
      if (!(isOffered && stays)) this.#tracker.remove(edit);
    }
    for (const entry of this.#entries.all) {
      if (answers && entry.edit) continue;
      this.#tracker.remove(entry.edit);
      entry.given = entry.seen;
    }
    this.#tracker.oversized.clear();
    this.#owner.settled();
  }

  /** The form has been reset. The user's own reset says nothing of an earlier submit. */
  reset(byUser: boolean): void {
    const { latest } = this;
    if (byUser || !latest) {
      this.latest = undefined;
      this.discard('spare pending');
    } else if (latest.outcome === 'unknown') {
      this.settle(latest, 'sent');
    }
    for (const entry of this.#entries.all) {
      const seen = this.#entries.read(entry.control) ?? entry.seen;
      // What did not reach the server is offered again.
      const absence = entry.edit && this.isInFlight(entry.edit) ? 'spent' : 'declined';
      if (seen !== entry.seen) this.#tracker.detach(entry, absence);
      entry.seen = seen;
      if (!entry.edit) entry.given = seen;
    }
    this.#owner.settled();
  }

  /** Where the page has replaced a submitted value, its edit is absent. A discard ends `latest`. */
  #isChangedByUser(entry: DraftEntry, submit: Submit): boolean {
    const absent = [...this.#tracker.absent.keys()];
    return (
      submit === this.latest &&
      this.#entries.byKey.get(entry.key) === entry &&
      !absent.some((edit) => edit.key === entry.key && edit.submit === submit.id)
    );
  }
}
