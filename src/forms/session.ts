import { MISSING, readKey, readPath, writePath } from '../models/access.js';
import { checkpoint, equal, snapshot } from '../models/snapshot.js';
import { Signal } from '../models/graph.js';
import { UndoHistory } from '../models/history.js';
import { isArray, isRecord } from '../models/kinds.js';
import type { Keys } from '../models/path.js';
import { watch, withOrigin, type Origin } from '../models/relay.js';
import { writeDataFirst } from '../models/write-data.js';
import { Persister, type Settings } from '../stores/persister.js';
import type { Store } from '../stores/store.js';
import type { ControlSession } from '../controls/control-session.js';
import { logOnce } from '../dom/log.js';
import type { Place } from '../binding/scope.js';
import type { Secrecy } from '../dom/secrets.js';
import { Baseline, type Slot } from './baseline.js';
import { Secrets } from './secrets.js';
import type { WorkingCopy } from './working-copy.js';

export interface SessionHost {
  readonly element: Element;
  readonly settings: Settings;
  dataChanged(path: Keys): void;
}

/**
 * Holds what a form knows of one record: its default and accepted values, its undo history, its
 * secrets and its store. It opens when the form finds its model, and controls then join it by their
 * paths. It closes when the form goes, or stands for another record.
 */
export class FormSession implements ControlSession {
  readonly baseline: Baseline;
  readonly history: UndoHistory;
  readonly secrets: Secrets;
  readonly persister = new Signal<Persister | undefined>(undefined);
  /** What the controls edit: the record, or its `copy`. */
  readonly data: object;
  /** Where the record is in the model around it. */
  place: Place;
  /** Where the controls find the data. */
  #dataPlace: Place;
  readonly #host: SessionHost;
  #store: Store | undefined;
  /** What the store held when it loaded. */
  #loaded: object | undefined;
  /** What caused the last write. */
  #lastCause: Origin | 'reset' = 'local';
  /** Whether a slot holds its default. Any write but a control's own default makes that unknown again. */
  #atDefault = new Map<Slot, boolean>();
  #stops: (() => void)[] = [];

  constructor(
    host: SessionHost,
    readonly record: object,
    place: Place,
    readonly provisional: boolean,
    readonly copy?: WorkingCopy,
  ) {
    this.#host = host;
    this.data = copy?.data ?? record;
    this.place = this.#dataPlace = place;
    this.baseline = new Baseline(this.data);
    this.secrets = new Secrets(host, this);
    this.history = new UndoHistory(
      ({ path }) => this.baseline.around(path, true).length > 0 && !this.secrets.has(path),
    );
  }

  get loading(): boolean {
    return this.persister.value?.state === 'loading';
  }

  get dirty(): boolean {
    return (this.copy ?? this.baseline).dirty;
  }

  moveTo(place: Place, dataPlace: Place): void {
    this.place = place;
    this.#dataPlace = dataPlace;
  }

  hasDraft(path: Keys): boolean {
    return !this.#host.settings.manual && readPath(this.#loaded, path) !== MISSING;
  }

