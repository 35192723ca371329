import { answeredSubmit } from '../page/departure.js';
import { currentVisit } from '../page/visit.js';
import type { Entries, DraftEntry } from './entries.js';
import type { EditTracker } from './edit-tracker.js';
import type { Draft } from './storage/draft.js';
import type { Edit } from './storage/format.js';
import type { Writer } from './writer.js';

/** A page that keeps undoing a value this soon, in milliseconds, does so because of our events. */
const UNDONE_WITHIN = 1000;
const MAX_REWRITES = 5;

export interface RestorerOwner {
  /** Whether every stored edit waits for the user. */
  asks(): boolean;
  /** Whether this page has shown the form before. It may then be a copy, or an echo of the edits. */
  readonly reopened: boolean;
}

/** Decides which edits come back by themselves, and brings them back. */
export class Restorer {
  /** The stored edits that have come back in this form. */
  readonly restored = new Set<Edit>();
  /** When the newest of them was made. */
  restoredFrom = 0;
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
        if (entry.edit.value === edit.value && edit.fate !== 'sent') tracker.remove(edit);
        continue;
      }
      this.#writer.forget(entry);
      if (entry.given === edit.value) {
        this.#meet(entry, edit);
      } else if (absence === 'spent') {
        // A row that is added after a removal starts empty, and so it must on the next visit.
        if (edit.fate !== 'sent' && edit.fate !== 'held') this.#hold(edit);
      } else if (absence === 'waiting' && this.#mayReturn(entry, edit)) {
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
    const echoes = this.#owner.reopened || answeredSubmit() || this.#tracker.allowed.has(edit);
    // On a reload, a browser may give a custom control its last state, which looks like markup.
    const fresh = visit === 'new' || (visit === 'reload' && !!entry.control.markup);
    return entry.given === edit.value && fresh && !echoes;
  }

  /** Whether the control can take the edit, at the user's word. */
  canApply(edit: Edit): boolean {
    const control = this.#entries.byKey.get(edit.key)?.control;
    return (
      !!control && (!control.locked?.() || !!edit.locked) && control.offers?.(edit.value) !== false
    );
  }

  /** Puts a pending edit on screen in place of what is there. Returns whether that worked. */
  apply(edit: Edit): boolean {
    const tracker = this.#tracker;
    const entry = this.#entries.byKey.get(edit.key);
    if (!entry || !this.canApply(edit) || !this.#writer.write(entry, edit.value)) return false;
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
    if (this.serverHas(entry, edit)) {
      this.#tracker.remove(edit);
    } else if (edit.fate !== 'sent') {
      this.#tracker.attach(entry, edit);
      entry.given = undefined;
    }
  }

  #mayReturn(entry: DraftEntry, edit: Edit): boolean {
    const { fate } = edit;
    return (
      (!fate || fate === 'failed' || (fate === 'unknown' && currentVisit() !== 'new')) &&
      (!this.#owner.asks() || this.#tracker.allowed.has(edit)) &&
      edit.bases.includes(entry.given ?? '') &&
      edit.context === entry.context &&
      this.canApply(edit)
    );
  }

  #bringBack(entry: DraftEntry, edit: Edit): void {
    const tracker = this.#tracker;
    // A form that was only moved, or kept for the Back button, has it already.
    if (this.#owner.reopened && entry.seen === edit.value) {
      tracker.attach(entry, edit);
    } else if (this.#keepsBeingUndone(edit)) {
      tracker.absent.set(edit, 'declined');
    } else if (this.#writer.write(entry, edit.value)) {
      if (!tracker.allowed.has(edit)) {
        this.restored.add(edit);
        this.restoredFrom = Math.max(this.restoredFrom, edit.time);
      }
      tracker.attach(entry, edit);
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
