import { toError } from '../../models/report.js';
import type { Outcome } from '../../page/outcome.js';
import type { Files } from './backup.js';
import { clearedAt, localMark } from './cleared.js';
import { giveFate } from './fate.js';
import { endOf, FORMAT, newKey, type DraftName, type DraftRecord, type Edit } from './format.js';
import { makeRoom, openDrafts, type OpenDraft } from './housekeeping.js';
import { readLocal, removeLocal, removeOutcome, writeLocal, writeTyping } from './local.js';
import { backUp, ignore, removeCopies, stamp } from './records.js';
import { keepTabId, PAGE, showPresence } from './tab.js';
import { Typing, type Leaf } from './typing.js';

export interface DraftOwner {
  readonly place: DraftName;
  /** In milliseconds. */
  readonly maxAge: number;
  /** There is something for `save` to do. */
  scheduleSave(): void;
  /** The outcome of the submit that carried these edits is known. */
  settled(submit: number, outcome: Outcome, edits: Edit[]): void;
  fail(error: Error): void;
}

/**
 * This tab's draft of one form: its edits, and how far storage has them. After `changed`, a microtask
 * writes to localStorage, and `save` follows in the next pause with the copy in IndexedDB. A record
 * that localStorage has no room for goes to IndexedDB at once.
 */
export class Draft implements OpenDraft {
  readonly edits = new Set<Edit>();
  readonly files: Files = new Map();
  key: string;
  /** `unsaved` is for good: the user's drafts were cleared since this one was opened. */
  state: 'saved' | 'saving' | 'unsaved' | 'error' = 'saved';
  error: Error | undefined;
  /** When the user's drafts were last cleared. */
  clearedAt = 0;
  readonly #owner: DraftOwner;
  /** What localStorage said of that when this draft was opened, or `undefined` once it has stopped. */
  #mark: number | undefined = 0;
  /** What storage was last given. */
  #record: DraftRecord | undefined;
  /** Whether localStorage had room for that. */
  #isLocal = true;
  /** What localStorage has yet to get. */
  #unwritten: Edit | 'all' | undefined;
  #typing: Typing | undefined;
  #changes = 0;

  constructor(owner: DraftOwner) {
    this.#owner = owner;
    this.key = newKey(owner.place);
    openDrafts.set(this.key, this);
    showPresence();
    try {
      this.#mark = localMark(owner.place.user);
      this.clearedAt = clearedAt(owner.place.user);
    } catch {
      // Listing the drafts reports that storage is blocked.
    }
  }

  /** The time for an edit. It is after the last clearing, also if the clock has gone back. */
  now(): number {
    return Math.max(Date.now(), this.clearedAt + 1);
  }

  /** Goes on with a stored draft, whose edits join those that are here. */
  take(key: string, record: DraftRecord): void {
    if (key !== this.key) this.#moveTo(key);
    this.#record = record;
    for (const edit of record.edits) this.edits.add(edit);
    this.changed();
    this.write();
    removeOutcome(key);
  }

  /** Lets go of the stored draft, as it stands, and starts an empty one. */
  restart(): void {
    this.close();
    this.edits.clear();
    this.#moveTo(newKey(this.#owner.place));
  }

  /** Two tabs that opened at once may have taken the same draft. The other one keeps it. */
  yieldKey(): void {
    this.#moveTo(newKey(this.#owner.place));
    this.changed();
  }

  stop(): void {
    this.#mark = undefined;
    this.changed();
  }

  settle(submit: number, outcome: Outcome): void {
    this.changed();
    this.#owner.settled(submit, outcome, giveFate(this.edits, submit, outcome));
  }

  /** Notes a change, which localStorage gets within this task. `edit` is all that has changed. */
  changed(edit?: Edit): void {
    if (edit) this.#typing?.leaves.clear();
    this.#request(edit);
  }