  /** Whether the last change brought back an earlier state, in which the value at `path` was final. */
  isSettled(path: Keys): boolean {
    const cause = this.#lastCause;
    return cause === 'load' ? readPath(this.#loaded, path) !== MISSING : cause !== 'local';
  }

  loaded(stored: object): void {
    this.#loaded = stored;
    this.baseline.loaded(stored);
  }

  pathOf(place: Place | undefined): Keys | undefined {
    const { model, keys } = this.#dataPlace;
    const inside = place?.model === model && place.keys.length > keys.length;
    if (!inside || keys.some((key, at) => key !== place.keys[at])) return undefined;
    // In changes and errors an index is a number from the start, and any other key is text.
    let holder: unknown = this.data;
    return place.keys.slice(keys.length).map((key, at, path) => {
      if (at) holder = readKey(holder, path[at - 1] ?? '');
      if (!isArray(holder) || Number.isNaN(Number(key)))
        return isRecord(holder) ? String(key) : key;
      return Number(key) < 0 ? holder.length + Number(key) : Number(key);
    });
  }

  resume(): void {
    if (this.#stops.length) return;
    const unwatch = watch(this.data, (event) => {
      // Where only submits are stored, a change from elsewhere is another tab's submit.
      const submitted = event.origin === 'remote' && this.#host.settings.manual;
      this.baseline.note(submitted ? { ...event, origin: 'load' } : event);
      this.#lastCause = event.origin;
      this.#atDefault.clear();
      this.secrets.note(event);
      this.#host.dataChanged(event.path);
      this.history.note(event);
    });
    this.#stops = [unwatch, this.secrets.follow(), ...(this.copy?.follow() ?? [])];
    this.#atDefault.clear();
    this.baseline.recheckAll();
    this.persister.value?.resume();
  }

  pause(): void {
    this.persister.value?.pause();
    for (const stop of this.#stops.splice(0)) stop();
  }

  /** Moves to another store. Returns whether that is another record, which starts from the defaults. */
  useStore(store: Store | undefined): boolean {
    if (store === this.#store) return false;
    const old = this.persister.value;
    old?.stop();
    if (old) this.restoreDefaults();
    this.#store = store;
    this.#loaded = undefined;
    const persister = store && new Persister(this.data, store, this.#host.settings);
    for (const slot of this.baseline.slots) {
      if (this.baseline.isDirty(slot)) persister?.markEdited(slot.path, slot.accepted);
    }
    this.persister.value = persister;
    this.secrets.warnOfGuesses();
    return old !== undefined;
  }

  join(path: Keys, initial: unknown, secrecy?: Secrecy, passive = false): void {
    const { selection } = this.#host.settings;
    const secret = secrecy !== undefined;
    if (secret) this.secrets.addControl(path, secrecy);
    const [above] = this.baseline.around(path);
    const building = above?.seeded && this.#isAtDefault(above);
    if (above?.seeded) this.#turnListsIntoObjects(path);
    const grown = this.#seed(path, initial);
    const keptBefore = selection.keeps(path);
    if (!secret && !passive) selection.include(path);
    const newlyKept = selection.keeps(path) !== keptBefore;
    const persister = this.persister.value;
    // Controls such as `rows[0][name]` build a list's default between them, until it is edited or loaded.
    if (
      building &&
      grown &&
      this.#atDefault.has(above) &&
      grown.length > above.path.length &&
      !newlyKept
    ) {
      const part = checkpoint(readPath(this.data, grown));
      writePath(above.initial, grown.slice(above.path.length), part);
      persister?.loadPath(above.path, grown);
    } else if ((!above && !passive) || (building && grown)) {
      // Rows move, so a list is one slot.
      const row = path.findIndex((key) => typeof key === 'number');
      const slot = this.baseline.add(above?.path ?? (row > 0 ? path.slice(0, row) : path), !!grown);
      persister?.loadPath(slot.path);
    } else if (above && newlyKept) {
      persister?.loadPath(path.some((key) => typeof key === 'number') ? above.path : path);
    }
  }

  updateDefault(path: Keys, findDefault: () => unknown): void {
    const slot = this.baseline.around(path).at(-1);
    if (!slot?.seeded || slot.path.length !== path.length) return;
    const value = findDefault();
    if (equal(slot.initial, value)) return;
    this.#atDefault.delete(slot);
    const untouched =
      !this.baseline.isDirty(slot) && equal(this.baseline.current(slot), slot.initial);
    slot.initial = checkpoint(value);
    if (!untouched) return;
    withOrigin('load', () => {
      writePath(this.data, path, snapshot(value));
    });
    this.persister.value?.loadPath(path);
  }

  /** Lets JSON that came late take the place of the controls' defaults. */
  preferDefaults(json: object): void {
    for (const slot of this.baseline.slots) {
      const value = readPath(json, slot.path);
      if (value === MISSING) continue;
      this.updateDefault(slot.path, () => value);
      slot.seeded = false;
    }
  }

  reset(): void {
    const { copy } = this;
    if (!copy) this.#restore('local', (slot) => slot.accepted);
    // A submit accepted the secrets along with the rest.
    this.secrets.forgetAll();
    if (copy) {
      copy.drop();
      this.history.forget();
    }
    this.baseline.accept();
    this.#lastCause = 'reset';
  }

  undo(): void {
    this.secrets.forgetRemoved();
    this.history.undo();
  }

  redo(): void {
    this.secrets.forgetRemoved();
    this.history.redo();
  }

  restoreDefaults(): void {
    this.#restore('load', (slot) => slot.initial);
    this.secrets.forgetAll();
    this.baseline.accept();
    this.history.forget();
  }

  /** Empties the form around the slots that are `kept`. To the store, that is an edit. */
  restoreDefaultsExcept(kept: Set<Slot>): void {
    const { slots } = this.baseline;
    const others = slots.filter((slot) => !kept.has(slot));
    this.#restore('local', (slot) => slot.initial, others);
    this.baseline.acceptValues(slots.map((slot) => [slot, checkpoint(slot.initial)]));
    this.history.forget();
  }

  #restore(origin: Origin, pick: (slot: Slot) => unknown, slots = this.baseline.slots): void {
    withOrigin(origin, () => {
      writeDataFirst(this.data, slots, (slot) => {
        try {
          this.baseline.restore(slot, pick(slot));
        } catch (error) {
          logOnce(this.#host.element, error);
        }
      });
    });
  }

  /** Names such as `a[0]` and `a[4711]` turn out to be keys, so the list that we made becomes an object. */
  #turnListsIntoObjects(path: Keys): void {
    for (const [at, key] of path.entries()) {
      const list = readPath(this.data, path.slice(0, at));
      if (!isArray(list) || Number(key) <= list.length) continue;
      withOrigin('load', () => {
        writePath(this.data, path.slice(0, at), Object.fromEntries(list.entries()));
      });
    }
  }

  #isAtDefault(slot: Slot): boolean {
    const known = this.#atDefault.get(slot) ?? equal(this.baseline.current(slot), slot.initial);
    this.#atDefault.set(slot, known);
    return known;
  }

  /** Gives `path` its default, if it has no value. Returns the path of the outermost part that is new. */
  #seed(path: Keys, initial: unknown): Keys | undefined {
    if (readPath(this.data, path) !== MISSING) return undefined;
    const values = path.map((_, at) => readPath(this.data, path.slice(0, at + 1)));
    // A parent that is null on purpose stays so until the user types.
    if (initial === MISSING || values.includes(null)) return undefined;
    withOrigin('load', () => {
      const known = this.#atDefault;
      this.#atDefault = new Map();
      writePath(this.data, path, initial);
      this.#atDefault = known;
    });
    return path.slice(0, values.findIndex((value) => value === MISSING || value === undefined) + 1);
  }
}
