import { batch, isTracking, untracked } from './graph.js';
import { classGetters, describe, isObject, isRecord, prototypeOf, type Fields } from './kinds.js';
import { wrapAt } from './observable.js';
import { KEYS, Observed, RAW, states, toRaw } from './observed.js';

/** Read by every getter and woken by every setter, since they may share private state. */
export const PRIVATE_STATE = Symbol();

/** Stands for "whether `key` is there", which a new value does not change. */
export const presenceOf = (key: PropertyKey): PropertyKey =>
  typeof key === 'symbol' ? key : `\0${key}`;

/** The accessor that we put on the object itself, so that direct reads and writes are seen. */
interface Interceptor {
  get: (this: unknown) => unknown;
  set?: (this: unknown, value: unknown) => void;
  /** Present for a field, and not for a getter. */
  value?: unknown;
  /** Present for a getter: the one that the user wrote. */
  written?: Partial<Interceptor>;
  /** The key is bound but not written yet, or was deleted. */
  absent?: boolean;
}

/** A plain object behind a proxy, or a class instance observed in place, or a plain one with both. */
export class ObservedObject extends Observed<Fields> {
  /** Present if the object is observed in place. */
  interceptors: Map<PropertyKey, Interceptor> | undefined = undefined;

  /** From now on, sees direct writes to each property that is intercepted or watched. */
  adopt(): this {
    if (!this.interceptors && !Object.isSealed(this.raw)) {
      this.interceptors = new Map();
      const { raw } = this;
      if (this.observable === raw && isRecord(raw)) {
        for (const key of [...Object.keys(raw), ...classGetters(raw)]) this.intercept(key);
        Reflect.defineProperty(raw, RAW, { value: this.unwrap() });
      }
    }
    return this;
  }

  intercept(key: PropertyKey): Interceptor | undefined {
    const { raw, interceptors } = this;
    if (!interceptors) return undefined;
    const found = describe(raw, key);
    const known = interceptors.get(key);
    if (known && known.get === found?.get) return known;
    interceptors.delete(key);
    const own = Object.hasOwn(raw, key);
    // Methods and constants are left as they are.
    if (found && 'value' in found && !(own && found.writable)) return undefined;
    const interceptor =
      !found || 'value' in found ? this.#field(key, found) : this.#accessor(key, found, own);
    const enumerable = own && found?.enumerable;
    const { get, set } = interceptor;
    if (!Reflect.defineProperty(raw, key, { get, set, enumerable, configurable: true })) return;
    interceptors.set(key, interceptor);
    return interceptor;
  }

