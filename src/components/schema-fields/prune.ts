// An optional object or array is there only while it holds something.
import { MISSING } from '../../models/access.js';
import { isArray, isEmpty, isRecord } from '../../models/kinds.js';
import { equal, snapshot } from '../../models/snapshot.js';
import { toJson } from '../../schema/json.js';
import { kindOf, type Shape } from '../../schema/shape.js';
import type { Surface } from './plan.js';
import { blankOf, idOf, itemOf, newItemOf, tupleLength, type Spot } from './spot.js';

/** Whether a value is no more than what its fields hold when they are left alone. */
function isUntouched(shape: Shape, json: unknown): boolean {
  const fallback = shape.get('default');
  if (isEmpty(json) || equal(json, fallback)) return true;
  if (shape.options) return shape.options.length === 1 && json !== true;
  if (isRecord(json))
    return Object.entries(json).every(
      ([key, value]) => shape.keys.has(key) && isUntouched(shape.property(key), value),
    );
  if (isArray(json))
    return (
      json.length <= tupleLength(shape) &&
      json.every((item, at) => isUntouched(shape.item(at), item))
    );
  return json === false && fallback !== true;
}

/** Makes the containers around a spot as it is edited, and takes them away when they are emptied. */
export class Containers {
  readonly #surface: Surface;
  /** The ids of those that an edit brought into being. */
  readonly #made = new Set<string>();

  constructor(surface: Surface) {
    this.#surface = surface;
  }

  /** Makes room for a value: an array has no holes, so the members before it must be there. */
  prepare({ parent, keys }: Spot): void {
    if (!parent) return;
    const surface = this.#surface;
    const index = keys.at(-1);
    this.prepare(parent);
    if (!kindOf(surface.read(parent.keys))) this.#made.add(idOf(parent.keys));
    if (typeof index !== 'number') return;
    if (!isArray(surface.read(parent.keys))) surface.write(parent.keys, []);
    for (let at = (surface.read(parent.keys) as unknown[]).length; at < index; at++)
      surface.write([...parent.keys, at], snapshot(newItemOf(itemOf(parent, at))));
  }

  /** Runs after an edit at `spot`. What the user has just entered or added stays, even a default. */
  prune(spot: Spot): void {
    const own = toJson(this.#surface.read(spot.keys));
    const isEmptied = isEmpty(own) || own === false || equal(own, []);
    if (own !== undefined && !(isEmptied && (spot.role !== 'item' || this.#isMember(spot)))) return;
    for (let around = spot.parent; around; around = around.parent) {
      this.#trimTuple(around);
      if (around.keys.length && around.role !== 'item') this.#dropIfSpent(around);
    }
  }

  #dropIfSpent(spot: Spot): void {
    const blank = blankOf(spot);
    if (blank !== MISSING && blank !== null) return;
    const json = toJson(this.#surface.read(spot.keys));
    if (!kindOf(json) || !isUntouched(spot.shape, json)) return;
    // What was loaded, and is valid without what has been removed, is still the user's data.
    const isOurs = this.#made.delete(idOf(spot.keys));
    if (isOurs || equal(json, {}) || !spot.shape.accepts(json))
      this.#surface.write(spot.keys, blank);
  }

  #isMember({ parent, keys }: Spot): boolean {
    const index = keys.at(-1);
    return !!parent && typeof index === 'number' && index < tupleLength(parent.shape);
  }

  /** Drops the blank members at the end of a tuple that may be shorter and cannot hold them. */
  #trimTuple({ keys, shape }: Spot): void {
    const json = this.#surface.read(keys);
    if (!isArray(json) || json.length > tupleLength(shape)) return;
    for (let at = json.length - 1; at >= (shape.get('minItems') ?? 0); at--) {
      if (!isEmpty(json[at]) || shape.item(at).accepts(json[at])) return;
      this.#surface.write([...keys, at], MISSING);
    }
  }
}
