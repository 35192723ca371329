import { MISSING, writePath } from '../models/access.js';
import { equal } from '../models/copy.js';
import { Atom, untracked } from '../models/graph.js';
import { isArray, isObject, isRecord } from '../models/kinds.js';
import { adopt, wrap } from '../models/observable.js';
import type { Keys } from '../models/path.js';
import { watch, withOrigin, type Origin, type Sighting } from '../models/relay.js';
import { toError } from '../models/report.js';
import { capture, copyData, withNewIds, type Rules } from './capture.js';
import { applyChange, child, descendant, kindOf } from './data.js';
import { commit, diff, erasure } from './diff.js';
import { merge } from './merge.js';
import { assertNotNewer, migrateStore, needsMigration, type Versioning } from './migrate.js';
import { Outbox } from './outbox.js';
import { PathSet } from './path-set.js';
import { copyContainer } from './rows.js';
import { VERSION, type Selection } from './selection.js';
import type { Store, StoreChange, StoredData } from './store.js';
import { LeaveGuard } from './leave-guard.js';

export type SaveState = 'loading' | 'unsaved' | 'saving' | 'saved' | 'error';

export interface Settings extends Versioning {
  selection: Selection;
  /** Changes wait for `saveAll`. */
  manual?: boolean;
  /** The last chance to change the selection before the model is read. */
  beforeSave?(): void;
  /** Stored values have come into the model; `first` unless this is a return to the page. */
  onLoad?(first: boolean): void;
  onSave?(): void;
  onError(error: Error): void;
}

/**
 * Keeps a model and a store in step. It knows what the store holds, notes which paths of the model
 * were touched, and works out changes by comparing the two.
 */
export class Persister {
  ready: Promise<void> = Promise.resolve();
  readonly guard = new LeaveGuard();
  #model: object;
  readonly #store: Store;
  readonly #settings: Settings;
  readonly #outbox: Outbox;
  readonly #changed = new Atom();
  #defaults: unknown = {};
  #stored: StoredData = {};
  #touched = new PathSet();
  #phase: 'loading' | 'open' | 'failed' = 'loading';
  /** Why loading failed, or what was left out of the last load or save. */
  #problem: Error | undefined;
  /** Changes from elsewhere that came during the load. */
  #early: StoreChange[][] | undefined;
  #loaded = false;
  #applying = false;
  #scheduled = false;
  #saveAll = false;
  #stops: (() => void)[] = [];

