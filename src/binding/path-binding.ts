import { readPath, writePath } from '../models/access.js';
import { Atom } from '../models/graph.js';
import { isObject } from '../models/kinds.js';
import { adopt, assertObservable } from '../models/observable.js';
import { parsePath, type Keys } from '../models/path.js';
import { getModel } from '../models/registry.js';
import { logOnce } from '../dom/log.js';
import { findScope, INERT, UNBOUND, type Place, type Scope } from './scope.js';
import { countJumps, NO_KEYS, rootScope, startOf } from './scope-path.js';
import { lacks, warnOnceShown } from './wrong-path.js';

/** The member that holds an element's binding. No member of a subclass can collide with a symbol. */
export const BINDING = Symbol();

/**
 * Turns an element's `model`, `path` and position into a value. It holds the model that was given,
 * the steps of the path, and the scope around the element. It keeps no value of its own.
 *
 * 1. Setting `path` parses it, and `connect` finds the scope. Each of these, and a new `model`, has
 *    whoever read the binding run again.
 * 2. `read` and `place` pick where to start: the scope that `$parent` or the like jumps to, or else
 *    the element's own model, or else the scope around it.
 * 3. `read` follows the remaining steps from there, observably. `write` follows the same steps from
 *    the root of the model.
 */
export class PathBinding extends Atom {
  /** Supplies a model of the element's own, for when it is given none. */
  own: ((scope: Scope | undefined) => object | undefined) | undefined;
  #model: object | string | undefined;
  /** The scope of `#model`, once that is there. */
  #root: Scope | undefined;
  #path: string | undefined;
  /** `undefined` if the path is malformed. */
  #keys: Keys | undefined = NO_KEYS;
  /** The steps after the last jump. */
  #rest = NO_KEYS;
  #scope: Scope | undefined;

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
      logOnce(this.host, error);
    }
  }

  get keys(): Keys | undefined {
    return this.#keys;
  }

  /** Sets the steps directly, as when they come from a control's name. */
  set keys(keys: Keys | undefined) {
    const jumps = keys ? countJumps(keys) : 0;
    this.#keys = keys;
    this.#rest = (jumps ? keys?.slice(jumps) : keys) ?? NO_KEYS;
    this.#root = undefined;
    this.trigger();
  }

  get scope(): Scope | undefined {
    this.track();
    return this.#scope;
  }

  get hasModel(): boolean {
    return this.#model !== undefined || this.own?.(this.scope) !== undefined;
  }

  connect(scope = findScope(this.host)): void {
    if (scope === this.#scope) return;
    this.#scope = scope;
    this.trigger();
  }

  /** The value, or `MISSING` if the model lacks it, or `UNBOUND` if there is no model. */
  read(): unknown {
    const scope = this.#start();
    const value = scope ? scope.value : UNBOUND;
    return value === UNBOUND ? value : readPath(value, this.#rest);
  }

  place(): Place | undefined {
    const place = this.#start()?.place;
    return place && { model: place.model, keys: place.keys.concat(this.#rest) };
  }

  /** Writes the value, or removes it if that is `MISSING`. Throws if the model refuses. */
  write(value: unknown): void {
    const place = this.place();
    if (!place) throw new Error('There is no model to write to.');
    writePath(place.model, place.keys, value);
  }

  /** Reads, and warns later of a model or a path that stays missing. */
  readExpected(remedy = 'Check the path.'): unknown {
    const value = this.read();
    if (typeof value === 'symbol') this.expect(remedy);
    return value;
  }

  /** Warns later if there is still no model, or, given a `remedy`, if that lacks the path. */
  expect(remedy?: string): void {
    if (!this.host.isConnected) return;
    warnOnceShown(this.host, () => {
      const value = this.read();
      const model = this.#model;
      const keys = this.#keys;
      if (!keys) return undefined;
      if (remedy && lacks(this.#start(), keys))
        return `The model has no "${this.#path ?? ''}". ${remedy}`;
      // A scope that waits for its model warns for everything inside it.
      if (value !== UNBOUND || this.#scope === INERT) return undefined;
      if (typeof model === 'string') return `No model is named "${model}". Call defineModel().`;
      if (this.#scope) {
        return this.#start()
          ? undefined
          : `"${this.#path ?? ''}" has nothing around it to start from.`;
      }
      return 'It has no model. Set one, or put it in a scope.';
    });
  }

  /** The scope that the steps after any `$parent` and the like lead from. */
  #start(): Scope | undefined {
    const { scope } = this;
    const keys = this.#keys;
    if (!keys || scope === INERT) return undefined;
    if (keys !== this.#rest) return startOf(scope, keys);
    if (this.#model !== undefined) return (this.#root ??= this.#resolve(this.#model, keys));
    const own = this.own?.(scope);
    return own ? rootScope(own) : scope;
  }

  #resolve(given: object | string, keys: Keys): Scope | undefined {
    const named = typeof given === 'string';
    try {
      if (!named) assertObservable(given);
    } catch (error) {
      logOnce(this.host, error);
    }
    const model = named ? getModel(given) : isObject(given) && adopt(given, keys[0]);
    return model ? rootScope(model) : undefined;
  }
}
