import { readKey } from './access.js';
import { hasBackingField, isAccessor, writeAccessor } from './accessors.js';
import { Atom, transaction } from './graph.js';
import type { Key } from './kinds.js';
import { toRaw, type Edit, type Write } from './observed.js';
import { watch, withOrigin, type WriteEvent } from './relay.js';
import { report } from './report.js';
import { revert, stillHolds } from './revert.js';

export interface History {
  undo(): void;
  redo(): void;
  readonly canUndo: boolean;
  readonly canRedo: boolean;
  /** Stops recording, and forgets every step. */
  stop(): void;
}

const MAX_STEPS = 200;
const TYPING_PAUSE = 1000;

let typingRun: object | undefined;

/** Runs `write` as part of a run of typing. Consecutive writes of one run are one step. */
export function asTyping(run: object | undefined, write: () => void): void {
  typingRun = run;
  try {
    write();
  } finally {
    typingRun = undefined;
  }
}

/** Whether one character was added or removed, which is how typing looks from outside a field. */
function isKeystroke({ value, previous }: Write): boolean {
  if (typeof value !== 'string' || typeof previous !== 'string') return false;
  const [short, long] = value.length < previous.length ? [value, previous] : [previous, value];
  let at = 0;
  while (at < short.length && short[at] === long[at]) at++;
  return short !== long && short.slice(at) === long.slice(at + 1);
}

const editOf = ({ write, target }: WriteEvent): Edit => ({ ...write, target });

const mayBeDerived = ({ target, key }: Edit) =>
  isAccessor(target.raw, key) && !hasBackingField(target.raw, key);

/** One edit that cannot be taken back must not hold up the rest of its step. */
function forEachSafely(edits: Edit[], visit: (edit: Edit) => void): void {
  for (const edit of edits) {
    try {
      visit(edit);
    } catch (error) {
      report(error);
    }
  }
}

export class UndoHistory implements History {
  readonly #records: (event: WriteEvent) => boolean;
  readonly #changed = new Atom();
  #done: Edit[][] = [];
  #undone: Edit[][] = [];
  /** Collects the writes of an undo or redo, which are the step that reverses it. */
  #reverse: WriteEvent[] | undefined;
  #last: { transaction: number; run: object | undefined; time: number; edit?: Edit } | undefined;
  #unwatch: (() => void) | undefined;

  constructor(records: (event: WriteEvent) => boolean = () => true) {
    this.#records = records;
  }

  get canUndo(): boolean {
    this.#changed.track();
    return this.#done.length > 0;
  }

  get canRedo(): boolean {
    this.#changed.track();
    return this.#undone.length > 0;
  }

  undo(): void {
    this.#move(this.#done, this.#undone);
  }

  redo(): void {
    this.#move(this.#undone, this.#done);
  }

  /** Takes a write of the model. */
  note(event: WriteEvent): void {
    if (event.repeat) return;
    if (this.#reverse) this.#reverse.push(event);
    else if (event.origin === 'local' && this.#records(event)) this.#record(editOf(event));
  }

  /** Watches the model, for an owner that does not pass the writes on itself. */
  follow(model: object): this {
    this.#unwatch = watch(model, this.note.bind(this));
    return this;
  }

  forget(): void {
    this.#done = [];
    this.#undone = [];
    this.#last = undefined;
    this.#changed.trigger();
  }

  stop(): void {
    this.#unwatch?.();
    this.forget();
  }

  #record(edit: Edit): void {
    const last = this.#last;
    // Effects that answer an undo belong to no step, and must not discard the redo.
    if (last?.transaction === transaction && !last.edit) return;
    const time = Date.now();
    const same = (other: Edit) => other.target === edit.target && other.key === edit.key;
    const continues =
      last?.edit &&
      (last.transaction === transaction ||
        (typingRun
          ? typingRun === last.run
          : !last.run && same(last.edit) && time - last.time < TYPING_PAUSE && isKeystroke(edit)));
    if (!continues && this.#done.push([]) > MAX_STEPS) this.#done.shift();
    const step = this.#done.at(-1) ?? [];
    // A run of typing keeps one edit a key, however long it is.
    const earlier =
      last?.transaction === transaction && !typingRun ? undefined : step.findLast(same);
    if (earlier?.type === 'set' && edit.type === 'set') earlier.value = edit.value;
    else step.push(edit);
    if (last?.transaction !== transaction) this.#last = { transaction, run: typingRun, time, edit };
    this.#undone = [];
    this.#changed.trigger();
  }

  /** Data goes back first, and with it every getter that derives from it. */
  #revertStep(edits: Edit[], reverse: WriteEvent[]): void {
    // Several writes through one setter are taken back as one.
    const accessors: Edit[] = [];
    forEachSafely(edits.filter(mayBeDerived), (edit) => {
      const later = accessors.find(({ target, key }) => target === edit.target && key === edit.key);
      if (later) later.previous = edit.previous;
      else if (stillHolds(edit)) accessors.push({ ...edit });
    });
    forEachSafely(
      edits.filter((edit) => !mayBeDerived(edit)),
      revert,
    );
    forEachSafely(accessors, (edit) => {
      const { target, key } = edit;
      if (stillHolds(edit)) {
        this.#revertAccessor(edit, reverse);
      } else {
        // Whoever follows only the getter's key must learn of its change too.
        const value = toRaw(readKey(target.observable, key as Key));
        target.changed({ type: 'set', key, value, previous: edit.value }, [key]);
      }
    });
  }

  /** What this history records has had its own way back, so the setter may change only the rest. */
  #revertAccessor(edit: Edit, reverse: WriteEvent[]): void {
    const start = reverse.length;
    const isRecorded = ({ target, key }: Edit) =>
      reverse
        .slice(start)
        .some(
          (event) => event.target === target && event.write.key === key && this.#records(event),
        );
    writeAccessor(
      edit.target.raw,
      edit.key,
      () => {
        revert(edit);
      },
      isRecorded,
    );
  }

  #move(from: Edit[][], to: Edit[][]): void {
    withOrigin('history', () => {
      const reverse: WriteEvent[] = (this.#reverse = []);
      // A step that others have wholly overwritten is passed over.
      while (from.length && !reverse.length) this.#revertStep(from.pop()?.reverse() ?? [], reverse);
      this.#reverse = undefined;
      if (reverse.length) to.push(reverse.map(editOf));
      this.#last = { transaction, run: undefined, time: 0 };
      this.#changed.trigger();
    });
  }
}

/**
 * Records local changes to `model` for undo and redo. A write, a batch or a run of typing is one
 * step; the last 200 are kept.
 */
export function createHistory(model: object): History {
  return new UndoHistory().follow(model);
}
