import { MISSING, orUndefined, readKey, writeKey } from '../../models/access.js';
import { toTyped } from '../../models/assign.js';
import { toRaw } from '../../models/observed.js';
import { equal, snapshot } from '../../models/snapshot.js';
import { presentKeys, toJson } from '../../schema/json.js';
import type { Shape } from '../../schema/shape.js';
import type { Decided, Surface } from './plan.js';
import { defaultOf, isReachable, propertyOf } from './spot.js';

interface Aside {
  key: string;
  /** That of the object while the key was in it. */
  shape: Shape;
  value: unknown;
}

const declares = (shape: Shape, key: string) =>
  shape.keys.has(key) && !shape.property(key).get('never');

/** Whether two shapes describe the same field, though one may add rules to it. */
const overlap = (a: Shape, b: Shape) => a === b || a.parts.some((part) => b.parts.includes(part));

/**
 * Keeps one object in step with its fields, as branches and conditions come and go. A new field
 * gets its default. The value of one that the user has made go is put aside until it is back.
 */
export class ObjectKeeper {
  readonly #surface: Surface;
  #holder: object | undefined;
  #spot: Decided | undefined;
  #aside: Aside[] = [];
  /** The defaults that were given here. One that is untouched is nobody's data. */
  readonly #given = new Map<string, unknown>();

  constructor(surface: Surface) {
    this.#surface = surface;
  }

  follow(holder: object, spot: Decided): void {
    const byUser = this.#surface.editing;
    const before = toRaw(holder) === this.#holder ? this.#spot : undefined;
    this.#holder = toRaw(holder);
    this.#spot = spot;
    if (before?.shape === spot.shape) return;
    if (before) this.#takeLeavers(holder, before, spot, byUser);
    else this.#given.clear();
    if (byUser) this.#restore(holder, spot.shape, before?.shape);
    if (!before && !byUser) this.#aside = [];
    for (const key of spot.shape.keys) {
      if (!isReachable([...spot.keys, key])) continue;
      const property = propertyOf(spot, key);
      const value = defaultOf(property);
      const held = readKey(holder, key);
      // With a store, a key that another branch took away holds `undefined`.
      const isAbsent = held === MISSING || (held === undefined && byUser && before);
      if (value === MISSING || !isAbsent) continue;
      // A default that the user has emptied stays so.
      if (
        before?.shape.keys.has(key) &&
        equal(value, defaultOf(propertyOf(before, key))) &&
        overlap(before.shape.property(key), property.shape)
      )
        continue;
      this.give(holder, key, value);
    }
  }

  give(holder: object, key: string, value: unknown): void {
    this.#given.set(key, value);
    writeKey(holder, key, toTyped(holder, key, snapshot(value)));
  }

  #takeLeavers(holder: object, before: Decided, now: Decided, byUser: boolean): void {
    for (const key of presentKeys(holder)) {
      if (now.tags.has(key) || !isReachable([...now.keys, key])) continue;
      const value = readKey(holder, key);
      const untouched = this.#given.has(key) && equal(value, this.#given.get(key));
      if (!(byUser || untouched) || this.#stays(key, value, before.shape, now.shape, untouched))
        continue;
      if (!untouched) this.#aside.push({ key, shape: before.shape, value: toRaw(value) });
      this.#given.delete(key);
      writeKey(holder, key, untouched ? MISSING : this.#surface.absence([...now.keys, key]));
    }
  }

  /** A value goes on into another branch's field of the same name only if that can take it. */
  #stays(key: string, value: unknown, before: Shape, now: Shape, untouched: boolean): boolean {
    const [was, is] = [before.property(key), now.property(key)];
    if (declares(before, key) && !declares(now, key)) return false;
    if (!was.schemas.length || overlap(was, is)) return true;
    const hasOwn = this.#aside.some(
      (each) => each.key === key && overlap(each.shape.property(key), is),
    );
    return !untouched && !hasOwn && declares(now, key) && is.accepts(toJson(value));
  }

  #restore(holder: object, now: Shape, before = now): void {
    const isOwn = ({ key, shape }: Aside) =>
      declares(shape, key) === declares(now, key) &&
      overlap(shape.property(key), now.property(key));
    // A value goes along as well by way of a branch that has no field for it.
    const fits = ({ key, value }: Aside) =>
      !declares(before, key) && declares(now, key) && now.property(key).accepts(toJson(value));
    const latest = [...this.#aside].reverse();
    for (const each of [...latest.filter(isOwn), ...latest.filter(fits)]) {
      if (orUndefined(readKey(holder, each.key)) !== undefined) continue;
      this.#aside = this.#aside.filter((other) => other !== each);
      writeKey(holder, each.key, each.value);
    }
  }
}
