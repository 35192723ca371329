import { nameOf } from '../page/form.js';
import { broughtOptions } from './controls/options.js';
import type { Entries, DraftEntry } from './entries.js';
import type { Draft } from './storage/draft.js';
import { DraftError, type Edit } from './storage/format.js';

/**
 * Why an edit is not on screen:
 * - `waiting`: it comes back as soon as the form allows it.
 * - `declined`: the page has turned it down, so only the user can bring it back.
 * - `spent`: it was sent, or its control was removed. This form says no more of it.
 */
export type Absence = 'waiting' | 'declined' | 'spent';

const MAX_FILE_BYTES = 50 * 2 ** 20;

/** An edit keeps this many of its first bases, and as many of the last values that were submitted. */
const BASES = 2;

/** Where each of the draft's edits stands: shown by an entry, or absent for a reason. */
export class EditTracker {
  readonly absent = new Map<Edit, Absence>();
  /** The edits that have been on screen in this form, or that the user has asked for. */
  readonly allowed = new WeakSet<Edit>();
  /** The edits from the form's last address, until the user edits or submits it at this one. */
  readonly borrowed = new Set<Edit>();
  /** The file inputs whose files are past the limit. */
  readonly oversized = new Map<DraftEntry, Error>();
  /** For each key, the last edit that a new one there makes needless. */
  readonly #leftovers = new Map<string, Edit>();
  readonly #draft: Draft;
  readonly #entries: Entries;
  readonly #fail: (error: Error) => void;

  constructor(draft: Draft, entries: Entries, fail: (error: Error) => void) {
    this.#draft = draft;
    this.#entries = entries;
    this.#fail = fail;
  }

  /** The entries that show an edit. */
  get edited(): (DraftEntry & { edit: Edit })[] {
    return this.#entries.all.filter((entry): entry is DraftEntry & { edit: Edit } => !!entry.edit);
  }

