// A place in the data that has fields, and what it holds while the user has entered nothing.
import { MISSING } from '../../models/access.js';
import { isRecord } from '../../models/kinds.js';
import { formatPath, parsePath, type Keys } from '../../models/path.js';
import type { Shape } from '../../schema/shape.js';
import { capitalize, humanize, titleOf } from '../../schema/titles.js';
import { unionsOf } from '../../schema/unions.js';

export interface Spot {
  /** From the value of the element that renders it. */
  keys: Keys;
  shape: Shape;
  label: string;
  /** An `item` of a list or map is there until it is removed, however empty. */
  role: 'required' | 'optional' | 'item';
  readonly: boolean;
  /** The object or tuple that it is in. */
  parent?: Spot;
}

/** Tells one path from every other, whether its indexes are numbers or text. */
export const idOf = (keys: Keys): string => JSON.stringify(keys.map(String));

/** Whether a path can name these keys. None leads to a prototype, or is a step such as `$root`. */
export function isReachable(keys: Keys): boolean {
  try {
    parsePath(formatPath(keys));
    return !/^\$(parent|form|root|item|index)$/.test(String(keys[0]));
  } catch {
    return false;
  }
}

/** The spot of a whole schema. */
export function rootOf(shape: Shape): Spot {
  const label = capitalize(titleOf(shape) ?? shape.get('title') ?? '');
  return { keys: [], shape, label, role: 'required', readonly: !!shape.get('readOnly') };
}

/** The spot of one key of an object. */
export function propertyOf(parent: Spot, key: string): Spot {
  const shape = parent.shape.property(key);
  return {
    keys: [...parent.keys, key],
    shape,
    label: capitalize(titleOf(shape) ?? humanize(key)),
    role: parent.shape.required.has(key) ? 'required' : 'optional',
    readonly: parent.readonly || !!shape.get('readOnly'),
    parent,
  };
}

/** The spot of one item of an array. */
export function itemOf(parent: Spot, index: number): Spot {
  const shape = parent.shape.item(index);
  const readonly = parent.readonly || !!shape.get('readOnly');
  return { keys: [...parent.keys, index], shape, label: '', role: 'item', readonly, parent };
}

/** The default, unless that would make invalid a form that could do without it. */
export function defaultOf({ shape, role }: Spot): unknown {
  const value = shape.get('default');
  if (value === undefined) return MISSING;
  return (role !== 'optional' && value !== null) || shape.accepts(value) ? value : MISSING;
}

/** The number of items in a tuple, or 0 for a list. */
export const tupleLength = ({ parts }: Shape): number =>
  Math.max(0, ...parts.map(({ prefixItems = [] }) => prefixItems.length));

/** An empty value of the shape's own kind, where that is how its fields look when left alone. */
function emptyOf(shape: Shape): unknown {
  if (shape.options) return MISSING;
  if (shape.is('array')) return [];
  if (shape.is('boolean')) return false;
  const needsChoice = !shape.keys.size && unionsOf(shape).some(({ tag }) => !tag);
  return shape.is('object') && !needsChoice ? {} : MISSING;
}

/** What a spot holds when the user has emptied it. */
export function blankOf({ shape, role }: Spot): unknown {
  const fallback = shape.get('default');
  // Left out, a key would stand for its default, which is not what is on screen.
  if (role === 'optional' && fallback === undefined) return MISSING;
  const empty = emptyOf(shape);
  const staysEmpty = shape.is('array') ? fallback !== null : isRecord(fallback) && isRecord(empty);
  if (staysEmpty && shape.accepts(empty)) return empty;
  if (shape.accepts(null) && shape.kinds) return null;
  const isText = !shape.options && !!shape.kinds?.includes('string');
  if (role === 'item') return empty !== MISSING ? empty : isText ? '' : null;
  if (role === 'required' && empty !== MISSING) return empty;
  const mayBeEmpty =
    role === 'optional' ||
    shape.get('minLength') === 0 ||
    [fallback, ...shape.constants()].includes('');
  return isText && mayBeEmpty && shape.accepts('') ? '' : MISSING;
}

/** What a required key gets while it is absent: the value that its untouched fields show. */
export function fillerOf(spot: Spot): unknown {
  const [only, other] = spot.shape.options ?? [];
  const blank = blankOf(spot);
  // A constant `true` is a consent, which only the user can give.
  return only && !other && blank !== null && only.value !== true ? only.value : blank;
}

/** The value of a new row or entry. */
export function newItemOf(spot: Spot): unknown {
  const own = defaultOf(spot);
  if (own !== MISSING && own !== null) return own;
  const empty = emptyOf(spot.shape);
  return isRecord(empty) ? empty : fillerOf(spot);
}
