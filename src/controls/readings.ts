// How to weigh what a control reads as against what a model holds.
import { convert } from '../models/convert.js';
import { computed } from '../models/graph.js';
import { toRaw } from '../models/observed.js';
import { equal } from '../models/snapshot.js';
import { isArray, isEmpty, isValueObject, toText } from '../models/kinds.js';
import type { Control } from './control.js';

const copies = new WeakMap<object, { readonly value: unknown }>();

/**
 * A list may change in place, so what is remembered of one is a copy. All the checkboxes of a
 * model's list share one, which is frozen.
 */
export function remember(value: unknown): unknown {
  if (!isArray(value)) return value;
  if (toRaw(value) === value) return [...value];
  const copy = copies.get(value) ?? computed(() => Object.freeze([...value]));
  copies.set(value, copy);
  return copy.value;
}

/** Ticks have no order of their own, so the same ones in another order are the same. */
export function isSameChoice(a: unknown, b: unknown): boolean {
  if (!isArray(a) || !isArray(b) || a.length !== b.length) return equal(a, b);
  // In order, each item is found at once.
  const sorted = (list: unknown[]) => list.toSorted((x, y) => (toText(x) < toText(y) ? -1 : 1));
  const rest = sorted(b);
  return sorted(a)
    .reverse()
    .every((item) => {
      const at = rest.findLastIndex((other) => equal(item, other));
      return at >= 0 && rest.splice(at, 1).length > 0;
    });
}

/**
 * What the model should hold in place of `value`: that in the control's type, as `12` for `"12"`, or
 * the text of a hidden input, unless that is empty or says the same.
 */
export function suitedValue(control: Control, value: unknown): unknown {
  if (!control.pageOwned) return convert(value, control.type ?? '');
  const text = control.read();
  const agrees = value !== undefined && (isEmpty(text) || toText(text) === toText(value));
  return agrees ? value : text;
}

/** A value such as a Decimal is shown as its JSON, which unlike typed text has only one reading. */
export function valueToShow({ type = '' }: Control, value: unknown): unknown {
  if (!isValueObject(value)) return convert(value, type);
  const json = value.toJSON();
  return type === 'number' && String(Number(json)) === json ? Number(json) : convert(json, type);
}
