// Two list boxes that options are moved between. Only the page can move one, so without an adapter
// a draft can only tell the user which ones had moved.
import { encode } from '../../stores/codec.js';
import type { DraftControl } from './control.js';
import { controlOf } from './native.js';

/** The options that each list has been seen with. */
const had = new WeakMap<Element, Set<string>>();

const nameOf = ({ value, label }: HTMLOptionElement) => `${value}\n${label}`;

function remember(list: HTMLSelectElement): void {
  const names = had.get(list) ?? new Set();
  for (const option of list.options) names.add(nameOf(option));
  had.set(list, names);
}

/** For each list, a control whose value is the options that it shares with another list's past. */
export function moveControls(lists: HTMLSelectElement[]): DraftControl[] {
  if (lists.length < 2) return [];
  lists.forEach(remember);
  return lists.map((list, at) => {
    const neighbours = [lists[at - 1], lists[at + 1]];
    const hasMoved = (option: HTMLOptionElement) =>
      neighbours.some((other) => other && had.get(other)?.has(nameOf(option)));
    const { name, label } = controlOf(list);
    const read = () => encode([...list.options].filter(hasMoved).map((option) => option.label));
    return { name, label, elements: [], variant: 'moves', unkept: true, read, write: () => false };
  });
}
