// What fields ask the browser to keep for Back. Firefox files that by a field's place in its form at
// the time of its upgrade, which two fields may have had, and then keeps only the later one's. So a
// state says whose it is, and as the page goes, the last field takes everyone's along.
import { inDocumentOrder } from '../dom/dom.js';
import { isArray } from '../models/kinds.js';
import { onPage } from '../page/presence.js';
import { decode, encode } from '../stores/codec.js';

type KeptValue = [owner: string, value: string];

export interface BackStateField {
  readonly element: Element;
  /** What is worth keeping, if anything. */
  backValue(): { value: unknown } | undefined;
  setBackState(state: string): void;
  refill(value: unknown): void;
}

const fields = new Set<BackStateField>();
/** The values that came with another field's state, for fields that are yet to upgrade. */
const waiting = new Map<string, string>();

const ownerOf = ({ element }: BackStateField) =>
  [element.localName, element.getAttribute('name'), element.id].join();

function keptValuesOf(field: BackStateField): KeptValue[] {
  const kept = field.backValue();
  try {
    return kept ? [[ownerOf(field), encode(kept.value)]] : [];
  } catch {
    // A choice may be an object with a cycle.
    return [];
  }
}

export const backStateOf = (field: BackStateField): string => JSON.stringify(keptValuesOf(field));

function onPageHide({ persisted }: PageTransitionEvent): void {
  const all = persisted ? [] : [...fields].sort((a, b) => inDocumentOrder(a.element, b.element));
  const last = all.pop();
  if (!last) return;
  // Fields that cannot be told apart, as in rows, are left to the browser.
  const counts = new Map<string, number>();
  for (const owner of [...all, last].map(ownerOf)) counts.set(owner, (counts.get(owner) ?? 0) + 1);
  const others = all.flatMap(keptValuesOf).filter(([owner]) => counts.get(owner) === 1);
  last.setBackState(JSON.stringify([...keptValuesOf(last), ...others]));
}

function deliver(field: BackStateField): void {
  const text = waiting.get(ownerOf(field));
  if (text !== undefined && waiting.delete(ownerOf(field))) field.refill(decode(text));
}

export function restoreBackState(field: BackStateField, state: string): void {
  const kept: unknown = JSON.parse(state || '[]');
  const values = isArray(kept) ? (kept.filter(isArray) as KeptValue[]) : [];
  for (const [owner, text] of values) waiting.set(owner, text);
  deliver(field);
  if (waiting.size) fields.forEach(deliver);
}

export function addBackStateField(field: BackStateField): void {
  if (!fields.size) onPage('gone', onPageHide);
  fields.add(field);
  if (waiting.size) deliver(field);
}

export function removeBackStateField(field: BackStateField): void {
  fields.delete(field);
}
