import { MISSING, readKey, writeKey } from '../models/access.js';
import { isAccessor, writeAccessor } from '../models/accessors.js';
import { Atom, untracked } from '../models/graph.js';
import { isArray, isRecord, type Key } from '../models/kinds.js';
import { observe, wrap } from '../models/observable.js';
import type { ObservedArray } from '../models/observed-array.js';
import { toRaw } from '../models/observed.js';
import { relayOf, watch, withOrigin, type WriteEvent } from '../models/relay.js';
import { dataKeys, equal } from '../models/snapshot.js';
import { hasScalarJson } from '../models/types.js';
import { addItems, duplicate, itemsOf, type Translate } from './duplicate.js';

/** A record has a value at each key. An array, a Map or a Set has one, its items, at this key. */
const ITEMS = 0;

const keyOf = ({ target, write }: WriteEvent) =>
  isRecord(target.raw) ? (write.key as Key) : ITEMS;

const read = (holder: object, key: Key, translate: Translate = toRaw) =>
  isRecord(holder) ? translate(readKey(holder, key)) : itemsOf(holder, translate);

/** Rows are told apart by what they are, and all else by what it holds. */
const holds = (holder: object, key: Key, value: unknown) =>
  isArray(holder) && isArray(value)
    ? holder.length === value.length && value.every((row, at) => Object.is(row, toRaw(holder[at])))
    : equal(read(holder, key), value);

type Write = [holder: object, key: Key, value: unknown];

/** Setters come last, and only for the data that they keep themselves. */
function writeAll(writes: Write[]): void {
  const isSetter = ([holder, key]: Write) => Number(isAccessor(holder, key));
  for (const [holder, key, value] of writes.sort((a, b) => isSetter(a) - isSetter(b))) {
    const write = writeKey.bind(null, holder, key, value);
    if (isArray(holder)) {
      (observe(holder) as ObservedArray).replaceItems(value as unknown[]);
    } else if (!isRecord(holder)) {
      wrap(holder as Set<unknown>).clear();
      addItems(wrap(holder), value as unknown[]);
    } else if (!isAccessor(holder, key)) write();
    else if (!holds(holder, key, value)) writeAccessor(holder, key, write, () => true);
  }
}

/** A place in the copy that was written to. It is edited while it holds something else than `clean`. */
interface Touched {
  readonly holder: object;
  readonly key: Key;
  clean: unknown;
}

const isEdited = ({ holder, key, clean }: Touched) => !holds(holder, key, clean);

/**
 * The copy of a record that a form with `commit="submit"` edits. Each object in it is paired with
 * the one that it was made of, so an edit finds its row wherever that has moved on either side.
 *
 * 1. A write to the copy notes its place as touched.
 * 2. A write to the record comes to the same place of the copy, unless that is edited.
 * 3. `prepare` reads the touched places at a submit, and its result writes them to the record.
 * 4. `drop` gives them the record's values again.
 */
export class WorkingCopy {
  readonly data: object;
  readonly #originals = new Map<unknown, object>();
  readonly #copies = new WeakMap<object, object>();
  readonly #touched = new Map<object, Map<Key, Touched>>();
  readonly #changed = new Atom();
  #pulling = false;
  #followed = false;