  #field(key: PropertyKey, found: PropertyDescriptor | undefined): Interceptor {
    const write = (receiver: unknown, value: unknown) => {
      if (this.isHeir(receiver)) {
        this.#writeToHeir(receiver, key, value);
        return;
      }
      const { value: previous, absent } = interceptor;
      interceptor.value = toRaw(value);
      interceptor.absent = false;
      if (absent) Object.defineProperty(this.raw, key, { enumerable: true });
      this.#reportWrite(key, interceptor.value, previous, absent);
    };
    const interceptor: Interceptor = {
      value: toRaw<unknown>(found?.value),
      absent: !found,
      get: () => {
        this.track(key);
        return wrapAt(this.raw, key, interceptor.value);
      },
      set(value) {
        write(this, value);
      },
    };
    return interceptor;
  }

  #accessor(key: PropertyKey, found: Partial<Interceptor>, own: boolean): Interceptor {
    // A class may get its cache after it has instances.
    const peek = (self: unknown): unknown =>
      toRaw(own ? found.get?.call(self) : Reflect.get(prototypeOf(this.raw) as object, key, self));
    const selfFor = (receiver: unknown) => (this.isHeir(receiver) ? receiver : this.observable);
    const read = (self: unknown) => {
      this.track(key);
      this.track(PRIVATE_STATE);
      return wrapAt(this.raw, key, peek(self));
    };
    const write = (self: unknown, value: unknown) => {
      // A getter may throw until its setter has run.
      const previous = attempt(() => peek(this.observable));
      found.set?.call(self, value);
      this.trigger(PRIVATE_STATE);
      this.#reportWrite(
        key,
        attempt(() => peek(this.observable)),
        previous,
        false,
      );
    };
    return {
      written: found,
      get() {
        return read(selfFor(this));
      },
      set:
        found.set &&
        function (value) {
          batch(() => {
            untracked(() => {
              write(selfFor(this), value);
            });
          });
        },
    };
  }

  /** An object that inherits a key gets one of its own when that is written. */
  #writeToHeir(heir: object, key: PropertyKey, value: unknown): boolean {
    const descriptor = { value, writable: true, enumerable: true, configurable: true };
    const state = states.get(heir);
    return batch(() => {
      // So far, those who read the heir's key were reading ours.
      this.trigger(key);
      if (!(state instanceof ObservedObject)) return Reflect.defineProperty(heir, key, descriptor);
      const defined = state.defineProperty(state.raw, key, descriptor);
      state.intercept(key);
      return defined;
    });
  }

  #reportWrite(key: PropertyKey, value: unknown, previous: unknown, added = false): void {
    if (!added && Object.is(value, previous)) return;
    if (!added && !this.reported) this.trigger(key);
    else
      this.changed(
        { type: 'set', key, value, previous, added },
        added ? [key, presenceOf(key), KEYS] : [key],
      );
  }

  get(raw: Fields, key: PropertyKey, receiver?: unknown): unknown {
    if (key === RAW) return this.unwrap();
    if (this.interceptors && isTracking() && typeof key === 'string' && key !== '__proto__')
      this.intercept(key);
    this.track(key);
    const value: unknown = Reflect.get(
      raw,
      key,
      this.isHeir(receiver) ? receiver : this.observable,
    );
    // A proxy must not disguise the values of an object that was frozen later.
    return isObject(value) && key !== '__proto__' && !Object.isFrozen(raw)
      ? wrapAt(raw, key, value)
      : value;
  }

  set(raw: Fields, key: PropertyKey, value: unknown, receiver?: unknown): boolean {
    if (this.isHeir(receiver)) {
      const writable = describe(raw, key)?.writable;
      return writable
        ? this.#writeToHeir(receiver, key, value)
        : Reflect.set(raw, key, value, receiver);
    }
    if (key === '__proto__') return false;
    const found = Object.getOwnPropertyDescriptor(raw, key);
    if (found && !('value' in found)) this.adopt();
    if (this.interceptors && this.intercept(key)) return Reflect.set(raw, key, value);
    const next = toRaw(value);
    if (found?.writable) raw[key] = next;
    else if (!Reflect.set(raw, key, next)) return false;
    this.#reportWrite(key, next, toRaw<unknown>(found?.value), !found);
    return true;
  }

  deleteProperty(raw: Fields, key: PropertyKey): boolean {
    if (!Object.hasOwn(raw, key) || this.interceptors?.get(key)?.absent) return true;
    const previous = untracked(() => toRaw(raw[key]));
    if (!Reflect.deleteProperty(raw, key)) return false;
    this.changed({ type: 'delete', key, previous }, [key, presenceOf(key), KEYS]);
    return true;
  }

  defineProperty(raw: Fields, key: PropertyKey, descriptor: PropertyDescriptor): boolean {
    const found = Object.getOwnPropertyDescriptor(raw, key);
    if (!Reflect.defineProperty(raw, key, descriptor)) return false;
    if ('value' in descriptor)
      this.#reportWrite(key, toRaw(descriptor.value), found?.value, !found);
    return true;
  }

  has(raw: Fields, key: PropertyKey): boolean {
    this.track(presenceOf(key));
    return key in raw && !this.interceptors?.get(key)?.absent;
  }

  ownKeys(raw: Fields): (string | symbol)[] {
    this.track(KEYS);
    const keys = Reflect.ownKeys(raw);
    // A proxy may hide a key only while its object can still gain and lose keys.
    const hides = this.interceptors && Object.isExtensible(raw);
    return hides ? keys.filter((key) => !this.interceptors?.get(key)?.absent) : keys;
  }

  getOwnPropertyDescriptor(raw: Fields, key: PropertyKey): PropertyDescriptor | undefined {
    this.track(KEYS);
    return this.interceptors?.get(key)?.absent
      ? undefined
      : Object.getOwnPropertyDescriptor(raw, key);
  }
}

function attempt(read: () => unknown): unknown {
  try {
    return read();
  } catch {
    return undefined;
  }
}