  /** Notes what was typed inside a long value that has not been read again. Returns whether it could. */
  changedInside(edit: Edit, leaves: Leaf[]): boolean {
    const typing = this.#typing;
    if (typing?.edit !== edit || !typing.isLong || (this.#unwritten ?? edit) !== edit) return false;
    for (const leaf of leaves) typing.leaves.set(String(leaf[0]), leaf);
    this.#request(edit);
    return true;
  }

  remove(edit: Edit): void {
    if (!this.edits.delete(edit)) return;
    removeCopies([edit]);
    this.changed();
  }

  readonly write = (): void => {
    const unwritten = this.#unwritten;
    this.#unwritten = undefined;
    if (unwritten && this.#store(unwritten, PAGE) === 'no room') this.#backUp().catch(ignore);
  };

  /** Writes both copies. A fault ends up in `error`. */
  async save(): Promise<void> {
    if (this.state === 'saved' || !this.#isOpen) return;
    const typing = this.#isLocal && this.#typing?.isLong ? this.#typing : undefined;
    const change = typing ? (this.#unwritten ?? typing.edit) : 'all';
    this.#unwritten = undefined;
    const changes = this.#changes;
    const stored = this.#store(change, PAGE);
    const record = this.#record;
    if (!record) return;
    try {
      await this.#backUp();
    } catch (error) {
      // A reload needs no copy, but it does need the files.
      if (stored === 'no room' || record.edits.some(({ value }) => this.files.has(value))) {
        this.#fail(error);
        return;
      }
    }
    if (stored === 'failed' || changes !== this.#changes) return;
    this.state = 'saved';
    this.error = undefined;
  }

  /** Leaves the draft to whichever page opens this form next. */
  close(): void {
    const { key, files } = this;
    openDrafts.delete(key);
    this.#unwritten = undefined;
    if (!this.#exists) return;
    if (this.#store('all', undefined) !== 'written') {
      this.#backUp().catch(ignore);
      return;
    }
    const copy = async () => {
      const record = readLocal(key);
      if (record) await backUp(key, record, files).then(makeRoom);
    };
    // Not at pagehide, where a transaction would cost the page its place in the cache for Back.
    setTimeout(() => void copy().catch(ignore));
  }

  /** Whether there is anything to store or to delete. */
  get #exists(): boolean {
    return this.edits.size > 0 || !!this.#record?.edits.length;
  }

  get #isOpen(): boolean {
    return openDrafts.get(this.key) === this;
  }

  #request(edit: Edit | undefined): void {
    if (this.state === 'unsaved' || !this.#isOpen || !this.#exists) return;
    if (!this.#unwritten) queueMicrotask(this.write);
    this.#unwritten = edit && (this.#unwritten ?? edit) === edit ? edit : 'all';
    this.#changes++;
    if (this.state === 'saved') this.state = 'saving';
    this.#owner.scheduleSave();
  }

  #moveTo(key: string): void {
    openDrafts.delete(this.key);
    openDrafts.set((this.key = key), this);
    this.#record = this.#typing = undefined;
  }

  async #backUp(): Promise<void> {
    if (this.#record) await backUp(this.key, this.#record, this.files);
    void makeRoom();
  }

  #store(change: Edit | 'all', holder: string | undefined): 'written' | 'no room' | 'failed' {
    try {
      // A mark that is gone, as after `localStorage.clear()`, is no new clearing.
      const mark = localMark(this.#owner.place.user);
      if (this.#mark === undefined || (mark && mark !== this.#mark)) {
        this.state = 'unsaved';
        this.#record = this.#mark = undefined;
        // A write of ours may have crossed the clearing.
        removeLocal(this.key);
        return 'failed';
      }
      if (change === this.#typing?.edit && this.#storeTyping(this.#typing)) return 'written';
      this.#storeWhole(change === 'all' ? this.#typing?.edit : change, holder);
      return this.#isLocal ? 'written' : 'no room';
    } catch (error) {
      this.#typing = undefined;
      this.#fail(error);
      return 'failed';
    }
  }

  #storeTyping(typing: Typing): boolean {
    const record = this.#record;
    // A script, or another tab in need of room, may have taken the record from under its note.
    if (!record || (this.#isLocal && !Object.hasOwn(localStorage, this.key))) return false;
    const note = typing.note((record.written = Math.max(this.now(), record.written + 1)));
    if (note) writeTyping(this.key, note);
    return !!note;
  }

  #storeWhole(typed: Edit | undefined, holder: string | undefined): void {
    const edits = [...this.edits];
    const { maxAge } = this.#owner;
    const expires = edits.reduce((end, edit) => Math.max(end, endOf(edit, edit.time + maxAge)), 0);
    const written = this.#record?.written ?? 0;
    if (holder) showPresence();
    const record = {
      format: FORMAT,
      expires: Math.ceil(expires),
      written,
      tab: keepTabId(this.key),
      holder,
      edits,
    };
    stamp(record, this.now());
    this.#record = record;
    this.#isLocal = writeLocal(this.key, record);
    this.#typing = typed && this.edits.has(typed) ? new Typing(record, typed) : undefined;
  }

  #fail(thrown: unknown): void {
    const error = toError(thrown);
    const known = error.name === this.error?.name;
    this.state = 'error';
    this.error = error;
    if (!known) this.#owner.fail(error);
  }
}
