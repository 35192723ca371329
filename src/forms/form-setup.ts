import { supplyDefaults, type InitialData } from '../binding/initial-data.js';
import type { PathBinding } from '../binding/path-binding.js';
import { expectsModel, isInert, UNBOUND } from '../binding/scope.js';
import { ElementWatcher } from '../dom/element-watcher.js';
import { logErrors } from '../dom/log.js';
import { MISSING, readPath } from '../models/access.js';
import { Signal, untracked, type Reaction } from '../models/graph.js';
import { isArray, isObject } from '../models/kinds.js';
import { observable } from '../models/observable.js';
import { parsePath } from '../models/path.js';
import { withOrigin } from '../models/relay.js';
import { toError } from '../models/report.js';
import type { Migrate } from '../stores/migrate.js';
import { assertDelay, assertVersion } from '../stores/persist.js';
import { resolveStore, type StoreSource } from '../stores/resolve.js';
import type { Store } from '../stores/store.js';
import { FormScope } from './form-scope.js';
import { FormSession, type SessionHost } from './session.js';
import { WorkingCopy } from './working-copy.js';

/** A removed attribute gives `null`, and a framework may give a number as text. */
export interface FormOptions {
  store?: StoreSource | null;
  save?: string | null;
  commit?: string | null;
  saveDelay?: number | string | null;
  version?: number | string | null;
  migrate?: Migrate | null;
  include?: string | readonly string[] | null;
}

const OPTIONS = ['store', 'save', 'commit', 'saveDelay', 'version', 'migrate', 'include'] as const;

export interface SetupHost extends SessionHost {
  readonly element: Element & FormOptions;
  /** The form is about to get its first store. */
  storeArriving(): void;
  /** The form has left its record, for another or for none. */
  recordChanged(): void;
  /** It has left its store, and its controls start from their defaults. */
  storeChanged(): void;
  reportError(error: Error): void;
}

/** Turns a form's model, JSON and options into a session with a store. */
export class FormSetup {
  readonly session = new Signal<FormSession | undefined>(undefined);
  /** The store or its settings are unusable. */
  readonly fault = new Signal<Error | undefined>(undefined);
  /** Its path leads to `null`, or through that. It has no session then. */
  readonly vacant = new Signal(false);
  readonly scope: FormScope;
  readonly #host: SetupHost;
  readonly #source: PathBinding;
  readonly #json: InitialData;
  readonly #ownModel = observable({});
  readonly #watcher: Reaction;
  #options: FormOptions = {};
  #appliedJson: object | undefined;
  /** While `applying`, the old store saves and controls reset, and both ask for the settings. */
  #state: 'stopped' | 'idle' | 'applying' = 'stopped';

  constructor(host: SetupHost, source: PathBinding, json: InitialData) {
    this.#host = host;
    this.#source = source;
    this.#json = json;
    this.scope = new FormScope(source);
    source.own = (scope) => (expectsModel(scope) ? undefined : this.#ownModel);
    this.#watcher = new ElementWatcher(
      host.element,
      () => [source.read(), source.place(), json.data],
      () => {
        this.#state = 'applying';
        try {
          this.#apply();
        } finally {
          if (this.applying) this.#state = 'idle';
        }
      },
    );
  }

  get applying(): boolean {
    return this.#state === 'applying';
  }

  start(): void {
    this.#state = 'idle';
    this.#watcher.run();
  }

  stop(): void {
    this.#state = 'stopped';
    untracked(() => this.session.value)?.pause();
    this.#watcher.stop();
  }

