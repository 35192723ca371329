import { isArray, isRecord, type Key } from '../../models/kinds.js';
import { HOLE } from '../html/server-tags.js';
import type { PageScripts } from '../scripts/page-scripts.js';
import { DataShape } from './data-shape.js';
import { isIndex, UNKNOWN, type Shape } from './shape.js';
import { shapesOf } from './type-shape.js';

/** What may be at one place in a model, and the way there. */
export interface Value {
  readonly shapes: readonly Shape[];
  readonly holder?: Value;
  /** The step from the holder. An item of a list has none. */
  readonly key?: Key;
  /** What to call a model in a message. */
  readonly title?: string;
  /** The markup leaves open whether this is the right value at all. */
  readonly isDoubtful?: boolean;
}

export const ANYTHING: Value = { shapes: [UNKNOWN] };

export const isUnknown = ({ shapes }: Value): boolean =>
  shapes.some(({ kind }) => kind === 'unknown');

/** For thousands of keys, this is many times as fast as `flat`. */
const joined = (lists: string[][]) => ([] as string[]).concat(...lists);

/** The value and those that hold it, nearest first. */
const wayTo = (value: Value): Value[] => [value, ...(value.holder ? wayTo(value.holder) : [])];

/**
 * The models of one page. Their shapes come from the scripts' types. JSON children and a form's
 * controls declare more, and that is kept here beside the type that it is added to, so it is found
 * by whichever path leads to that type.
 */
export class Values {
  readonly #scripts: PageScripts;
  readonly #added = new Map<object, DataShape>();

  constructor(scripts: PageScripts) {
    this.#scripts = scripts;
  }

  /** What a step leads to, or nothing if no shape has it. One member of a union is enough. */
  member(holder: Value, key: Key): Value | undefined {
    const own = this.#shapesOf(holder).flatMap((shape) => shape.member(key) ?? []);
    const shapes = own.length > 0 ? own : this.#inHeirs(holder, key);
    if (shapes.length === 0) return undefined;
    const mayBeOther = holder.shapes.some(
      (shape) => shape.kind === 'unknown' && !shape.member(key),
    );
    return { shapes: [...new Set(shapes), ...(mayBeOther ? [UNKNOWN] : [])], holder, key };
  }