  constructor(readonly record: object) {
    this.data = wrap(this.#toCopy(record) as object);
  }

  get dirty(): boolean {
    this.#changed.track();
    return untracked(() => this.#places().some(isEdited));
  }

  /** Catches up with the record, and follows it. Returns the functions that end this. */
  follow(): (() => void)[] {
    const stops = [
      watch(this.data, this.#note.bind(this)),
      watch(this.record, (event) => {
        const copy = this.#copies.get(event.target.raw);
        if (copy) this.#pull(copy, [keyOf(event)]);
      }),
    ];
    if (this.#followed) for (const copy of [...this.#originals.keys()]) this.#pull(copy as object);
    this.#followed = true;
    return stops;
  }

  /**
   * Returns the function that writes the present changes to the record. A new object goes there
   * itself, as a chosen one must, unless it is one of those that the controls go on `editing`.
   */
  prepare(editing: Set<unknown>): () => void {
    const toOriginal: Translate = (given) => {
      const value = toRaw(given) as object;
      const isOurs = editing.has(value) || isArray(value);
      return (
        this.#originals.get(value) ??
        (isOurs ? duplicate(value, this.#pair.bind(this, value), toOriginal) : value)
      );
    };
    const writes: Write[] = [];
    const sent = this.#places().map((place) => {
      const { holder, key } = place;
      const original = this.#originals.get(holder);
      const value = original && read(holder, key, toOriginal);
      if (original && !holds(original, key, value)) writes.push([original, key, value]);
      return [place, read(holder, key)] as const;
    });
    return () => {
      for (const [place, value] of sent) place.clean = value;
      withOrigin('local', writeAll.bind(null, writes));
      this.#changed.trigger();
    };
  }

  drop(): void {
    withOrigin('local', () => {
      // A row that comes back may have edits too.
      const places = [...this.#touched.values()].flatMap((each) => [...each.values()]);
      const writes = places.map(({ holder, key, clean }): Write => {
        const value = this.#fromRecord(holder, key);
        return [holder, key, value === MISSING ? clean : value];
      });
      writeAll(writes);
      for (const [holder, key] of writes) this.#touch(holder, key, read(holder, key));
    });
  }

  readonly #toCopy: Translate = (given) => {
    const value = toRaw(given) as object;
    if (hasScalarJson(value) || !observe(value)) return value;
    return (
      this.#copies.get(value) ?? duplicate(value, (copy) => this.#pair(copy, value), this.#toCopy)
    );
  };

  #pair(copy: object, original: object): object {
    this.#originals.set(copy, original);
    this.#copies.set(original, copy);
    return copy;
  }

  /** What the record has at this place of the copy, as the copy would hold it. */
  #fromRecord(holder: object, key: Key): unknown {
    const original = this.#originals.get(holder);
    return original ? read(original, key, this.#toCopy) : MISSING;
  }

  /** The touched places, less those in objects that have left the copy. */
  #places(): Touched[] {
    return [...this.#touched].flatMap(([holder, each]) =>
      relayOf(holder) ? [...each.values()] : [],
    );
  }

  #hasEditsIn(value: unknown): boolean {
    const pathTo = (part: unknown) => relayOf(part)?.pathsTo(0, this.data)[0]?.slice(0, -1);
    const path = pathTo(value);
    return this.#places().some(
      (place) => isEdited(place) && path?.every((key, at) => key === pathTo(place.holder)?.[at]),
    );
  }

  #touch(holder: object, key: Key, clean: unknown): void {
    const places = this.#touched.get(holder) ?? new Map<Key, Touched>();
    this.#touched.set(holder, places.set(key, { holder, key, clean }));
    this.#changed.trigger();
  }

  /** What is loaded, such as a control's default, goes to the record too, but is no edit. */
  #note(event: WriteEvent): void {
    const { write, origin, target } = event;
    const [holder, key] = [target.raw, keyOf(event)];
    if (this.#pulling) return;
    if (origin === 'load') this.#touch(holder, key, read(holder, key));
    else if (this.#touched.get(holder)?.has(key)) this.#changed.trigger();
    else if (isRecord(holder)) this.#touch(holder, key, write.added ? MISSING : write.previous);
    else this.#touch(holder, key, this.#originals.has(holder) ? this.#fromRecord(holder, key) : []);
  }

  /** Brings what the record has at these keys of an object into its `copy`. */
  #pull(copy: object, keys?: Key[]): void {
    const original = this.#originals.get(copy) as object;
    for (const key of keys ?? (isRecord(copy) ? dataKeys(original) : [ITEMS])) {
      const mine = read(copy, key);
      const place = this.#touched.get(copy)?.get(key);
      const theirs = read(original, key) as object;
      // A record that is read again from a server has new objects for the same parts.
      const isAlike = [isArray, isRecord].some((is) => is(mine) && is(theirs));
      const isNew = isAlike && isRecord(copy) && !this.#copies.has(theirs);
      if (place && isEdited(place)) {
        place.clean = this.#fromRecord(copy, key);
      } else if (isNew && this.#originals.has(mine) && this.#hasEditsIn(mine)) {
        this.#pull(this.#pair(mine as object, theirs));
      } else {
        this.#take(copy, key, mine);
      }
    }
    this.#changed.trigger();
  }

  /** A value that would take an edit with it stays, as does a list that would lose an edited row. */
  #take(copy: object, key: Key, mine: unknown): void {
    const value = this.#fromRecord(copy, key);
    const partsOf = (whole: unknown) => [whole].flat(isRecord(copy) ? 0 : isArray(copy) ? 1 : 2);
    const staying = new Set(partsOf(value));
    if (
      partsOf(mine).some((part) => !staying.has(part) && relayOf(part) && this.#hasEditsIn(part))
    ) {
      this.#touch(copy, key, value);
      return;
    }
    withOrigin('load', () => {
      this.#pulling = true;
      try {
        writeAll([[copy, key, value]]);
      } finally {
        this.#pulling = false;
      }
      this.#touched.get(copy)?.delete(key);
    });
  }
}