  constructor(model: object, store: Store, settings: Settings) {
    this.#model = adopt(model);
    this.#store = store;
    this.#settings = settings;
    this.#outbox = new Outbox(store, (error) => {
      this.#update();
      if (error) settings.onError(error);
      else if (this.state === 'saved') settings.onSave?.();
    });
    this.#takeDefault([]);
    this.#listen(model);
  }

  get error(): Error | undefined {
    this.#changed.track();
    return this.#outbox.failure ?? this.#problem;
  }

  get state(): SaveState {
    if (this.error) return 'error';
    if (this.#phase === 'loading') return 'loading';
    return this.#outbox.busy ? 'saving' : this.#touched.empty ? 'saved' : 'unsaved';
  }

  /** Whether a save that was asked for could still be lost by leaving the page. */
  get unsettled(): boolean {
    return this.#phase === 'loading' || (this.#outbox.busy && !this.#outbox.merging);
  }

  /** Loads again if that failed, as when a missing setting has arrived. */
  retryLoad(): void {
    if (this.#phase === 'failed') this.#open();
  }

  async flush(): Promise<void> {
    this.retryLoad();
    if (this.#phase === 'loading') await this.ready;
    this.#save(true);
    await this.#outbox.idle();
    if (this.error) throw this.error;
  }

  /** Stores every selected value, also those that equal their defaults. */
  saveAll(): void {
    this.#saveAll = true;
    this.#touched.add([]);
    this.retryLoad();
    this.#save();
  }

  /** Deletes the selected values from the store. `alongside` runs just before, once loading is over. */
  async erase(alongside?: () => void): Promise<void> {
    if (this.#phase === 'loading') await this.ready;
    alongside?.();
    this.#touched = new PathSet();
    this.#saveAll = false;
    this.#problem = undefined;
    this.#outbox.send(commit(erasure(this.#rules(), this.#stored), this.#stored, MISSING, true));
    this.#update();
    await this.#outbox.idle();
    this.retryLoad();
    if (this.#phase === 'loading') await this.ready;
    if (this.error) throw this.error;
  }

  restoreDefaults(): void {
    const before = untracked(() => capture(this.#rules(), this.#model, MISSING, []));
    this.#apply('load', () => {
      const versions = { before, after: this.#defaults, initial: MISSING };
      merge(this.#rules(), this.#model, versions, undefined);
    });
  }

  /** Takes the value at `path` for an edit that was made before we came, on top of `initial`. */
  presume(path: Keys, initial: unknown): void {
    this.#takeDefault(path, initial);
    this.#touched.add(path);
  }

  /** Takes up a path that was added to the selection: its value is the default, and the store's wins. */
  admit(top: Keys): void {
    this.#takeDefault(top);
    const value = descendant(this.#stored, top);
    if (!this.#loaded || value === MISSING) return;
    const after = applyChange({}, { type: 'set', path: [...top], value });
    this.#apply('load', () => {
      const versions = { before: {}, after, initial: this.#defaults };
      merge(this.#rules(this.#refuse), this.#model, versions, this.#touched);
    });
  }

  /** Removes from the store a path that turned out to be secret; from the model too, if `undo`. */
  expel(path: Keys, undo: boolean): void {
    const find = (data: unknown, at: Keys): Keys[] => {
      const key = path[at.length];
      if (data === MISSING || key === undefined) return data === MISSING ? [] : [at];
      const keys = isArray(data) ? [...data.keys()] : [key];
      return keys.flatMap((each) => find(child(data, each), [...at, each]));
    };
    const drop = (data: unknown) =>
      find(data, []).map((at): StoreChange => ({
        type: typeof at.at(-1) === 'number' ? 'set' : 'delete',
        path: [...at],
      }));
    for (const change of drop(this.#defaults)) applyChange(this.#defaults, change);
    if (this.#phase !== 'open') return;
    const changes = drop(this.#stored);
    this.#apply('load', () => {
      for (const { path: at } of undo ? changes : []) {
        if (equal(descendant(this.#model, at), descendant(this.#stored, at)))
          writePath(this.#model, at, '');
      }
    });
    this.#outbox.send(commit(changes, this.#stored, MISSING, true));
  }

  /** Saves what is due and drops every subscription. */
  pause(): void {
    this.#save();
    for (const stop of this.#stops.splice(0)) stop();
    this.#update();
  }

  /** Catches up with whatever happened to the model and the store since `pause`. */
  resume(): void {
    if (this.#stops.length) return;
    this.#touched.add([]);
    this.#listen(this.#model);
  }

  /** Lets go of the model for good. What was typed during a load is still saved when that ends. */
  stop(): void {
    this.pause();
    if (this.#phase !== 'loading') return;
    this.#model = wrap(untracked(() => capture(this.#rules(), this.#model, MISSING, [])) as object);
  }

  #rules(refuse: Rules['refuse'] = () => undefined, name?: Rules['name']): Rules {
    const { selection } = this.#settings;
    return { keeps: (path) => (path.length ? selection.keeps(path) : 'all'), refuse, name };
  }

  readonly #refuse = (error: Error): void => {
    if (error.message === this.#problem?.message) return;
    this.#problem = error;
    this.#update();
    this.#settings.onError(error);
  };

  #takeDefault(path: Keys, from = untracked(() => descendant(this.#model, path))): void {
    // Every tab must give the same ids to the rows that it starts with.
    const rules = this.#rules(undefined, (_, index) => String(index));
    const value = untracked(() => capture(rules, from, MISSING, path));
    if (value !== MISSING)
      this.#defaults = applyChange(this.#defaults, { type: 'set', path: [...path], value });
  }

  #listen(model: object): void {
    this.#stops.push(watch(model, this.#note));
    try {
      const unsubscribe = this.#store.subscribe?.(this.#hear);
      if (unsubscribe) this.#stops.push(unsubscribe);
    } catch (error) {
      this.#refuse(toError(error));
    }
    if (!this.#early) this.#open();
  }

  readonly #note = ({ write, target, path, whole, origin }: Sighting): void => {
    if (this.#applying || origin === 'load' || !this.#rules().keeps(path)) return;
    const movesRows = write.type === 'splice' || isObject(write.value) || isObject(write.previous);
    let at = !whole && isArray(target.raw) && movesRows ? path.slice(0, -1) : path;
    // A Map that is stored whole has no paths inside it.
    const leaf = at.findIndex((_, depth) => !kindOf(descendant(this.#model, at.slice(0, depth))));
    if (leaf > 0) at = at.slice(0, leaf);
    this.#touched.add(at);
    this.#update();
    if (this.#scheduled) return;
    this.#scheduled = true;
    queueMicrotask(() => {
      this.#scheduled = false;
      if (this.#phase === 'failed' && !this.#loaded && !this.#settings.manual) this.#open();
      this.#save();
    });
  };

  #save(retry = false): void {
    if (this.#phase !== 'open' || (this.#touched.empty && !retry)) return;
    this.#settings.beforeSave?.();
    const refused = new PathSet();
    let problem: Error | undefined;
    const rules = this.#rules((error, path) => {
      problem ??= error;
      refused.add(path.slice(0, 1));
    }, withNewIds);
    const defaults = this.#saveAll ? MISSING : this.#defaults;
    let changes = untracked(() => diff(rules, this.#touched, this.#model, this.#stored, defaults));
    if (this.#settings.manual && !this.#saveAll) {
      if (!changes.length) this.#touched = refused;
      if (retry) this.#outbox.send([]);
      if (retry && !problem) this.#problem = undefined;
    } else {
      const { version } = this.#settings;
      if (changes.length && version && this.#stored[VERSION] !== version) {
        changes = [{ type: 'set', path: [VERSION], value: version }, ...changes];
      }
      this.#saveAll = false;
      this.#touched = refused;
      if (problem) this.#refuse(problem);
      else if (changes.length || retry || this.#problem instanceof TypeError)
        this.#problem = undefined;
      this.#outbox.send(commit(changes, this.#stored, defaults, this.#outbox.merging));
    }
    this.#update();
  }

  #open(): void {
    this.#phase = 'loading';
    this.#early = [];
    this.ready = this.#load();
    this.#update();
  }

  async #load(): Promise<void> {
    const problems: Error[] = [];
    const rules: Rules = {
      keeps: () => 'all',
      refuse: (error, path) => {
        if (this.#rules().keeps(path.slice(0, 1))) problems.push(error);
      },
    };
    const read = async () => {
      const data = (await this.#store.load((error) => problems.push(error))) ?? {};
      if (!isRecord(data)) throw new TypeError("A store's load() must return an object.");
      return capture(rules, data, MISSING, []) as StoredData;
    };
    let data = this.#stored;
    try {
      await this.#outbox.idle();
      data = await read();
      if (needsMigration(data, this.#settings)) {
        data = await migrateStore(this.#store, read, this.#settings);
        this.#early = [];
      }
      this.#settings.beforeSave?.();
      this.#problem = undefined;
      this.#phase = 'open';
      const first = !this.#loaded;
      if (first) this.#stored = {};
      this.#loaded = true;
      this.#receive(data, first ? 'load' : 'remote');
      const early = this.#early ?? [];
      this.#early = undefined;
      for (const changes of early) this.#hear(changes);
      this.#settings.onLoad?.(first);
      this.#save();
      for (const problem of problems) this.#refuse(problem);
    } catch (error) {
      // Kept only so that it can be erased: nothing is saved over data that could not be loaded.
      if (!this.#loaded) this.#stored = data;
      this.#halt(error);
    }
    this.#update();
  }

  #halt(error: unknown): void {
    this.#early = undefined;
    this.#phase = 'failed';
    this.#refuse(toError(error));
  }

  readonly #hear = (changes: StoreChange[]): void => {
    if (this.#outbox.isOwn(changes)) return;
    this.#early?.push(changes);
    if (this.#phase !== 'open') return;
    const opened = new WeakSet<object>();
    const open = (container: object) => {
      const copy = opened.has(container) ? container : copyContainer(container);
      opened.add(copy);
      return copy;
    };
    let data = this.#stored;
    for (const change of changes) {
      try {
        data = applyChange(
          data,
          { ...change, value: copyData(change.value, change.path) },
          open,
        ) as StoredData;
      } catch (error) {
        this.#refuse(toError(error));
      }
    }
    try {
      assertNotNewer(data, this.#settings.version);
      this.#receive(data, 'remote');
    } catch (error) {
      this.#halt(error);
    }
  };

  #receive(data: StoredData, origin: Origin): void {
    const before = this.#stored;
    const after = (this.#stored = this.#outbox.rebase(data));
    this.#apply(origin, () => {
      const versions = { before, after, initial: this.#defaults };
      merge(this.#rules(this.#refuse), this.#model, versions, this.#touched);
    });
  }

  #apply(origin: Origin, write: () => void): void {
    withOrigin(origin, () => {
      this.#applying = true;
      try {
        write();
      } finally {
        this.#applying = false;
      }
    });
  }

  #update(): void {
    const waiting = this.#settings.manual === true || this.#phase !== 'open' || !!this.#problem;
    this.guard.arm(
      this.#stops.length > 0 && (this.#outbox.atRisk || (waiting && !this.#touched.empty)),
    );
    this.#changed.trigger();
  }
}
