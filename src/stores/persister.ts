import { Atom } from '../models/graph.js';
import { adopt } from '../models/observable.js';
import type { Keys } from '../models/path.js';
import { watch, type WriteEvent } from '../models/relay.js';
import { toError } from '../models/report.js';
import { ChangeTracker } from './change-tracker.js';
import { LeaveGuard } from './leave-guard.js';
import { Loader } from './loader.js';
import { Outbox } from './outbox.js';
import { Retries } from './retries.js';
import { SaveTimer } from './save-timer.js';
import { VERSION } from './selection.js';
import type { Settings } from './settings.js';
import type { Store } from './store.js';

export type { Settings };
export type SaveState = 'loading' | 'unsaved' | 'saving' | 'saved' | 'error';

/**
 * Keeps a model and a store in step: decides when to save, and knows how that went. It holds a
 * `Loader` that reads the store, a `ChangeTracker` that knows what is stored, and an `Outbox` that
 * writes.
 *
 * 1. It subscribes to the model and the store, and loads. Nothing is saved unless the loader's
 *    state is `loaded`, so no data is replaced that was not read first.
 * 2. A write to the model marks its path in the tracker, and asks for a save.
 * 3. The save compares the marked paths with what is stored, and the outbox sends the differences.
 * 4. A save that fails is tried again, and `guard` asks before the page goes with unsaved edits.
 * 5. `pause` saves what is due and unsubscribes, until `resume`. `stop` does so for good.
 */
export class Persister {
  readonly guard = new LeaveGuard();
  readonly #model: object;
  readonly #store: Store;
  readonly #settings: Settings;
  readonly #tracker: ChangeTracker;
  readonly #outbox: Outbox;
  readonly #loader: Loader;
  readonly #changed = new Atom();
  /** Why loading failed, or what was left out of the last load or save. */
  #problem: Error | undefined;
  /** The data that the next save takes whole, even what equals its default. Else it takes the edits. */
  #whole: object | undefined;
  readonly #nextSave = new SaveTimer(this.#saveEdits.bind(this));
  readonly #retries = new Retries(this.#retry.bind(this));
  /** Empty while paused. */
  #subscriptions: (() => void)[] = [];