  /** Acts on whatever has changed. A model and a store that were set together come in together. */
  update(): void {
    if (this.#state !== 'idle') return;
    const { element } = this.#host;
    if (OPTIONS.some((name) => !Object.is(element[name], this.#options[name]))) this.#watcher.run();
    else this.#watcher.catchUp();
  }

  #apply(): void {
    const source = this.#source;
    const { element } = this.#host;
    const previous = this.#options;
    this.#options = Object.fromEntries(OPTIONS.map((name) => [name, element[name]]));
    if (isInert(source.scope)) return;
    const json = this.#json.data;
    const newJson = json !== this.#appliedJson;
    this.#appliedJson = json;
    const copies = this.#options.commit === 'submit';
    const old = this.session.value;
    const hadRecord = old ? !old.provisional : this.vacant.value;
    const place = source.place();
    const vacant = (this.vacant.value = !!place?.keys.some((_, at, keys) => {
      const value = readPath(place.model, keys.slice(0, at + 1));
      return value === null || value === undefined;
    }));
    const takesJson = !vacant && (newJson || source.read() !== old?.record);
    if (takesJson && !(copies && isObject(source.read()))) this.#json.apply();
    if (!vacant && source.read() === MISSING) withOrigin('load', source.write.bind(source, {}));
    const session = this.#openSession(copies);
    if (hadRecord && session !== old) this.#host.recordChanged();
    if (!session) return;
    if (takesJson && copies) supplyDefaults(this.scope.copy, json);
    if (json && newJson) session.preferDefaults(json);
    try {
      this.#configureStore(session, previous);
      this.fault.value = undefined;
    } catch (thrown) {
      this.#fail(session, toError(thrown));
    }
  }

  #configureStore(session: FormSession, previous: FormOptions): void {
    const { settings } = this.#host;
    const { store, migrate, version } = this.#options;
    const save = this.#options.save ?? 'auto';
    const commit = this.#options.commit ?? 'input';
    const include = this.#options.include ?? [];
    if (save !== 'auto' && save !== 'submit')
      throw new TypeError(`Unknown save="${save}". Use "auto" or "submit".`);
    if (!/^(input|submit)$/.test(commit))
      throw new TypeError(`Unknown commit="${commit}". Use "input" or "submit".`);
    assertVersion(Number(version ?? 0));
    settings.manual = save === 'submit';
    // A bad delay is no reason to store nothing.
    logErrors(this.#host.element, () => {
      const delay = Number(this.#options.saveDelay ?? 0);
      assertDelay(delay);
      settings.delay = delay;
    });
    settings.version = Number(version ?? 0);
    settings.migrate = migrate ?? undefined;
    const paths = typeof include === 'string' ? (include.match(/[^\s,]+/g) ?? []) : include;
    for (const path of paths.map(parsePath)) {
      session.secrets.include(path);
      session.join(path, MISSING);
    }
    if (store && isArray(session.data))
      throw new TypeError('A store needs an object. Put the list in one, and bind to its path.');
    this.#useStore(session, store ? resolveStore(store) : undefined);
    if (migrate !== previous.migrate || version !== previous.version)
      session.persister.value?.retryLoad();
  }

  #fail(session: FormSession, error: Error): void {
    this.#useStore(session, undefined);
    if (error.message === this.fault.value?.message) return;
    this.fault.value = error;
    // Listeners are often added just after the element.
    queueMicrotask(() => {
      this.#host.reportError(error);
    });
  }

  #useStore(session: FormSession, store: Store | undefined): void {
    if (store && !session.persister.value) this.#host.storeArriving();
    if (session.useStore(store)) this.#host.storeChanged();
  }

  #openSession(copies: boolean): FormSession | undefined {
    const source = this.#source;
    const data = source.read();
    const place = source.place();
    let session = this.session.value;
    if (data !== session?.record || copies !== !!session?.copy) {
      const { copy: inner } = this.scope;
      session?.persister.value?.stop();
      session?.pause();
      this.session.value = undefined;
      // What is typed while there is no record must not make one, nor reach one that has no copy.
      inner.model = copies && data !== UNBOUND ? { data: null } : undefined;
      if (data === UNBOUND) source.expect();
      if (data === UNBOUND || this.vacant.value) return undefined;
      if (!isObject(data) || !place) throw new TypeError('Its path must lead to an object.');
      const copy = copies ? new WorkingCopy(data) : undefined;
      if (copy) inner.write(copy.data);
      session = new FormSession(this.#host, data, place, place.model === this.#ownModel, copy);
    }
    if (session && place) session.moveTo(place, this.scope.place() ?? place);
    session?.resume();
    return (this.session.value = session);
  }
}
