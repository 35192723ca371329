import { toError } from '../../models/report.js';
import type { Files } from './backup.js';
import {
  endOf,
  FORMAT,
  newKey,
  type DraftRecord,
  type Edit,
  type Fate,
  type DraftName,
} from './format.js';
import {
  clearedAt,
  readLocal,
  removeLocal,
  writeLocal,
  writeOutcome,
  writeTyping,
} from './local.js';
import { backUp, backUpStored, stamp, updateRecord } from './records.js';
import { keepTabId, PAGE, showPresence } from './tab.js';

/** The drafts that this page has open, by key. */
export const openDrafts = new Map<string, Draft>();

/** Notes what became of a submit, also when its form has left the page. */
export function settleSubmit(key: string, submit: number, fate: Fate): void {
  const settle = (edits: Iterable<Edit>) => {
    for (const edit of edits) if (edit.submit === submit && edit.fate !== 'held') edit.fate = fate;
  };
  const draft = openDrafts.get(key);
  if (draft) {
    settle(draft.edits);
    draft.changed();
  } else {
    updateRecord(key, ({ edits }) => {
      settle(edits);
      writeOutcome(key, submit, fate);
    });
  }
}

export interface DraftOwner {
  readonly place: DraftName;
  /** In milliseconds. */
  readonly maxAge: number;
  /** There is something for `save` to do. */
  scheduleSave(): void;
  fail(error: Error): void;
}

/** This tab's draft of one form: its edits, and how far storage has them. */
export class Draft {
  readonly edits = new Set<Edit>();
  readonly files: Files = new Map();
  key: string;
  /** `unsaved` is for good: the user's drafts were cleared since this one was opened. */
  state: 'saved' | 'saving' | 'unsaved' | 'error' = 'saved';
  error: Error | undefined;
  readonly #owner: DraftOwner;
  #clearedAt = 0;
  /** What storage was last given, if it has this draft at all. */
  #record: DraftRecord | undefined;
  /** What localStorage has yet to get. */
  #unwritten: Edit | 'all' | undefined;
  /** The edit that was changed last, with its index in the record. */
  #typing: [Edit, number] | undefined;
  #changes = 0;

  constructor(owner: DraftOwner) {
    this.#owner = owner;
    this.key = newKey(owner.place);
    openDrafts.set(this.key, this);
    showPresence();
    try {
      this.#clearedAt = clearedAt(owner.place.user);
    } catch {
      // Listing the drafts reports that storage is blocked.
    }
  }

  /** Goes on with a stored draft, whose edits join those that are here. */
  take(key: string, record: DraftRecord): void {
    if (key !== this.key) this.#moveTo(key);
    this.#record = record;
    for (const edit of record.edits) this.edits.add(edit);
    this.changed();
    this.write();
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

  /** Notes a change, which localStorage gets within this task. `edit` is all that has changed. */
  changed(edit?: Edit): void {
    if (this.state === 'unsaved' || !(this.#record ?? this.edits.size)) return;
    if (!this.#unwritten) queueMicrotask(this.write);
    this.#unwritten = edit && (this.#unwritten ?? edit) === edit ? edit : 'all';
    this.#changes++;
    if (this.state === 'saved') this.state = 'saving';
    this.#owner.scheduleSave();
  }

  remove(edit: Edit): void {
    if (this.edits.delete(edit)) this.changed();
  }

  readonly write = (): void => {
    const unwritten = this.#unwritten;
    this.#unwritten = undefined;
    if (unwritten) this.#store(unwritten, PAGE);
  };

  /** Writes both copies. A fault ends up in `error`. */
  async save(): Promise<void> {
    if (this.state === 'saved') return;
    this.#unwritten = undefined;
    const changes = this.#changes;
    const stored = this.#store('all', PAGE);
    const record = this.#record;
    if (!record || this.state === 'unsaved') return;
    try {
      await backUp(this.key, structuredClone(record), this.files);
    } catch (error) {
      // A reload needs no copy, but it does need the files.
      if (record.edits.some(({ value }) => this.files.has(value))) {
        this.#fail(error);
        return;
      }
    }
    if (!stored || changes !== this.#changes) return;
    if (!record.edits.length) this.#record = undefined;
    this.state = 'saved';
    this.error = undefined;
  }

  /** Leaves the draft to whichever page opens this form next. */
  close(): void {
    const { key, files } = this;
    openDrafts.delete(key);
    this.#unwritten = undefined;
    if (!(this.#record ?? this.edits.size)) return;
    this.#store('all', undefined);
    // Not at pagehide, where a transaction would cost the page its place in the cache for Back.
    setTimeout(() => void backUpStored(key, files));
  }

  #moveTo(key: string): void {
    openDrafts.delete(this.key);
    openDrafts.set((this.key = key), this);
    this.#record = this.#typing = undefined;
  }

  /** Returns whether localStorage has it now. */
  #store(change: Edit | 'all', holder: string | undefined): boolean {
    try {
      if (clearedAt(this.#owner.place.user) !== this.#clearedAt) {
        this.state = 'unsaved';
        this.#record = undefined;
        // A write of ours may have crossed the clearing.
        if (readLocal(this.key)) removeLocal(this.key);
        return false;
      }
      const [typed, index = 0] = this.#typing ?? [];
      if (typed === change && this.#record)
        writeTyping(this.key, this.#record.written, index, typed);
      else this.#storeWhole(change === 'all' ? typed : change, holder);
      return true;
    } catch (error) {
      this.#typing = undefined;
      this.#fail(error);
      return false;
    }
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
      tab: keepTabId(),
      holder,
      edits,
    };
    stamp(record);
    this.#record = record;
    writeLocal(this.key, record);
    this.#typing = typed && this.edits.has(typed) ? [typed, edits.indexOf(typed)] : undefined;
  }

  #fail(thrown: unknown): void {
    const error = toError(thrown);
    const known = error.name === this.error?.name;
    this.state = 'error';
    this.error = error;
    if (!known) this.#owner.fail(error);
  }
}
