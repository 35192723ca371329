// A keystroke writes a note beside its record, and the note is about as long as what has changed.
import { isObject } from '../../models/kinds.js';
import { decode, encode } from '../../stores/codec.js';
import { checkEdit, type DraftRecord, type Edit } from './format.js';

/** Text of up to this many characters is written whole. */
export const SHORT = 2000;

/** A plain value that was written somewhere inside an edit's value, as in one row of a list. */
export type Leaf = [path: (string | number)[], value: string];

/** Takes the place of a long value: how much of the old one stays at each end, and what goes between. */
interface Difference {
  splice: [start: number, end: number, text: string];
  leaves: Leaf[];
}

/** The version of the record, the index of its edit, that edit now, and the version that this makes. */
type Note = [base: number, index: number, edit: Edit & Partial<Difference>, written?: number];

function spliceOf(old: string, text: string): Difference['splice'] {
  const most = Math.min(old.length, text.length);
  let start = 0;
  let end = 0;
  while (start < most && old[start] === text[start]) start++;
  while (start + end < most && old[old.length - end - 1] === text[text.length - end - 1]) end++;
  return [start, end, text.slice(start, text.length - end)];
}

/** Follows the edit that is being typed, from the moment that its record was written whole. */
export class Typing {
  /** What was typed into the value since it was last read whole, by path. */
  readonly leaves = new Map<string, Leaf>();
  readonly #base: Edit;
  readonly #written: number;
  readonly #index: number;
  /** The value as it was last compared, with its difference from the record's. */
  #compared: [string, Difference['splice']] | undefined;

  constructor(
    record: DraftRecord,
    readonly edit: Edit,
  ) {
    this.#base = { ...edit };
    this.#written = record.written;
    this.#index = record.edits.indexOf(edit);
  }

  get isLong(): boolean {
    const { value, bases } = this.#base;
    return [value, ...bases].some(({ length }) => length > SHORT);
  }

  /** The text of the note that makes version `written`, unless too much has changed for a note. */
  note(written: number): string | undefined {
    const { value, bases, ...rest } = this.edit;
    const base = this.#base;
    let edit: object = this.edit;
    if (this.isLong) {
      if (this.#compared?.[0] !== value) this.#compared = [value, spliceOf(base.value, value)];
      const [, splice] = this.#compared;
      if (splice[2].length > SHORT || bases.some((each, at) => each !== base.bases[at]))
        return undefined;
      edit = { ...rest, splice, leaves: [...this.leaves.values()] };
    }
    return JSON.stringify([this.#written, this.#index, edit, written]);
  }
}

function withLeaves(text: string, leaves: Leaf[]): string {
  const whole = decode(text);
  const own = (holder: unknown, key: string | number): unknown =>
    isObject(holder) && Object.hasOwn(holder, key) ? Reflect.get(holder, key) : undefined;
  for (const [path, value] of leaves) {
    const holder = path.slice(0, -1).reduce(own, whole);
    if (isObject(holder)) Reflect.set(holder, path.at(-1) ?? '', decode(value));
  }
  return encode(whole);
}

/** Brings `record` up to date, if the note is about this version of it. Throws for a damaged note. */
export function applyTyping(record: DraftRecord, note: unknown): void {
  const [base, index, typed, written = base] = note as Note;
  const old = record.edits[index];
  if (base !== record.written || !old) return;
  const { splice, leaves = [], ...edit } = typed;
  if (splice) {
    const [start, end, text] = splice;
    const value = old.value.slice(0, start) + text + old.value.slice(old.value.length - end);
    Object.assign(edit, { value: withLeaves(value, leaves), bases: old.bases });
  }
  record.edits[index] = checkEdit(edit);
  record.written = written;
}
