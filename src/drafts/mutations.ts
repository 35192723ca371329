import { attributeOf, contains } from '../dom/dom.js';
import { encode } from '../stores/codec.js';
import { passwords } from './controls/collect.js';
import type { Entries } from './entries.js';

/** The attributes that say what a control is, whether it is kept, what it was given, and its language. */
export const WATCHED = (
  'name id type form autocomplete required data-draft data-transient ' +
  'disabled readonly multiple value lang'
).split(' ');

/** What a batch of mutations means for a form. */
export interface Changes {
  /** Its controls are others, or are known by other keys. */
  structure: boolean;
  /** A control has new markup: the server's value again, or other options. */
  markup: boolean;
  /** Anything else in it has been redrawn. */
  text: boolean;
  /** Elements have come or gone. */
  elements: boolean;
  /** The selects that have other options. */
  selects: Set<HTMLSelectElement>;
}

const isElement = (node: Node) => node instanceof Element;

export function changesOf(records: MutationRecord[], form: Element, entries: Entries): Changes {
  const selects = new Set<HTMLSelectElement>();
  const changes = { structure: false, markup: false, text: false, elements: false, selects };
  const done = new Map<Node, string[]>();
  for (const { target, attributeName: name, oldValue, addedNodes, removedNodes } of records) {
    const inside = contains(form, target);
    if (!name) {
      changes.elements ||= [...addedNodes, ...removedNodes].some(isElement);
      changes.text ||= inside;
      const select = target instanceof HTMLOptGroupElement ? target.parentNode : target;
      if (select instanceof HTMLSelectElement && entries.of(select)) selects.add(select);
      changes.markup ||= selects.size > 0;
      continue;
    }
    const element = target as HTMLInputElement;
    if (name === 'type' && oldValue === 'password') passwords.add(element);
    const concerns = inside || name === 'form' || element.form === form || contains(element, form);
    // React takes a name away and puts it back on every key, so only the first old value counts.
    const names = done.get(target) ?? [];
    if (!concerns || names.includes(name)) continue;
    done.set(target, [...names, name]);
    const changed = oldValue !== attributeOf(element, name);
    if (name !== 'value') {
      changes.structure ||= changed;
    } else if (/^(checkbox|radio|hidden)$/.test(element.type)) {
      // A row's id says which record it is. An editor's hidden input changes with every key.
      changes.structure ||=
        changed && (element.type !== 'hidden' || /id|pk|key/i.test(element.name));
    } else {
      // Markup that follows the typing, as React's does, has always had the value that was seen.
      const entry = entries.of(element);
      changes.markup ||=
        !!entry &&
        entry.seen !== encode(oldValue ?? '') &&
        entry.seen !== entries.read(entry.control);
    }
  }
  if (changes.elements && entries.outdated) changes.structure = changes.markup = true;
  return changes;
}