  /** Lets the stored edits that are new here wait for their controls, the newest first. */
  queueNewEdits(): void {
    const edits = [...this.#draft.edits].sort((a, b) => b.time - a.time);
    for (const edit of edits) {
      if (!this.allowed.has(edit) && !this.absent.has(edit)) this.absent.set(edit, 'waiting');
      if (edit.unkept || edit.removed) this.#leftovers.set(edit.key, edit);
    }
  }

  attach(entry: DraftEntry, edit: Edit): void {
    entry.edit = edit;
    edit.removed = undefined;
    this.absent.delete(edit);
    this.allowed.add(edit);
  }

  /** The entry no longer shows its edit, which stays in the draft unless it was only borrowed. */
  detach(entry: DraftEntry, absence: Absence): void {
    const { edit } = entry;
    entry.edit = undefined;
    if (!edit) return;
    this.absent.set(edit, absence);
    if (absence === 'spent') this.#leftovers.set(edit.key, edit);
    this.giveBack(edit);
  }

  /** Leaves a borrowed edit to the address that it came from, since this one shows something else. */
  giveBack(edit: Edit): void {
    if (!this.borrowed.has(edit)) return;
    edit.copies = undefined;
    this.remove(edit);
  }

  remove(edit: Edit | undefined): void {
    if (!edit) return;
    const entry = this.#entries.byKey.get(edit.key);
    if (entry?.edit === edit) entry.edit = undefined;
    this.absent.delete(edit);
    this.#draft.remove(edit);
  }

  /** Makes what the entry has `seen` its edit, or drops its edit if the server surely has that. */
  record(entry: DraftEntry): void {
    const { control, seen, edit, given, sent = given } = entry;
    this.oversized.delete(entry);
    if ((seen === given && seen === sent) || this.#isOversized(entry)) {
      this.remove(edit);
      return;
    }
    const next = edit ?? this.#start(entry);
    // The server may have the submitted value by the next visit, or it may not.
    const bases = [given, entry.markup, edit?.submit ? edit.value : undefined];
    next.bases = [...new Set([...next.bases, ...bases])].filter((base) => base !== undefined);
    next.bases.splice(BASES, next.bases.length - 2 * BASES);
    next.value = seen;
    next.options = broughtOptions(entry);
    next.text = control.text?.();
    next.locked = control.locked?.() || undefined;
    next.time = this.#draft.now();
    next.submit = next.fate = next.derived = undefined;
    this.borrowed.clear();
    this.#draft.changed(next);
  }

  /** The user works on, so all that is on screen is a draft again, whatever was submitted before. */
  resume(): void {
    for (const [edit] of this.absent) {
      const entry = this.#entries.byKey.get(edit.key);
      if (edit.fate !== 'sent' || !entry || entry.edit || entry.seen !== edit.value) continue;
      // A server also answers with a 200 when it shows the form again with errors.
      this.attach(entry, edit);
      entry.given = undefined;
    }
    for (const { edit } of this.edited) {
      if (!edit.fate) continue;
      edit.fate = undefined;
      this.#draft.changed();
    }
  }

  /** Keeps each edit with its control, after the form has changed. */
  follow(removed: DraftEntry[], byUser: boolean): void {
    const { secrets, byKey } = this.#entries;
    for (const entry of removed) {
      const { edit } = entry;
      if (edit && byUser && !edit.unkept && edit.fate !== 'unknown') {
        edit.removed = true;
        // A row that the user added and removed again is not wanted back.
        if (edit.row) edit.fate = 'held';
        this.#draft.changed();
      }
      this.detach(entry, 'spent');
      this.oversized.delete(entry);
    }
    for (const [edit] of this.absent)
      if (secrets.has(edit.name) && !byKey.has(edit.key)) this.remove(edit);
    for (const { edit, key, context, control, order } of this.edited) {
      edit.order = order;
      const locked = control.locked?.() || undefined;
      if (edit.key === key && edit.context === context && edit.locked === locked) continue;
      // A page that locks its form while it sends has not made it a picker's.
      Object.assign(edit, { key, context, name: control.name }, edit.submit ? {} : { locked });
      this.#draft.changed();
    }
  }

  #start(entry: DraftEntry): Edit {
    const { key, context, control, order, row } = entry;
    const { name, unkept, elements } = control;
    // The text of a row that was removed gives way to that of the row that took its place.
    const old = this.#leftovers.get(key);
    const absence = old && this.absent.get(old);
    const isSent = old?.fate === 'sent' || old?.fate === 'unknown';
    // So does the name of a file that the user was asked to choose again.
    const givesWay = old?.unkept
      ? absence !== 'spent'
      : (old?.removed ?? (absence === 'spent' && !isSent));
    if (absence && givesWay) this.remove(old);
    const isUnsent = this.#entries.hasNames && elements.length > 0 && !elements.some(nameOf);
    const edit = {
      key,
      context,
      name,
      label: control.label() || name,
      value: '',
      bases: [],
      time: 0,
      order,
      row,
      quiet: control.quiet || isUnsent || undefined,
      unkept: unkept || undefined,
    };
    this.#draft.edits.add(edit);
    this.attach(entry, edit);
    return edit;
  }

  #isOversized(entry: DraftEntry): boolean {
    const { files, edits } = this.#draft;
    if (!files.has(entry.seen)) return false;
    const others = [...edits].filter((edit) => edit !== entry.edit).map(({ value }) => value);
    const all = [...new Set([entry.seen, ...others])].flatMap((value) => files.get(value) ?? []);
    if (all.reduce((sum, { size }) => sum + size, 0) <= MAX_FILE_BYTES) return false;
    const error = new DraftError(
      'draftFileTooLarge',
      `The files of "${entry.control.name}" are not kept, since a draft holds at most 50 MB of them.`,
    );
    this.oversized.set(entry, error);
    this.#fail(error);
    return true;
  }
}
