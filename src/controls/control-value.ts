import type { PathBinding } from '../binding/path-binding.js';
import { UNBOUND, type Place } from '../binding/scope.js';
import { logOnce } from '../dom/log.js';
import type { Secrecy } from '../dom/secrets.js';
import { MISSING, orUndefined, readPath, writePath } from '../models/access.js';
import { isArray, isObject } from '../models/kinds.js';
import type { Keys } from '../models/path.js';
import { factoryAt } from '../models/types.js';
import type { ControlSession } from './control-session.js';
import type { Control } from './control.js';
import { NamePath } from './names.js';
import { remember } from './readings.js';

/** Removes up to `levels` of the objects around a place, as far as they are empty. */
function removeEmptyParents(place: Place | undefined, levels: number): void {
  for (let level = 1; place && level <= levels; level++) {
    const path = place.keys.slice(0, -level);
    if (!Object.keys(readPath(place.model, path) ?? {}).length)
      writePath(place.model, path, MISSING);
  }
}

/** At a key that `defineTypes` gave a type such as Decimal, text becomes one. Throws if it cannot. */
function withType(place: Place | undefined, value: unknown): unknown {
  if (!place || (typeof value !== 'string' && typeof value !== 'number')) return value;
  const holder = readPath(place.model, place.keys.slice(0, -1));
  const factory = isObject(holder) && factoryAt(holder, place.keys.at(-1));
  if (!factory) return value;
  return value === '' ? null : factory(value);
}

/**
 * Who holds a control's value:
 * - `unbound`: the control itself, for want of a path or a model.
 * - `bound`: a model.
 * - `rejected`: the control itself, since its form's model cannot hold that path.
 */
type Link = 'unbound' | 'bound' | 'rejected';

/** Reads and writes a control's value, wherever that is kept. It knows nothing of the screen. */
export class ControlValue {
  readonly name: NamePath;
  session: ControlSession | undefined;
  /** Where the value is in its form's data. */
  path: Keys | undefined;
  readonly #source: PathBinding;
  readonly #control: Control;
  #link: Link = 'unbound';
  #own: unknown = MISSING;
  /** Once secret, always secret, so a show-password toggle changes nothing. A guess may be withdrawn. */
  #secrecy: Secrecy | undefined;

  constructor(source: PathBinding, control: Control) {
    this.#source = source;
    this.#control = control;
    this.name = new NamePath(source);
  }

  get bound(): boolean {
    return this.#link === 'bound';
  }

  get secrecy(): Secrecy | undefined {
    const secrecy =
      this.#secrecy === 'declared' ? 'declared' : (this.#control.secrecy ?? this.#secrecy);
    const overridden =
      secrecy && this.path && this.session?.secrets.applies(this.path, secrecy) === false;
    return overridden ? undefined : secrecy;
  }

  /** Observable while bound. */
  read(): unknown {
    const value = this.name.bindable && this.#link !== 'rejected' ? this.#source.read() : UNBOUND;
    if (value !== UNBOUND && (value !== MISSING || this.session)) return orUndefined(value);
    return this.#own === MISSING ? this.#control.initial() : this.#own;
  }

  /** Throws if the model refuses. */
  write(given: unknown): void {
    // A frozen list could not be observed.
    const value = isArray(given) && Object.isFrozen(given) ? [...given] : given;
    const { rules } = this.#control;
    const commit = (next: unknown) => {
      this.#source.write(withType(this.#source.place(), next));
    };
    const write = () => {
      if (rules) rules.write(value, commit);
      else commit(value);
    };
    const { secrecy } = this;
    if (!this.bound) this.#own = value;
    else if (this.session && secrecy) this.session.secrets.write(secrecy, write);
    else write();
  }

  /** Returns a function that puts back just what the model holds now, be that nothing or a `null` parent. */
  checkpoint(): () => void {
    const value = this.#source.read();
    const copy = remember(value);
    const place = value === MISSING ? this.#source.place() : undefined;
    const levelsToNull = place?.keys.findIndex(
      (_, level) => readPath(place.model, place.keys.slice(0, -level - 1)) === null,
    );
    return () => {
      this.write(remember(copy));
      if (levelsToNull !== undefined && levelsToNull >= 0) this.#restoreNull(levelsToNull + 1);
    };
  }

  /** Forgets the value that the control holds by itself. */
  clearOwn(): void {
    this.#own = MISSING;
  }

  /** Takes a place in a form's data, or none. What a script set before that is the default. */
  moveTo(
    session: ControlSession | undefined,
    path: Keys | undefined,
    edited: boolean,
    check: (path: Keys, value: unknown) => void,
  ): void {
    this.session = session;
    this.path = path;
    if (this.#link === 'rejected') this.#link = 'unbound';
    if (!path) return;
    try {
      const present = this.#source.read();
      check(path, present);
      // Finding a default is costly, and a row that moves needs none.
      const initial = present === MISSING ? this.#default(edited) : MISSING;
      session?.join(path, initial, this.#noteSecrecy(), this.#control.passive);
      // The store may have one value in place of the list.
      if (this.name.isItem && path.at(-1) === 0 && !this.secrecy)
        session?.join(path.slice(0, -1), MISSING);
    } catch (error) {
      logOnce(this.#control.element, error, 'warn');
      this.#link = 'rejected';
      this.path = undefined;
    }
  }

  /** Notes whether a model has come or gone. */
  updateLink(): void {
    if (this.#link === 'rejected') return;
    const { bindable } = this.name;
    this.#link = bindable && this.#source.read() !== UNBOUND ? 'bound' : 'unbound';
    if (bindable && !this.bound) this.#source.expect();
  }

  /** Keeps the path out of the store, if the control has turned into a secret. */
  updateSecrecy(): void {
    const secrecy = this.#noteSecrecy();
    if (this.path && secrecy) this.session?.secrets.add(this.path, secrecy, false);
  }

  updateDefault(): void {
    if (this.path) this.session?.updateDefault(this.path, this.#default.bind(this, false));
  }

  #noteSecrecy(): Secrecy | undefined {
    const { secrecy } = this;
    if (secrecy !== 'guessed') this.#secrecy = secrecy;
    return secrecy;
  }

  /** The parent that many levels up was `null`, and is so again if nothing else was entered in it. */
  #restoreNull(levels: number): void {
    const place = this.#source.place();
    if (!place) return;
    removeEmptyParents(place, levels - 1);
    const path = place.keys.slice(0, -levels);
    if (!Object.keys(readPath(place.model, path) ?? {}).length) writePath(place.model, path, null);
  }

  #default(edited: boolean): unknown {
    if (this.#control.rules) return MISSING;
    return this.#own === MISSING || edited ? this.#control.initial() : this.#own;
  }
}