  items(holder: Value): Value {
    const shapes = this.#shapesOf(holder).flatMap((shape) =>
      shape.kind === 'list' ? shape.items() : shape.kind === 'unknown' ? UNKNOWN : [],
    );
    return { shapes: shapes.length > 0 ? [...new Set(shapes)] : [UNKNOWN], holder };
  }

  keys(value: Value): string[] {
    return joined(this.#shapesOf(value).map((shape) => shape.keys()));
  }

  /** Those of its keys that no control has made up. */
  givenKeys(value: Value): string[] {
    return joined(
      this.#shapesOf(value).map((shape) =>
        shape instanceof DataShape ? [...shape.given] : shape.keys(),
      ),
    );
  }

  /** Makes a step exist, as JSON or a control does. */
  declare(holder: Value, key: Key, by: 'data' | 'control'): Value {
    let found = this.member(holder, key);
    if (!found) {
      const shape = Object.assign(new DataShape(), { isFromControl: true });
      for (const data of this.#dataOf(holder)) {
        if (isIndex(key) && by === 'control' && data.members.size === 0) data.item = shape;
        else data.members.set(String(key), shape);
      }
      found = this.member(holder, key) ?? ANYTHING;
    }
    if (by === 'control') return found;
    for (const data of this.#dataOf(holder)) data.given.add(String(key));
    for (const shape of found.shapes) if (shape instanceof DataShape) shape.isFromControl = false;
    return found;
  }

  /** Makes a value a list, unless a type says what it is. */
  declareItems(list: Value): Value {
    for (const shape of list.shapes) if (shape instanceof DataShape) shape.item ??= new DataShape();
    return this.items(list);
  }

  /** Declares all that is in the JSON. The items of a list share one shape. */
  fill(value: Value, json: unknown): void {
    if (isArray(json)) {
      const items = this.declareItems(value);
      for (const item of json) this.fill(items, item);
    } else if (isRecord(json)) {
      for (const [key, member] of Object.entries(json)) {
        if (key.includes(HOLE)) this.open(value);
        else this.fill(this.declare(value, key, 'data'), member);
      }
    } else if (json !== null) {
      for (const shape of value.shapes) {
        if (shape instanceof DataShape && shape.sample !== 'text')
          shape.sample = typeof json === 'string' ? 'text' : 'plain';
      }
    }
  }

  /** Notes that a value, and all inside it, may hold more than the page shows. */
  open(value: Value): void {
    for (const data of this.#dataOf(value)) data.isOpen = true;
  }

  /** Whether only the page's controls say that this value exists. */
  isFromControl({ shapes }: Value): boolean {
    return shapes.every((shape) => shape instanceof DataShape && shape.isFromControl);
  }

  /** Whether a first value stands for the type, so that the page may be written for a fuller one. */
  isInferred(value: Value): boolean {
    const verdicts = wayTo(value).flatMap(({ shapes }) => shapes.map((each) => each.isInferred));
    return verdicts.find((each) => each !== undefined) ?? false;
  }

  /** Whether a script gives some object this key, where no type would tell us which. */
  mayGain(value: Value, key: Key): boolean {
    return this.isInferred(value) && this.#scripts.growth.added.has(String(key));
  }

  /** Whether the value can have nothing but what its shapes have. `besides` leaves controls out of it. */
  isCertain(value: Value, besides?: 'controls'): boolean {
    const { growth } = this.#scripts;
    const isInferred = this.isInferred(value);
    const changed = isInferred ? [growth.retyped, growth.reshaped] : [growth.retyped];
    const isChanged = (mark: unknown) => changed.some((marks) => marks.has(mark));
    const isOpen = (shape: Shape) => shape instanceof DataShape && shape.isOpen && !besides;
    if (isUnknown(value) || (isInferred && growth.isEverywhere)) return false;
    return !wayTo(value).some(
      (each) =>
        !!each.isDoubtful ||
        isChanged(each.key) ||
        this.#shapesOf(each).some((shape) => isOpen(shape) || isChanged(shape.identity)),
    );
  }

  #shapesOf({ shapes }: Value): Shape[] {
    return shapes.flatMap((shape) => {
      const added = this.#added.get(shape.identity);
      return added ? [shape, added] : shape;
    });
  }

  /** HTML has no casts, so a list of `Shape` may show the `radius` of a `Circle`. */
  #inHeirs({ shapes }: Value, key: Key): Shape[] {
    const scripts = this.#scripts;
    return shapes
      .flatMap(({ identity }) => scripts.heirsOf(identity))
      .flatMap((type) => shapesOf(scripts.project, type))
      .flatMap((shape) => shape.member(key) ?? []);
  }

  /** Where the page's declarations for a value go. */
  #dataOf({ shapes }: Value): DataShape[] {
    return shapes.flatMap((shape) => {
      if (shape instanceof DataShape) return shape;
      if (shape.kind !== 'object') return [];
      const added = this.#added.get(shape.identity) ?? new DataShape();
      this.#added.set(shape.identity, added);
      return added;
    });
  }
}

const KINDS = { list: 'a list', text: 'text', plain: 'no object', function: 'a function' };

/** What a message calls a value: by its type's name, or else by the way to it. */
export function describe(value: Value): string {
  const { shapes, holder, key, title = 'The model' } = value;
  const names = new Set(shapes.map(({ name }) => name));
  if (!names.has(undefined) && names.size <= 3) return [...names].join(' | ');
  if (key === undefined || isIndex(key)) {
    return holder?.key === undefined ? (holder ? 'An item' : title) : `An item of "${holder.key}"`;
  }
  const [kind, other] = new Set(shapes.map((shape) => shape.kind));
  const what = other ? undefined : (KINDS as Partial<Record<string, string>>)[kind ?? ''];
  return what ? `"${key}" is ${what}, and` : `"${key}"`;
}
