import { answeredSubmit } from '../page/departure.js';
import { currentVisit, isAnswer } from '../page/visit.js';
import { addOptions, lackingOptions } from './controls/options.js';
import type { Entries, DraftEntry } from './entries.js';
import type { EditTracker } from './edit-tracker.js';
import { isAlike } from './same-value.js';
import type { DraftSettings } from './settings.js';
import type { Draft } from './storage/draft.js';
import type { Edit } from './storage/format.js';
import type { Writer } from './writer.js';

/** A page that keeps undoing a value this soon, in milliseconds, does so because of our events. */
const UNDONE_WITHIN = 1000;
const MAX_REWRITES = 5;

export interface RestorerOwner {
  readonly settings: DraftSettings;
  /** Whether this page has shown the form before. It may then be a copy, or an echo of the edits. */
  readonly reopened: boolean;
}

/**
 * Whether the page has given the entry the edit's value, perhaps as a server spells it. An edit that
 * only adds a space has not reached a server that still gives what it was made on.
 */
function isGiven({ given }: DraftEntry, { value, bases, fate }: Edit): boolean {
  if (given === value) return true;
  const mayHaveIt = fate === 'sent' || fate === 'unknown' || !bases.includes(given ?? '');
  return mayHaveIt && isAlike(given, value);
}

/** Decides which edits come back by themselves, and brings them back. */
export class Restorer {
  /** The stored edits that have come back in this form. */
  readonly restored = new Set<Edit>();
  /** When the newest of them was made. */
  restoredFrom = 0;
  /**
   * Whether the page's scripts have had the first restored values. What they may supply themselves
   * waits until then: a derived value, an option, and a row.
   */
  hasStarted = false;
  readonly #draft: Draft;
  readonly #entries: Entries;
  readonly #tracker: EditTracker;
  readonly #writer: Writer;
  readonly #owner: RestorerOwner;
  readonly #rewrites = new WeakMap<Edit, { count: number; time: number }>();

  constructor(
    draft: Draft,
    entries: Entries,
    tracker: EditTracker,
    writer: Writer,
    owner: RestorerOwner,
  ) {
    this.#draft = draft;
    this.#entries = entries;
    this.#tracker = tracker;
    this.#writer = writer;
    this.#owner = owner;
  }

  /** Gives each absent edit to its control, if the form allows that now. */
  place(): void {
    const tracker = this.#tracker;
    for (const [edit, absence] of [...tracker.absent]) {
      const entry = this.#entries.byKey.get(edit.key);
      if (!entry) continue;
      if (entry.edit) {
        if (entry.edit.value !== edit.value || edit.fate === 'sent') continue;
        edit.copies = undefined;
        tracker.remove(edit);
        continue;
      }
      this.#writer.forget(entry);
      if (isGiven(entry, edit)) {
        this.#meet(entry, edit);
      } else if (absence === 'spent') {
        // A row that is added after a removal starts empty, and so it must on the next visit.
        if (!edit.fate) this.#hold(edit);
      } else if (absence === 'waiting' && this.#fits(entry, edit)) {
        if (this.hasStarted || !(edit.derived || lackingOptions(entry.control, edit).length))
          this.#bringBack(entry, edit);
      } else if (entry.seen === edit.value && !edit.bases.includes(entry.markup)) {
        // The browser has put the user's text over a newer value of the server's.
        if (entry.given) this.#writer.write(entry, entry.given);
      }
    }
  }

  /** Whether the entry has this value because the server has it, and not by way of the user. */
  serverHas(entry: DraftEntry, edit: Edit): boolean {
    const visit = currentVisit();
    const answers = answeredSubmit() ?? (edit.submit && isAnswer());
    const echoes = this.#owner.reopened || answers || this.#tracker.allowed.has(edit);
    // On a reload, a browser may give a custom control its last state, which looks like markup.
    const fresh = visit === 'new' || (visit === 'reload' && !!entry.control.markup);
    return isGiven(entry, edit) && fresh && !echoes;
  }

  /** Whether the control can take the edit, at the user's word. */
  canApply(edit: Edit): boolean {
    const control = this.#entries.byKey.get(edit.key)?.control;
    if (!control || (control.locked?.() && !edit.locked)) return false;
    return control.offers?.(edit.value) !== false || lackingOptions(control, edit).length > 0;
  }