  constructor(model: object, store: Store, settings: Settings) {
    this.#model = model;
    this.#store = store;
    this.#settings = settings;
    this.#tracker = new ChangeTracker(adopt(model), settings.selection, this.#setProblem);
    this.#outbox = new Outbox(store, (error) => {
      this.#update();
      if (error) settings.onError(error);
      else if (this.state === 'saved') settings.onSave?.();
    });
    this.#loader = new Loader({
      store,
      settings,
      tracker: this.#tracker,
      outbox: this.#outbox,
      update: this.#update.bind(this),
      save: this.#save.bind(this),
      setProblem: this.#setProblem,
    });
    this.#subscribe();
  }

  get ready(): Promise<void> {
    return this.#loader.ready;
  }

  get error(): Error | undefined {
    this.#changed.track();
    return this.#outbox.failure ?? this.#problem;
  }

  get state(): SaveState {
    if (this.error) return 'error';
    if (this.#loader.state === 'loading') return 'loading';
    return this.#outbox.busy ? 'saving' : this.#tracker.touched.empty ? 'saved' : 'unsaved';
  }

  /** Whether a save that was asked for could still be lost by leaving the page. */
  get unsettled(): boolean {
    const { busy, merging } = this.#outbox;
    return this.#loader.state === 'loading' || ((busy || this.#nextSave.delayed) && !merging);
  }

  /** Loads again if that failed, or if the version has changed since. */
  retryLoad(): void {
    this.#loader.retry();
  }

  async flush(): Promise<void> {
    this.retryLoad();
    if (this.#loader.state === 'loading') await this.ready;
    this.#save(true);
    await this.#verify();
    await this.#outbox.idle();
    if (this.error) throw this.error;
  }

  /** The selected values as they are now, for a later `saveAll`. */
  copy(): object {
    return this.#tracker.copy();
  }

  /** Stores every selected value of the model or of a `copy`, also those that equal their defaults. */
  saveAll(data = this.#model): void {
    this.#whole = data;
    this.#tracker.touched.add([]);
    this.retryLoad();
    this.#save();
    void this.#verify();
  }

  /** Deletes the selected values from the store. `alongside` runs just before, once loading is over. */
  async erase(alongside?: () => void): Promise<void> {
    this.retryLoad();
    if (this.#loader.state === 'loading') await this.ready;
    alongside?.();
    this.#whole = undefined;
    this.#nextSave.cancel();
    const changes = this.#tracker.erase();
    if (this.#loader.state === 'loaded') {
      this.#problem = undefined;
      this.#outbox.send(changes);
    }
    this.#update();
    await this.#outbox.idle();
    if (this.error) throw this.error;
  }

  /** The value at `path`, or the `part` of it that is new, is its default. A stored one wins over that. */
  loadPath(path: Keys, part = path): void {
    this.#tracker.takeDefault(part);
    this.#tracker.restore(path);
  }

  /** The value at `path` was changed from `initial` before there was a store, so it is an edit. */
  markEdited(path: Keys, initial: unknown): void {
    this.#tracker.takeDefault(path, initial);
    this.#tracker.touched.add(path);
  }

  /** Gives the selected paths of the model their defaults, without saving that. */
  restoreDefaults(): void {
    this.#tracker.restoreDefaults();
  }

  /** A path may be a secret, so its default must not reach the store. What is there stays. */
  forgetDefault(path: Keys): void {
    this.#tracker.forgetDefault(path);
  }

  /** Removes from the store a path that turned out to be secret; from the model too, if `undo`. */
  removeSecret(path: Keys, undo: boolean): void {
    const changes = this.#tracker.removeSecret(path, undo);
    if (this.#loader.state === 'loaded' && changes.length) this.#outbox.send(changes);
  }

  /** Saves what is due and drops every subscription. */
  pause(): void {
    this.#save();
    for (const stop of this.#subscriptions.splice(0)) stop();
    this.#update();
  }

  /** Catches up with whatever happened to the model and the store since `pause`. */
  resume(): void {
    if (this.#subscriptions.length) return;
    this.#tracker.touched.add([]);
    this.#subscribe();
  }

  /** Lets go of the model for good. What was typed during a load is still saved when that ends. */
  stop(): void {
    if (this.#outbox.failure) this.#save(true);
    this.pause();
    const waits = this.#loader.state === 'loading';
    if (waits) this.#tracker.detach();
    if (this.#outbox.atRisk || (waits && !this.#tracker.touched.empty))
      this.#outbox.handOver(this.ready);
  }

  readonly #setProblem = (error: Error | undefined): void => {
    if (error?.message === this.#problem?.message) return;
    this.#problem = error;
    if (!error) return;
    this.#update();
    this.#settings.onError(error);
  };

  #subscribe(): void {
    this.#subscriptions.push(watch(this.#model, this.#onWrite));
    try {
      const unsubscribe = this.#store.subscribe?.(this.#loader.receive);
      if (unsubscribe) this.#subscriptions.push(unsubscribe);
    } catch (error) {
      this.#setProblem(toError(error));
    }
    this.#loader.load();
  }

  readonly #onWrite = (event: WriteEvent): void => {
    if (!this.#tracker.note(event)) return;
    this.#update();
    this.#nextSave.request(this.#settings.manual ? 0 : this.#settings.delay);
  };

  #saveEdits(event?: Event): void {
    // A store that could not be reached may be back.
    if (this.#loader.state === 'unreachable' && !this.#settings.manual) this.#loader.load();
    this.#save();
    // A guard that is armed during this event would not hear it.
    if (event?.type === 'beforeunload') this.guard.handleEvent(event);
  }

  #retry(): void {
    if (this.#loader.state === 'unreachable') this.#loader.load();
    else this.#outbox.retry();
    this.#update();
  }

  #save(retry = false): void {
    const tracker = this.#tracker;
    this.#nextSave.cancel();
    if (tracker.touched.empty && !retry) return;
    this.#settings.prepare?.();
    if (this.#loader.state !== 'loaded') return;
    const whole = this.#whole;
    const all = !!whole;
    const { changes, refused, problem } = tracker.differences(whole);
    const held = this.#settings.manual === true && !all;
    const sent = held ? [] : changes;
    const { version } = this.#settings;
    if (sent.length && version && tracker.stored[VERSION] !== version) {
      sent.unshift({ type: 'set', path: [VERSION], value: version });
    }
    this.#whole = undefined;
    if (!held || !changes.length) tracker.touched = refused;
    // A value that could not be stored is a TypeError, and is resolved by going away.
    const resolved = sent.length > 0 || retry || this.#problem instanceof TypeError;
    if (problem && !held) this.#setProblem(problem);
    else if (!problem && resolved) this.#problem = undefined;
    if (!held || retry) this.#outbox.send(tracker.commit(sent, all, this.#outbox.merging));
    if (whole && whole !== this.#model) {
      // The model may have moved on since the copy was made.
      tracker.touched.add([]);
      this.#save();
    }
    this.#update();
  }

  /** A save that was asked for counts also if the model has not changed but the store was wiped. */
  async #verify(): Promise<void> {
    if (this.#outbox.busy) await this.#outbox.idle();
    if (this.#loader.state === 'loaded' && this.#subscriptions.length) await this.#outbox.verify();
  }

  #update(): void {
    const waiting =
      this.#settings.manual === true || this.#loader.state !== 'loaded' || !!this.#problem;
    const unsaved = this.#outbox.atRisk || (waiting && !this.#tracker.touched.empty);
    const active = this.#subscriptions.length > 0;
    this.guard.arm(unsaved && active);
    const waitsForLoad = this.#loader.state === 'unreachable' && !this.#tracker.touched.empty;
    if (!active) this.#retries.stop();
    else if (this.#outbox.busy || this.#loader.state === 'loading') this.#retries.hold();
    else if (this.#outbox.failure ?? (waitsForLoad && !this.#settings.manual)) this.#retries.plan();
    else this.#retries.stop();
    this.#changed.trigger();
  }
}
