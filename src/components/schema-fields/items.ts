// The small items that every shape uses.
import { FIELD, type ValueRules } from '../../controls/control.js';
import type { Attributes } from '../../element/markup.js';
import { BoundField } from '../../fields/bound-field.js';
import { flushDeferred } from '../../models/graph.js';
import { toText } from '../../models/kinds.js';
import { observable } from '../../models/observable.js';
import { formatPath, type Keys } from '../../models/path.js';
import type { Shape } from '../../schema/shape.js';
import type { MessageName, Say } from './labels.js';
import type { Item } from './patch.js';
import { MAX_FIELDS, type Part, type Planner } from './plan.js';
import { idOf, type Spot } from './spot.js';

export const note = (key: string, content: string): Item => ({
  key: `note ${key}`,
  tag: 'p',
  attributes: { role: 'note' },
  content,
});

/** Names what cannot be edited, and keeps its data in the form. */
export function unsupported({ say }: Planner, { keys, label }: Spot, cause: string): Item {
  return note(idOf(keys), say('unsupported', label || say('schemaForm'), cause));
}

export const tooLarge = (say: Say): string => say('schemaTooLarge', MAX_FIELDS);

/** A note in place of rows that could not all be shown. It comes before any of them is made. */
export function planRefusal(
  planner: Planner,
  spot: Spot,
  rows: number,
  fieldsInEach: number,
): Item | undefined {
  return rows * fieldsInEach > MAX_FIELDS
    ? unsupported(planner, spot, tooLarge(planner.say))
    : undefined;
}

export function focusIn(root: Element | null | undefined, selector = '[label],button'): void {
  for (const element of root?.querySelectorAll<HTMLElement>(selector) ?? []) {
    // In Firefox, a button that has just been hidden still has the focus.
    if (element.hidden) continue;
    element.focus();
    if (element.matches(':focus')) return;
  }
}

/** The attributes of a button that acts on one of many like things, and so must say on which. */
export const about = (
  say: Say,
  thing: string,
  action: MessageName,
  hidden = false,
): Attributes => ({
  'aria-label': say('schemaAbout', thing, say(action)),
  title: say(action),
  hidden,
});

/**
 * A button whose `act` changes the data. Once the page shows that, `then` moves the focus. Without
 * it, the button has gone along with its parent, and the focus stays nearby.
 */
export function button(
  action: string,
  content: string,
  attributes: Attributes,
  act: () => void,
  then?: (around: Element) => void,
): Item {
  return {
    key: action,
    tag: 'button',
    attributes: { type: 'button', 'data-bound-action': action, ...attributes },
    content,
    click(event) {
      // A list further out must not act on it too.
      event.preventDefault();
      const around = (event.currentTarget as Element).parentElement as Element;
      const outer = around.parentElement;
      act();
      flushDeferred();
      if (then) then(around);
      else focusIn(outer, ':scope>button,:scope>[label]');
    },
  };
}

/** A fieldset with a place for its own errors. The form itself, which has no label, needs none. */
export function group({ plan, surface }: Planner, spot: Spot, content: Item[]): Item[] {
  const { label, shape } = spot;
  const id = idOf(spot.keys);
  const description = shape.get('description');
  if (!plan.targets.has(id) || plan.targets.get(id)?.by === 'none')
    plan.targets.set(id, { label, by: 'group' });
  const error: Item = {
    key: 'error',
    tag: 'p',
    attributes: {
      'data-bound-problem': '',
      tabindex: -1,
      'aria-live': 'polite',
      title: label || undefined,
    },
    update(element) {
      surface.showGroupError(spot, element);
    },
  };
  const items = [
    ...(description ? [{ key: 'about', tag: 'p', content: description }] : []),
    error,
    ...content,
  ];
  if (!label) return items;
  return [
    {
      key: id,
      tag: 'fieldset',
      content: [{ key: '', tag: 'legend', content: label }, ...items],
    },
  ];
}

/** A `<bound-schema-fields>` that renders a part at `keys`, as the scope of that part's fields. */
export function nested({ surface }: Planner, name: string, keys: Keys, part: Part): Item {
  return {
    key: name,
    tag: 'bound-schema-fields',
    attributes: { path: formatPath(keys) },
    update(element) {
      Object.assign(element, { schema: surface.standIn(name, part) });
    },
  };
}

let lists = 0;

/** Has a text field suggest the constants of a shape, which the user could not guess. */
export function suggesting({ surface }: Planner, field: Item, shape: Shape): Item {
  const values =
    field.tag === 'bound-text-field' ? shape.constants().map(toText).filter(Boolean) : [];
  if (!values.length) return field;
  const id = surface.memory(`list ${field.key}`, () => `bound-suggestions-${lists++}`);
  const content = values.map((value, at) => ({
    key: `${at}`,
    tag: 'option',
    attributes: { value },
  }));
  return {
    ...field,
    attributes: { ...field.attributes, list: id },
    content: [{ key: '', tag: 'datalist', attributes: { id }, content }],
  };
}

/** Sets up a field that shows `value` and is no part of the data, such as a chooser. */
export function showApart(
  field: HTMLElement,
  value: unknown,
  rules: Partial<ValueRules>,
  act: (value: unknown) => void,
): void {
  if (!(field instanceof BoundField)) return;
  field[FIELD].rules = {
    read: (reading) => reading,
    show: (shown) => shown,
    write(entered, commit) {
      commit(entered);
      act(entered);
    },
    error: () => '',
    ...rules,
  };
  field.path = '$shown';
  Object.assign((field.model ??= observable({})), { $shown: value });
}
