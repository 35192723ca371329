// A remote search, a dialog or a new tag adds an option that the server's markup will not have.
import { decode, encode } from '../../stores/codec.js';
import type { Edit } from '../storage/format.js';
import type { DraftControl } from './control.js';

const added = new WeakSet<Element>();

function selectOf(control: DraftControl): HTMLSelectElement | undefined {
  const [select] = control.elements;
  return 'offers' in control && select instanceof HTMLSelectElement ? select : undefined;
}

/** The values of a select's options, but for those that we have added. */
export function listedOptions(control: DraftControl): Set<string> | undefined {
  const select = selectOf(control);
  const own = select && [...select.options].filter((option) => !added.has(option));
  return own && new Set(own.map(({ value }) => value));
}

/** The chosen options that the user's action has brought, if the page has `listed` only others. */
export function broughtOptions(entry: {
  control: DraftControl;
  listed?: Set<string>;
}): Edit['options'] {
  const select = selectOf(entry.control);
  const brought = [...(select?.selectedOptions ?? [])].filter(
    ({ value }) => !entry.listed?.has(value),
  );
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
