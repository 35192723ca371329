// The drafts in localStorage, which answers at once and takes a write while the page is closing.
import { checkEdit, parseRecord, PREFIX, type DraftRecord, type Fate } from './format.js';
import { applyTyping } from './typing.js';

/** Ends the key of the edit that is being typed, which spares each keystroke the whole record. */
const TYPING = 'typing';

/**
 * Ends the key of what became of the last submit. Firefox may start the page that learns this before
 * the form's page has closed its draft, so in the record alone it could be overwritten.
 */
const OUTCOME = 'outcome';

const NOTES = [TYPING, OUTCOME];

/**
 * The characters that all drafts together may take, since the site needs localStorage too. Old ones
 * leave as soon as half of it is used, which keeps room for the notes and for short records.
 */
export const ROOM = 900_000;

/** A record that is shorter than this is written without adding up the others. */
const ALWAYS_FITS = 10_000;

/** The keys of the records, and with `notes` those of their notes too. */
export const localKeys = (prefix: string, notes = false): string[] =>
  Object.keys(localStorage).filter(
    (key) => key.startsWith(prefix) && (notes || !NOTES.some((note) => key.endsWith(note))),
  );

export const localSize = (key: string): number =>
  key.length + (localStorage.getItem(key)?.length ?? 0);

export const usedRoom = (but?: string): number =>
  localKeys(PREFIX, true).reduce((sum, key) => (key === but ? sum : sum + localSize(key)), 0);

/** Adds to a record, from either place, what the notes beside it say. */
export function withNotes(key: string, record: DraftRecord): DraftRecord {
  const read = (note: string): unknown => JSON.parse(localStorage.getItem(key + note) ?? '[]');
  try {
    applyTyping(record, read(TYPING));
    const [submit, fate] = read(OUTCOME) as [number, Fate];
    record.edits = record.edits.map((each) =>
      submit && each.submit === submit && each.fate === 'unknown'
        ? checkEdit({ ...each, fate })
        : each,
    );
  } catch {
    // The record is whole without them.
  }
  return record;
}

export function readLocal(key: string): DraftRecord | undefined {
  const text = localStorage.getItem(key);
  return text === null ? undefined : withNotes(key, parseRecord(text));
}

/** Returns false, with nothing changed, if the drafts' room has no place for the record. */
export function writeLocal(key: string, record: DraftRecord): boolean {
  const text = JSON.stringify(record);
  if (text.length > ALWAYS_FITS && usedRoom(key) + text.length > ROOM) return false;
  localStorage.setItem(key, text);
  localStorage.removeItem(key + TYPING);
  return true;
}

export function writeTyping(key: string, note: string): void {
  localStorage.setItem(key + TYPING, note);
}

export function writeOutcome(key: string, submit: number, fate: Fate): void {
  localStorage.setItem(key + OUTCOME, JSON.stringify([submit, fate]));
}

export function removeOutcome(key: string): void {
  localStorage.removeItem(key + OUTCOME);
}

export function removeLocal(key: string): void {
  for (const suffix of ['', ...NOTES]) localStorage.removeItem(key + suffix);
}

/** A time in a record. Every format says these in the same way, and a damaged record may too. */
export const localTime = (key: string, member: 'expires' | 'written'): number =>
  Number(new RegExp(`"${member}":(\\d+)`).exec(localStorage.getItem(key) ?? '')?.[1]);
