import { decode } from '../../stores/codec.js';

export const FORMAT = 1;
export const DAY = 86_400_000;

/**
 * What became of an edit that was submitted. A `held` edit never comes back by itself, because that
 * caused a submit, or because another control has taken the place of its own.
 */
export type Fate = 'unknown' | 'sent' | 'failed' | 'held';

/** One changed control. Values are in the text of `encode`, so equal values are equal strings. */
export interface Edit {
  /** Which control it belongs to. */
  key: string;
  /** A hash of what makes the control's place mean the same record. */
  context?: string;
  name: string;
  label: string;
  value: string;
  /** How the value reads, where that is not the value itself. */
  text?: string;
  /** The values that the page had given the control when the edit was made. */
  bases: string[];
  /** The control was read-only or disabled even then, as that of a date picker is. */
  locked?: boolean;
  time: number;
  /** When it was submitted, which also tells one submit from another. */
  submit?: number;
  fate?: Fate;
  /** Its control's place among the form's, by which it is listed once that control is gone. */
  order?: number;
  /** The value and text of each chosen option that the page had not listed. */
  options?: [value: string, text: string][];
  /** The `add-row` button that made its row, and which of that button's rows it is, from 1. */
  row?: [button: string, count: number];
  /** The keys of the drafts that hold it too, from the form's earlier addresses. */
  copies?: string[];
  /** A listener of another control made it, as one makes a slug from a title. */
  derived?: boolean;
  /** The user has removed its control. */
  removed?: boolean;
  /** It changes nothing that the form sends, so the notice leaves it out. */
  quiet?: boolean;
  /** Its value only says what the user did, which cannot be brought back. */
  unkept?: boolean;
}

/** One tab's draft of one form. With no edits, it stands for a draft that was deleted. */
export interface DraftRecord {
  format: number;
  expires: number;
  /** Grows with every write, so that the newer of two copies is known. */
  written: number;
  tab: string;
  /** The page that has it open. */
  holder?: string;
  edits: Edit[];
}

/** Whose draft of which form. */
export interface DraftName {
  name: string;
  user: string;
}

/** A fault that the notice has a sentence of its own for. */
export class DraftError extends Error {
  constructor(
    readonly reason: 'draftCorrupt' | 'draftNewer' | 'draftFileTooLarge',
    message: string,
  ) {
    super(message);
  }
}

export const PREFIX = 'bound-draft:';

/** Unique enough for the tabs of one browser, and it needs no secure context. */
export const newId = (): string => Math.random().toString(36).slice(2, 12);

export const prefixOf = ({ name, user }: DraftName): string =>
  PREFIX + JSON.stringify([name, user]).slice(0, -1) + ',';

export const newKey = (place: DraftName): string => `${prefixOf(place)}"${newId()}"]`;

export function userOf(key: string): string | undefined {
  try {
    return (JSON.parse(key.slice(PREFIX.length, key.lastIndexOf(']') + 1)) as string[])[1];
  } catch {
    return undefined;
  }
}

/** What seems to have been sent is kept for a day. */
export const endOf = ({ fate, submit = 0 }: Edit, otherwise: number): number =>
  fate === 'sent' ? Math.min(submit + DAY, otherwise) : otherwise;

const isText = (value: unknown) => typeof value === 'string';

/** Throws for anything but a whole edit. */
export function checkEdit(edit: Edit): Edit {
  const { key, name, label, value, text = '', bases, time, options = [], copies = [] } = edit;
  const texts = [key, name, label, value, text, ...bases, ...options.flat(), ...copies];
  if (!texts.every(isText) || !(time >= 0)) throw new Error();
  for (const each of [value, ...bases]) decode(each);
  return edit;
}

export function parseRecord(text: string): DraftRecord {
  let record: DraftRecord | undefined;
  try {
    record = JSON.parse(text) as DraftRecord;
    record.edits.forEach(checkEdit);
    if (record.format === FORMAT && record.written + record.expires > 0) return record;
  } catch {
    // What is wrong with it is said below.
  }
  if (record && record.format > FORMAT) {
    const message = `A draft has format ${record.format}, and is left as it is. Update bound-elements.`;
    throw new DraftError('draftNewer', message);
  }
  throw new DraftError('draftCorrupt', 'A stored draft cannot be read, and is left as it is.');
}
