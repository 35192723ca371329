import { MISSING, readPath, writePath } from '../models/access.js';
import { restore } from '../models/assign.js';
import { checkpoint, equal, snapshot } from '../models/snapshot.js';
import { Atom, untracked } from '../models/graph.js';
import type { Key } from '../models/kinds.js';
import { toRaw } from '../models/observed.js';
import type { Keys } from '../models/path.js';
import type { WriteEvent } from '../models/relay.js';
import { toTypedAt } from '../models/write-data.js';

/** A path of the data that the form stands for, with the values that it can return to. */
export interface Slot {
  readonly path: Keys;
  /** Before anything was loaded or typed. */
  initial: unknown;
  /** At load, or at the last valid submit. */
  accepted: unknown;
  /** The default came from a control, so a later one may replace it. */
  seeded: boolean;
}

interface Branch {
  slot?: Slot;
  children?: Map<Key, Branch>;
}

function* slotsIn(branch: Branch): Generator<Slot> {
  if (branch.slot) yield branch.slot;
  for (const child of branch.children?.values() ?? []) yield* slotsIn(child);
}

/** Knows what reset would change, by comparing only the slots that were written to. */
export class Baseline {
  readonly #data: object;
  readonly #root: Branch = {};
  readonly #maybeDirty = new Set<Slot>();
  readonly #changed = new Atom();

  constructor(data: object) {
    this.#data = data;
  }

  get dirty(): boolean {
    this.#changed.track();
    for (const slot of this.#maybeDirty) if (this.isDirty(slot)) return true;
    return false;
  }

  get slots(): Slot[] {
    return [...slotsIn(this.#root)];
  }

  isDirty(slot: Slot): boolean {
    if (this.#maybeDirty.has(slot) && !untracked(() => equal(this.current(slot), slot.accepted)))
      return true;
    this.#maybeDirty.delete(slot);
    return false;
  }

  current({ path }: Slot): unknown {
    return toRaw(untracked(() => readPath(this.#data, path)));
  }

  /** The slots at or above `path`, and with `below` also those under it. */
  around(path: Keys, below = false): Slot[] {
    const found: Slot[] = [];
    let branch: Branch | undefined = this.#root;
    for (const key of path) {
      if (branch.slot) found.push(branch.slot);
      branch = branch.children?.get(key);
      if (!branch) return found;
    }
    return [...found, ...(below ? slotsIn(branch) : branch.slot ? [branch.slot] : [])];
  }

  add(path: Keys, seeded: boolean): Slot {
    let branch = this.#root;
    for (const key of path) {
      const children = (branch.children ??= new Map<Key, Branch>());
      const child = children.get(key) ?? {};
      children.set(key, child);
      branch = child;
    }
    const value = untracked(() => readPath(this.#data, path));
    return (branch.slot = {
      path,
      initial: checkpoint(value),
      accepted: checkpoint(value),
      seeded,
    });
  }

  /** Notes a write. What loading brings to an unedited slot is what reset returns to. */
  note({ path, origin, write, whole, target, repeat }: WriteEvent): void {
    const appends =
      write.type === 'splice' &&
      !repeat &&
      !(write.previous as unknown[]).length &&
      write.key === (target.raw as unknown[]).length - 1;
    const value = appends ? (write.value as unknown[])[0] : write.value;
    for (const slot of this.around(path, true)) {
      if (origin !== 'load' || this.#maybeDirty.has(slot)) {
        this.#maybeDirty.add(slot);
      } else if ((write.type === 'set' || appends) && !whole && path.length > slot.path.length) {
        writePath(slot.accepted, path.slice(slot.path.length), checkpoint(value));
      } else {
        slot.accepted = checkpoint(this.current(slot));
      }
    }
    this.#changed.trigger();
  }

  /** Anything may have changed, as while the form was off the page. */
  recheckAll(): void {
    for (const slot of this.slots) {
      if (!equal(this.current(slot), slot.accepted)) this.#maybeDirty.add(slot);
    }
    this.#changed.trigger();
  }

  /** Where the user typed during loading, reset returns to what was stored. */
  loaded(stored: object): void {
    for (const slot of this.#maybeDirty) {
      const value = readPath(stored, slot.path);
      if (value !== MISSING) slot.accepted = snapshot(toTypedAt(this.#data, slot.path, value));
    }
    this.#changed.trigger();
  }

  accept(): void {
    for (const slot of this.#maybeDirty) slot.accepted = checkpoint(this.current(slot));
    this.#maybeDirty.clear();
    this.#changed.trigger();
  }

  /** A copy of each slot's present value. */
  checkpoint(): Map<Slot, unknown> {
    return new Map(this.slots.map((slot) => [slot, checkpoint(this.current(slot))]));
  }

  /** Makes these the values that reset returns to, whatever the model holds by now. */
  acceptValues(values: Iterable<[Slot, unknown]>): void {
    for (const [slot, value] of values) slot.accepted = value;
    this.recheckAll();
  }

  restore(slot: Slot, value: unknown): void {
    const current = untracked(() => readPath(this.#data, slot.path));
    if (equal(current, value)) return;
    const next = value === MISSING ? value : restore(current, value);
    if (next !== current) writePath(this.#data, slot.path, next);
  }
}
