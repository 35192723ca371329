// A remote search, a dialog or a new tag adds an option that the server's markup will not have.
import { decode, encode } from '../../stores/codec.js';
import type { Edit } from '../storage/format.js';
import type { DraftControl } from './control.js';

/** The values that the page itself has listed in each select. */
const listed = new WeakMap<Element, Set<string>>();
const added = new WeakSet<Element>();

function selectOf(control: DraftControl): HTMLSelectElement | undefined {
  const [select] = control.elements;
  return 'offers' in control && select instanceof HTMLSelectElement ? select : undefined;
}

/** Takes the options of a select as the page's own: those that it has at first, or `again` those of now. */
export function noteOptions(select: HTMLSelectElement, again = false): void {
  if (!again && listed.has(select)) return;
  const own = [...select.options].filter((option) => !added.has(option));
  listed.set(select, new Set(own.map(({ value }) => value)));
}

/** The chosen options that the user's action has brought, if there are any. */
export function broughtOptions(control: DraftControl): Edit['options'] {
  const select = selectOf(control);
  const own = select && listed.get(select);
  const brought = [...(select?.selectedOptions ?? [])].filter(({ value }) => !own?.has(value));
  return brought.length ? brought.map(({ value, label }) => [value, label]) : undefined;
}

/** The options to add for the control to take the edit. There are none if another is missing too. */
export function lackingOptions(control: DraftControl, edit: Edit): NonNullable<Edit['options']> {
  const select = selectOf(control);
  if (!select || !edit.options) return [];
  const missing = new Set([decode(edit.value)].flat());
  for (const { value } of select.options) missing.delete(value);
  const lacking = edit.options.filter(([value]) => missing.has(value));
  return lacking.length === missing.size ? lacking : [];
}

export function addOptions(control: DraftControl, edit: Edit): void {
  for (const [value, text] of lackingOptions(control, edit)) {
    const option = new Option(text, value);
    added.add(option);
    selectOf(control)?.add(option);
  }
}

/** Whether a browser would refill the edit's control with this value. It skips options that are missing. */
export const isRefillOf = (edit: Edit, value: string): boolean =>
  edit.value === value ||
  (!!edit.options &&
    [decode(value)].flat().every((each) => !each || edit.value.includes(encode(each))));
