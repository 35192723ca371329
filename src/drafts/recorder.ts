import { isAnswer } from '../page/visit.js';
import { broughtOptions } from './controls/options.js';
import { morphsSilently } from './controls/widgets.js';
import type { Entries, DraftEntry } from './entries.js';
import type { Absence, EditTracker } from './edit-tracker.js';
import type { Edit } from './storage/format.js';

/**
 * What a control's change came with:
 * - `event`: its own `input` or `change` event.
 * - `action`: a click or a key of the user's, whose listeners have just run.
 * - `pause`: the moments after such an action.
 * - `render`: a morph, or new markup for the controls.
 * - `redraw`: a change to the rest of the form's markup, which may be a morph too.
 * - `nothing`: no sign at all.
 */
export type Cause = 'event' | 'action' | 'pause' | 'render' | 'redraw' | 'nothing';

export interface RecorderOwner {
  /** Whether the user has acted in the form. Until then, scripts only give values. */
  acted(): boolean;
  /** The entry that the user's last event was in. */
  activeEntry(): DraftEntry | undefined;
  /** Whether the edit is part of a submit whose outcome is not known. */
  isInFlight(edit: Edit): boolean;
  /** Whether it was the browser that put this value into the control with this key. */
  isRestoredByBrowser(key: string, value: string): boolean;
  /** The page has emptied a control after its submit. */
  cleared(edit: Edit): void;
  /** The user has made an edit. */
  edited(entry: DraftEntry): void;
}

/** Decides of each change whether it is an edit, or the page's doing. */
export class EditRecorder {
  readonly #entries: Entries;
  readonly #tracker: EditTracker;
  readonly #owner: RecorderOwner;

  constructor(entries: Entries, tracker: EditTracker, owner: RecorderOwner) {
    this.#entries = entries;
    this.#tracker = tracker;
    this.#owner = owner;
  }

  /** Returns whether the server has given any control new markup. */
  scan(cause: Cause): boolean {
    const asksEditors = cause === 'action' || cause === 'pause' || !this.#owner.acted();
    let rendered = false;
    for (const entry of this.#entries.byKey.values()) {
      const { markup } = entry;
      if (asksEditors || !entry.control.inEditor?.()) this.check(entry, cause);
      rendered ||= entry.markup !== markup;
    }
    return rendered;
  }

  /** A field has taken over what was typed in its fallback, perhaps before the draft was there. */
  checkEarlyEdit(entry: DraftEntry): void {
    const before = entry.control.takeEarlyEdit?.();
    if (before === undefined) return;
    entry.markup = entry.given = before;
    entry.seen = this.#entries.read(entry.control) ?? before;
    this.#tracker.record(entry);
  }

  check(entry: DraftEntry, reported: Cause): void {
    this.checkEarlyEdit(entry);
    const value = this.#entries.read(entry.control) ?? entry.seen;
    if (value === entry.seen) return;
    entry.seen = value;
    const { edit, control } = entry;
    if (value === edit?.value) return;
    const owner = this.#owner;
    const cause = likelyCause(entry, reported);
    // A page that uploads a file at once takes it from its input, and loses it with the page all the same.
    if (edit?.unkept && value === entry.given && (cause === 'event' || cause === 'render')) {
      this.#give(entry, 'spent');
      return;
    }
    // A dialog or a search may add and choose an option long after the user's last event.
    if (cause === 'event' || (owner.acted() && broughtOptions(entry))) {
      this.#tracker.record(entry);
      owner.edited(entry);
      return;
    }

    const byUser = owner.acted() && (cause === 'action' || cause === 'pause');
    const byMarkup = cause === 'render' || cause === 'redraw';
    const rendered = byMarkup && control.markup?.() === value && !mirrorsValue(entry);
    const reverted = edit
      ? edit.bases.includes(value) || value === entry.given
      : value === entry.markup;
    const wasAnswered = !!edit?.fate && entry.given === undefined && isAnswer();
    if (rendered) entry.markup = entry.given = value;

    if (edit && reverted && cause !== 'render' && owner.isInFlight(edit)) {
      this.#give(entry, 'spent');
      owner.cleared(edit);
    } else if (byUser || (owner.acted() && (isWithdrawn(entry) || !(reverted || rendered)))) {
      const isDerived = (!edit || !!edit.derived) && this.#followsAnother(entry);
      this.#tracker.record(entry);
      if (entry.edit && isDerived) entry.edit.derived = true;
    } else if (wasAnswered) {
      // The answer has shown what was sent, and what its widgets make of that is no conflict.
      this.#give(entry, 'spent');
    } else if (edit || !owner.isRestoredByBrowser(entry.key, value)) {
      this.#give(entry, byMarkup || !owner.acted() ? 'waiting' : 'declined');
    }
  }

  /** Whether the page has filled an empty text box while the user was in another control. */
  #followsAnother(entry: DraftEntry): boolean {
    const { control, given } = entry;
    const isBox = control.elements[0]?.matches('input:read-write') && !control.inEditor?.();
    return !!isBox && given === '""' && (this.#owner.activeEntry() ?? entry) !== entry;
  }

  #give(entry: DraftEntry, absence: Absence): void {
    this.#tracker.detach(entry, absence);
    entry.given = entry.seen;
  }
}

/** A choice that has gone with its options, as in a dependent select, is no longer an edit. */
const isWithdrawn = ({ edit, control }: DraftEntry) =>
  !!edit && control.offers?.(edit.value) === false;

/** React writes every value into the markup too, and a hidden input has nothing but its markup. */
const mirrorsValue = ({ control: { elements } }: DraftEntry) =>
  elements.some((element) => element.matches('[type=hidden]') || Object.hasOwn(element, 'value'));

function likelyCause({ control }: DraftEntry, cause: Cause): Cause {
  const mayBeMorph = (cause === 'pause' || cause === 'nothing') && morphsSilently();
  return mayBeMorph && control.markup && !control.inEditor?.() ? 'redraw' : cause;
}
