import { MISSING, readPath, writePath } from '../models/access.js';
import { Atom } from '../models/graph.js';
import { isObject } from '../models/kinds.js';
import { adopt, assertObservable } from '../models/observable.js';
import { parsePath, type Keys } from '../models/path.js';
import { getModel } from '../models/registry.js';
import { complain, doubt, dropDoubt } from './complain.js';
import { expectsModel, findScope, INERT, UNBOUND, type Place, type Scope } from './scope.js';

const NO_KEYS: Keys = [];

const rootScope = (model: object): Scope => ({ value: model, place: { model, keys: NO_KEYS } });

/** Where a step such as `$parent` leads from `scope`. Any other step leads nowhere: `null`. */
function jump(scope: Scope | undefined, step: unknown): Scope | undefined | null {
  let found = scope;
  switch (step) {
    case '$parent':
      return scope?.parent;
    case '$form':
      return scope?.form && rootScope(scope.form.state);
    case '$root':
      while (found?.parent && expectsModel(found.parent)) found = found.parent;
      return found?.place ? rootScope(found.place.model) : found;
    case '$item':
    case '$index':
      while (found && found.index === undefined) found = found.parent;
      return step === '$item' ? found : found && { value: found.index };
    default:
      return null;
  }
}

/** Turns an element's `model`, `path` and position into a value. Reading it is observable. */
export class Source extends Atom {
  #model: object | string | undefined;
  /** The model that was given as an object, made observable. */
  #root: object | undefined;
  #path: string | undefined;
  /** `undefined` if the path is malformed. */
  #keys: Keys | undefined = NO_KEYS;
  #scope: Scope | undefined;
  #own: ((scope: Scope | undefined) => object | undefined) | undefined;

  constructor(readonly host: Element) {
    super();
  }

  get model(): object | string | undefined {
    return this.#model;
  }

  set model(model: object | string | undefined | null) {
    if (model === this.#model) return;
    this.#model = model === '' ? undefined : (model ?? undefined);
    this.#root = undefined;
    this.trigger();
  }

  get path(): string | undefined {
    return this.#path;
  }

  set path(path: string | undefined | null) {
    if (path === this.#path) return;
    this.#path = path ?? undefined;
    try {
      this.keys = parsePath(path ?? '');
    } catch (error) {
      this.keys = undefined;
      complain(this.host, error);
    }
  }

  get keys(): Keys | undefined {
    return this.#keys;
  }

  /** Sets the steps directly, as when they come from a control's name. */
  set keys(keys: Keys | undefined) {
    this.#keys = keys;
    this.#root = undefined;
    this.trigger();
  }

  /** Supplies a model of the element's own, for when it is given none. */
  set own(supply: (scope: Scope | undefined) => object | undefined) {
    this.#own = supply;
  }

  get scope(): Scope | undefined {
    this.track();
    return this.#scope;
  }

  get hasModel(): boolean {
    return this.#model !== undefined || this.#own?.(this.scope) !== undefined;
  }

  connect(): void {
    const scope = findScope(this.host);
    if (scope === this.#scope) return;
    this.#scope = scope;
    this.trigger();
  }

  disconnect(): void {
    dropDoubt(this.host);
  }

  /** The value, or `MISSING` if the model lacks it, or `UNBOUND` if there is no model. */
  read(): unknown {
    const start = this.#start();
    const value = start ? start.scope.value : UNBOUND;
    return start && value !== UNBOUND ? readPath(value, start.keys) : UNBOUND;
  }

  place(): Place | undefined {
    const start = this.#start();
    const place = start?.scope.place;
    return place && { model: place.model, keys: [...place.keys, ...start.keys] };
  }

  /** Writes the value, or removes it if that is `MISSING`. Throws if the model refuses. */
  write(value: unknown): void {
    const place = this.place();
    if (!place) throw new Error('There is no model to write to.');
    writePath(place.model, place.keys, value);
  }

  /** Warns later if there is still no model, or, given a `remedy`, no value. */
  expect(remedy?: string): void {
    if (!this.host.isConnected) return;
    doubt(this.host, () => {
      const value = this.read();
      const model = this.#model;
      if (value === MISSING && remedy) return `The model has no "${this.#path ?? ''}". ${remedy}`;
      // A scope that waits for its model warns for everything inside it.
      if (value !== UNBOUND || !this.#keys || this.#scope === INERT) return undefined;
      if (typeof model === 'string')
        return `No model is named "${model}". Call defineModel() with that name.`;
      if (this.#scope) {
        return this.#start()
          ? undefined
          : `"${this.#path ?? ''}" starts from something that is not around it.`;
      }
      return 'It has no model. Set one, or put it in a <bound-scope> that has one.';
    });
  }

  #start(): { scope: Scope; keys: Keys } | undefined {
    let scope = this.scope;
    const keys = this.#keys;
    if (!keys || scope === INERT) return undefined;
    let used = 0;
    for (let next; (next = jump(scope, keys[used])) !== null; used++) scope = next;
    if (used) return scope && { scope, keys: keys.slice(used) };
    if (this.#model !== undefined) {
      const model = this.#resolve(this.#model, keys);
      return model && { scope: rootScope(model), keys };
    }
    const own = this.#own?.(scope);
    return own ? { scope: rootScope(own), keys } : scope && { scope, keys };
  }

  #resolve(model: object | string, keys: Keys): object | undefined {
    if (typeof model === 'string') return getModel(model);
    if (!this.#root) {
      try {
        assertObservable(model);
      } catch (error) {
        complain(this.host, error);
      }
      this.#root = isObject(model) ? adopt(model, keys[0]) : undefined;
    }
    return this.#root;
  }
}