  /** Whether what became of the edit lets it come back by itself. */
  mayReturn(edit: Edit): boolean {
    const { fate } = edit;
    return (
      (!fate || fate === 'failed' || (fate === 'unknown' && currentVisit() !== 'new')) &&
      (!this.#owner.settings.asks || this.#tracker.allowed.has(edit))
    );
  }

  /** A listener has written to the entry. Returns whether that is its edit, derived as it was before. */
  takeDerived(entry: DraftEntry): boolean {
    const isIt = (edit: Edit) =>
      edit.derived && edit.key === entry.key && edit.value === entry.seen;
    const edit = entry.edit ? undefined : [...this.#tracker.absent.keys()].find(isIt);
    if (!edit || !this.#fits(entry, edit)) return false;
    this.#attachRestored(entry, edit);
    return true;
  }

  /** Puts a pending edit on screen in place of what is there. Returns whether that worked. */
  apply(edit: Edit): boolean {
    const tracker = this.#tracker;
    const entry = this.#entries.byKey.get(edit.key);
    if (!entry || !this.canApply(edit) || !this.#write(entry, edit)) return false;
    tracker.remove(edit);
    entry.seen = edit.value;
    tracker.record(entry);
    entry.seen = this.#entries.read(entry.control) ?? edit.value;
    this.#writer.announce([entry]);
    return true;
  }

  /** Puts the page's own value back in place of the entry's edit. */
  revert(entry: DraftEntry): void {
    const value = entry.given ?? entry.edit?.bases[0];
    this.#tracker.remove(entry.edit);
    if (value !== undefined && this.#writer.write(entry, value)) this.#writer.announce([entry]);
    entry.given = value;
  }

  #meet(entry: DraftEntry, edit: Edit): void {
    const tracker = this.#tracker;
    if (this.serverHas(entry, edit)) {
      tracker.remove(edit);
      return;
    }
    if (edit.fate === 'sent') {
      // A server that refuses a form shows it again, so an answer with the sent text proves nothing.
      const markup =
        entry.control.markup?.() ?? (tracker.allowed.has(edit) ? undefined : entry.given);
      if (!isAnswer() || !isAlike(markup, edit.value)) return;
      edit.fate = 'unknown';
      this.#draft.changed();
    }
    tracker.attach(entry, edit);
    entry.given = undefined;
    // A row without an id is known by what the server gives it when it echoes nothing.
    if (edit.submit) entry.markup = edit.bases[0] ?? entry.markup;
  }

  #fits(entry: DraftEntry, edit: Edit): boolean {
    return (
      this.mayReturn(edit) &&
      edit.bases.some((base) => isAlike(entry.given, base)) &&
      (edit.context === entry.context || edit.context === entry.formerContext) &&
      this.canApply(edit)
    );
  }

  #write(entry: DraftEntry, edit: Edit): boolean {
    addOptions(entry.control, edit);
    return this.#writer.write(entry, edit.value);
  }

  #attachRestored(entry: DraftEntry, edit: Edit): void {
    if (!this.#tracker.allowed.has(edit)) {
      this.restored.add(edit);
      this.restoredFrom = Math.max(this.restoredFrom, edit.time);
    }
    this.#tracker.attach(entry, edit);
  }

  #bringBack(entry: DraftEntry, edit: Edit): void {
    const tracker = this.#tracker;
    // A form that was only moved, or kept for the Back button, has it already.
    if (this.#owner.reopened && entry.seen === edit.value) {
      tracker.attach(entry, edit);
    } else if (this.#keepsBeingUndone(edit)) {
      tracker.absent.set(edit, 'declined');
    } else if (this.#write(entry, edit)) {
      this.#attachRestored(entry, edit);
    }
  }

  #keepsBeingUndone(edit: Edit): boolean {
    if (!this.#tracker.allowed.has(edit)) return false;
    const last = this.#rewrites.get(edit);
    const time = Date.now();
    const count = last && time - last.time < UNDONE_WITHIN ? last.count + 1 : 1;
    this.#rewrites.set(edit, { count, time });
    return count > MAX_REWRITES;
  }

  #hold(edit: Edit): void {
    edit.fate = 'held';
    this.#draft.changed();
  }
}
