import { clearedAt, loadMarks } from './cleared.js';
import type { Draft, DraftOwner } from './draft.js';
import { endOf, prefixOf, type DraftRecord, type Edit } from './format.js';
import { openDrafts } from './housekeeping.js';
import {
  ignore,
  listBackups,
  listLocal,
  removeRecords,
  updateRecord,
  type Listing,
} from './records.js';
import { openPages, PAGE, tabId, writtenByTab } from './tab.js';

type Stored = [key: string, record: DraftRecord];

const lastEdited = ({ edits }: DraftRecord) =>
  edits.reduce((latest, { time, fate }) => (fate === 'sent' ? latest : Math.max(latest, time)), 0);

/** All the drafts of one form: which of them this tab goes on with, and which it only offers. */
export class StoredDrafts {
  /** The edits of drafts that no open tab is using, each with its draft's key. */
  readonly offered = new Map<Edit, string>();
  /** The drafts that cannot be read, by key. */
  readonly unreadable = new Map<string, Error>();
  readonly #owner: DraftOwner;
  readonly #draft: Draft;
  /** The version of each draft that localStorage had at the start. */
  #listing: Listing = new Map();

  constructor(owner: DraftOwner, draft: Draft) {
    this.#owner = owner;
    this.#draft = draft;
  }

  /** Takes the best draft that localStorage says is free. Throws if storage is blocked. */
  takeAtOnce(): void {
    this.#listing = listLocal(this.#owner.place);
    const [best] = this.#rank(this.#listing, () => true);
    if (best) this.#draft.take(...best);
  }

  /**
   * Looks again with what takes time to learn: the copies in IndexedDB, and which pages that held a
   * draft have crashed. Resolves to the function that acts on it. That calls `takeBack` before it
   * takes a better draft, and takes one of another key only if the user has not `edited` yet.
   */
  async review(): Promise<(edited: boolean, takeBack: () => void) => void> {
    const draft = this.#draft;
    const [copies, isOpen] = await Promise.all([
      listBackups(prefixOf(this.#owner.place), draft.files).catch(ignore),
      openPages().catch(ignore),
      loadMarks().catch(ignore),
    ]);
    return (edited, takeBack) => {
      const first = this.#listing;
      const listing = listLocal(this.#owner.place);
      let newer: DraftRecord | undefined;
      for (const [key, copy] of copies ?? []) {
        const local = (key === draft.key ? first : listing).get(key);
        if (local instanceof Error || copy.written <= (local?.written ?? 0)) continue;
        if (key !== draft.key) listing.set(key, copy);
        else if (local) newer = copy;
      }
      // A killed browser may have left localStorage with what was since replaced or cleared.
      draft.clearedAt = clearedAt(this.#owner.place.user);
      const since = Math.max(draft.clearedAt + 1, newer?.written ?? 0);
      const outdated = [...draft.edits].filter(({ time }) => time < since);
      if (outdated.length) takeBack();
      for (const edit of outdated) draft.edits.delete(edit);
      if (newer) draft.take(draft.key, this.#unexpired(newer));
      else if (outdated.length) draft.changed();
      const own = newer ?? (first.get(draft.key) as DraftRecord | undefined);
      const free = this.#rank(listing, (page) => page !== PAGE && !!isOpen?.(page));
      const [best] = free;
      // Where the browser cannot tell a crashed page from an open one, its draft is only offered.
      const certain = best && (isOpen ?? (best[1].holder ?? PAGE) === PAGE);
      if (
        certain &&
        !edited &&
        (!own || !draft.edits.size || byPreference(best, [draft.key, own]) < 0)
      ) {
        const previous: Stored = [draft.key, { ...best[1], edits: [...draft.edits] }];
        takeBack();
        draft.restart();
        draft.take(...best);
        free[0] = previous;
      }
      for (const [key, record] of free)
        for (const edit of record.edits) if (edit.fate !== 'sent') this.offered.set(edit, key);
    };
  }

  /** Removes offered edits from their drafts. */
  withdraw(edits: Edit[]): void {
    const same = (edit: Edit) => edit.key + edit.value;
    for (const key of new Set(edits.map((edit) => this.offered.get(edit)))) {
      if (!key) continue;
      const gone = new Set(edits.filter((edit) => this.offered.get(edit) === key).map(same));
      updateRecord(key, (record) => {
        record.edits = record.edits.filter((edit) => !gone.has(same(edit)));
      });
    }
    for (const edit of edits) this.offered.delete(edit);
  }

  removeUnreadable(): void {
    const keys = new Set(this.unreadable.keys());
    this.unreadable.clear();
    if (keys.size) removeRecords((key) => keys.has(key)).catch(ignore);
  }

  #unexpired(record: DraftRecord): DraftRecord {
    const now = Date.now();
    const lasts = (edit: Edit) =>
      edit.time > this.#draft.clearedAt &&
      endOf(edit, Math.min(record.expires, edit.time + this.#owner.maxAge)) > now;
    return { ...record, edits: record.edits.filter(lasts) };
  }

  /** The drafts that no page is using, best first. */
  #rank(listing: Listing, isOpen: (page: string) => boolean): Stored[] {
    const free: Stored[] = [];
    for (const [key, stored] of listing) {
      if (stored instanceof Error) {
        if (!this.unreadable.has(key)) this.#owner.fail(stored);
        this.unreadable.set(key, stored);
      } else if (!openDrafts.has(key) && !(stored.holder && isOpen(stored.holder))) {
        const record = this.#unexpired(stored);
        // What another tab has sent is of use only to that tab's Back button.
        if (record.tab === tabId() ? record.edits.length : lastEdited(record))
          free.push([key, record]);
      }
    }
    return free.sort(byPreference);
  }
}

/** This tab's own draft comes first, and then the newest. */
function byPreference(a: Stored, b: Stored): number {
  const own = ([key, { tab }]: Stored) =>
    Number(tab === tabId()) + Number(writtenByTab().includes(key));
  return own(b) - own(a) || lastEdited(b[1]) - lastEdited(a[1]);
}
