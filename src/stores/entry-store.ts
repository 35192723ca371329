import { MISSING } from '../models/access.js';
import { assertSafe } from '../models/path.js';
import { messageOf, report } from '../models/report.js';
import type { Backend, Entries } from './backend.js';
import { copyData } from './capture.js';
import { EntryTree } from './entry-tree.js';
import { MERGING, Subscribers, type Store, type StoreChange, type StoredData } from './store.js';

const FORMAT = 1;

/** The stores that hold what they failed to write, which must outlast their users. */
const failing = new Set<Store>();

/** A store that keeps one entry a leaf value, so that writers of different fields never collide. */
export class EntryStore implements Store {
  readonly [MERGING]: string;
  readonly #backend: Backend;
  readonly #prefix: string;
  readonly #subscribers = new Subscribers();
  /** The entries in the tree. */
  readonly #known: Entries = new Map();
  #unsent: Entries = new Map();
  /** The batch that last wrote each key, until it has landed. */
  readonly #sending = new Map<string, Entries>();
  /** Keys that were written during the read that is under way, which may have missed that. */
  #overtaken: Set<string> | undefined;
  #reading: Promise<unknown> = Promise.resolve();
  /** Until then, the tree may lack what a save must replace. */
  #loaded = false;
  #unwatch: (() => void) | undefined;

  readonly #tree = new EntryTree((key, text) => {
    const full = `${this.#prefix}${FORMAT}:${key}`;
    this.#remember(full, text);
    this.#unsent.set(full, text);
    this.#overtaken?.add(full);
  });

  constructor(kind: string, name: string, connect: (prefix: string) => Backend) {
    this[MERGING] = `${kind}:${name}`;
    this.#prefix = `bound:${JSON.stringify(name)}:`;
    this.#backend = connect(this.#prefix);
  }

  async load(problem: (error: Error) => void = report): Promise<StoredData> {
    await this.#refresh(undefined, problem);
    this.#loaded = true;
    if (this.#unsent.size) await this.#send().catch(problem);
    return this.#tree.view() as StoredData;
  }

  async save(changes: StoreChange[]): Promise<void> {
    const checked = changes.map((change) => {
      assertSafe(change.path);
      return { ...change, value: copyData(change.value, change.path) };
    });
    if (!this.#loaded) await this.#refresh(undefined, report);
    for (const change of checked) this.#tree.apply(change);
    // Only a store that was being watched can tell a loss from another tab's removal.
    const watched = this.#unwatch !== undefined;
    const sent = this.#send();
    this.#subscribers.notify(changes);
    await sent;
    if (watched) await this.#rewriteLost(!changes.length);
  }

  subscribe(listener: (changes: StoreChange[]) => void): () => void {
    this.#subscribers.add(listener);
    this.#unwatch ??= this.#backend.watch((keys) => {
      this.#refresh(keys, report).catch(report);
    });
    return () => {
      this.#subscribers.delete(listener);
      if (this.#subscribers.size) return;
      this.#unwatch?.();
      this.#unwatch = undefined;
    };
  }

  #remember(key: string, text: string | undefined): void {
    if (text === undefined) this.#known.delete(key);
    else this.#known.set(key, text);
  }

  async #send(): Promise<void> {
    const batch = this.#unsent;
    if (!batch.size) return;
    this.#unsent = new Map();
    for (const key of batch.keys()) this.#sending.set(key, batch);
    const latest = () => [...batch].filter(([key]) => this.#sending.get(key) === batch);
    try {
      await this.#backend.write(batch);
      if (!this.#unsent.size) failing.delete(this);
    } catch (error) {
      failing.add(this);
      this.#unsent = new Map([...latest(), ...this.#unsent]);
      throw error;
    } finally {
      for (const [key] of latest()) {
        this.#sending.delete(key);
        this.#overtaken?.add(key);
      }
    }
  }

  /** Reads wait for this, or they would take what is lost for removed. */
  #rewriteLost(thorough: boolean): Promise<void> | undefined {
    const rewritten = this.#backend.findLost?.(thorough)?.then((keys) => {
      for (const key of keys) if (this.#known.has(key)) this.#unsent.set(key, this.#known.get(key));
      return this.#send();
    });
    if (rewritten) this.#reading = Promise.allSettled([this.#reading, rewritten]);
    return rewritten;
  }

  /** Reads again rather than trusting a message, so that all tabs end on what the backend holds. */
  #refresh(keys: string[] | undefined, problem: (error: Error) => void): Promise<void> {
    const job = async () => {
      const overtaken = (this.#overtaken = new Set());
      const entries = await this.#backend.read(keys);
      this.#overtaken = undefined;
      if (!keys) for (const key of this.#known.keys()) entries.set(key, entries.get(key));
      const changed = new Set<string>();
      const stale: string[] = [];
      for (const [key, text] of entries) {
        const [, format, rest = ''] = /^(\d+):(.*)$/s.exec(key.slice(this.#prefix.length)) ?? [];
        if (Number(format) > FORMAT && text !== undefined) {
          throw new Error('The data was stored by a newer bound-elements. Reload to update.');
        }
        if (Number(format) !== FORMAT || this.#known.get(key) === text || this.#unsent.has(key))
          continue;
        if (overtaken.has(key) || this.#sending.has(key)) {
          stale.push(key);
          continue;
        }
        try {
          changed.add(this.#tree.read(rest, text));
          this.#remember(key, text);
        } catch (error) {
          if (text !== undefined)
            problem(this.#quarantine(key, rest, text, error, changed, entries));
        }
      }
      // Only a later read can tell whose write to these keys landed last.
      if (stale.length) setTimeout(() => void this.#refresh(stale, report).catch(report), 50);
      this.#subscribers.notify(
        [...changed].map((key) => {
          const value = this.#tree.view(key);
          return value === MISSING
            ? { type: 'delete', path: [key] }
            : { type: 'set', path: [key], value };
        }),
      );
    };
    return (this.#reading = this.#reading.then(job, job));
  }

  #quarantine(
    key: string,
    rest: string,
    text: string,
    cause: unknown,
    changed: Set<string>,
    others: Entries,
  ): Error {
    const aside = `${this.#prefix}corrupt:${Date.now()}:${rest}`;
    // A row keeps its content when its position or its own entry is lost.
    const below = key.replace(/\]~?$/, ',');
    const inner =
      /\]\]~?$/.test(key) && [...others.keys()].find((other) => other.startsWith(below));
    const marker = inner ? (inner[below.length] === '[' ? '[]' : '{}') : undefined;
    let repaired = this.#known.get(key) ?? (/@~?$/.test(key) ? '0' : marker);
    try {
      changed.add(this.#tree.read(rest, repaired));
    } catch {
      repaired = undefined;
    }
    this.#remember(key, repaired);
    this.#unsent.set(aside, text).set(key, repaired);
    return new Error(
      `The stored ${rest} is corrupt, and was kept as ${aside}. ${messageOf(cause)}`,
      { cause },
    );
  }
}

/** Makes one store a name, so that all its users on the page learn of each other. It goes with the last. */
export function named(kind: string, connect: (prefix: string) => Backend): (name: string) => Store {
  const stores = new Map<string, WeakRef<Store>>();
  return (name) => {
    if (typeof name !== 'string' || !name)
      throw new TypeError('A store needs a name, such as "profile".');
    let store = stores.get(name)?.deref();
    if (!store) stores.set(name, new WeakRef((store = new EntryStore(kind, name, connect))));
    return store;
  };
}
