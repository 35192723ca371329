import { MISSING } from '../../models/access.js';
import { isArray } from '../../models/kinds.js';
import { formatPath } from '../../models/path.js';
import { snapshot } from '../../models/snapshot.js';
import { capitalize, titleOf } from '../../schema/titles.js';
import { about, button, focusIn, nested, planRefusal } from './items.js';
import { isNoun, nounOf } from './labels.js';
import type { Item } from './patch.js';
import { stable, type Part, type Planner } from './plan.js';
import { leastFields } from './size.js';
import { idOf, itemOf, newItemOf, tupleLength, type Spot } from './spot.js';

/** The members of a tuple, each with fields of its own. */
function planMembers(planner: Planner, spot: Spot, length: number | undefined): Item[] {
  const { plan, say } = planner;
  const least = spot.shape.get('minItems') ?? 0;
  return Array.from({ length: tupleLength(spot.shape) }, (_, index) => {
    const member = itemOf(spot, index);
    const label = capitalize(
      titleOf(member.shape) ?? say('schemaNumbered', say('schemaItem'), index + 1),
    );
    if (length !== undefined && index >= length && index < least)
      plan.gaps.push({ keys: member.keys, value: newItemOf(member) });
    const live = length !== undefined && index < Math.max(least, length);
    return planner.spot({ ...member, label }, live);
  }).flat();
}

/** The items after a tuple's members, which a `<bound-list>` could not leave out. */
function planRest(planner: Planner, spot: Spot, part: Part, length: number): Item[] {
  const { surface, plan, say } = planner;
  const start = tupleLength(spot.shape);
  return Array.from({ length: length - start }, (_, at) => {
    const item = itemOf(spot, start + at);
    const id = idOf(item.keys);
    const label = say('schemaNumbered', part.label, start + at + 1);
    const remove = () => {
      surface.edit(item, () => {
        surface.write(item.keys, MISSING);
      });
    };
    plan.targets.set(id, { label, by: 'nested' });
    const content = [
      nested(planner, id, item.keys, { ...part, label, role: 'entry' }),
      button('remove', say('remove'), about(say, label, 'remove', spot.readonly), remove),
    ];
    return { key: id, tag: 'div', attributes: { 'data-bound-entry': '' }, content };
  });
}

function planRows(planner: Planner, spot: Spot, part: Part): Item {
  const { surface, plan } = planner;
  const id = idOf(spot.keys);
  plan.targets.set(id, { label: spot.label, by: 'rows' });
  // Each row renders itself, so a recursive schema goes only as deep as its data.
  const row = { key: '', tag: 'div', content: [nested(planner, `rows ${id}`, [], part)] };
  return {
    key: 'rows',
    tag: 'bound-list',
    attributes: { path: formatPath(spot.keys) },
    content: [{ key: '', tag: 'template', content: [row] }],
    click(event) {
      const pressed = event.target as HTMLElement;
      // The list may have gone with its last row, but the event still knows its way.
      const path = event.composedPath();
      const around = path[path.indexOf(event.currentTarget as Element) + 1] as Element;
      if (!pressed.dataset.boundAction) return;
      // The list has acted. What follows from that is still to do.
      surface.edit(itemOf(spot, 0), () => undefined);
      if (pressed.hidden) focusIn(pressed.parentElement, 'button');
      if (!around.matches(':focus-within')) focusIn(around, ':scope>button');
    },
  };
}

/** The content of an array's group: a tuple's members, its rows, and the button that adds one. */
export function planList(planner: Planner, spot: Spot): Item[] {
  const { surface, plan, say } = planner;
  const { keys, shape } = spot;
  const length = stable(() => {
    const value = surface.read(keys);
    return isArray(value) ? value.length : undefined;
  });
  const size = length ?? 0;
  const members = tupleLength(shape);
  const next = itemOf(spot, Math.max(members, size));
  plan.paths.push(keys);
  const refusal = planRefusal(planner, spot, size - members, leastFields(next.shape));
  if (refusal) return [refusal];

  // The label of a row or entry is a number or a key, and no word for what it holds.
  const noun = [nounOf(next.shape), members || spot.role === 'item' ? '' : spot.label].find(isNoun);
  const part: Part = {
    shape: next.shape.get('never') ? shape.shapes.of([]) : next.shape,
    label: capitalize(noun ?? say('schemaItem')),
    readonly: next.readonly,
    role: 'row',
    removable: !spot.readonly && (spot.role === 'optional' || size > (shape.get('minItems') ?? 0)),
    movable: !spot.readonly,
  };
  const items = members
    ? [...planMembers(planner, spot, length), ...planRest(planner, spot, part, size)]
    : size
      ? [planRows(planner, spot, part)]
      : [];
  const grows = !next.shape.get('never') && (!members || next.shape.schemas.length > 0);
  const hidden =
    spot.readonly || !grows || Math.max(members, size) >= (shape.get('maxItems') ?? Infinity);
  const add = () => {
    // The list may have changed since this plan was made.
    const value = surface.read(keys);
    const item = itemOf(spot, Math.max(members, isArray(value) ? value.length : 0));
    surface.edit(item, () => {
      surface.write(item.keys, snapshot(newItemOf(item)));
    });
  };
  const focusRow = (around: Element) => {
    const rows = around.querySelectorAll(':scope>[data-bound-entry],:scope>*>[data-bound-row]');
    focusIn(rows[rows.length - 1]);
  };
  return [
    ...items,
    button('add', noun ? say('add', noun) : say('schemaAddItem'), { hidden }, add, focusRow),
  ];
}

/** The buttons of the row at `index`. Its `<bound-list>` acts on them. */
export function rowButtons(
  { say }: Planner,
  part: Part,
  label: string,
  index: number,
  isLast: boolean,
): Item {
  const buttons = [
    ['up', 'moveUp', part.movable && index > 0],
    ['down', 'moveDown', part.movable && !isLast],
    ['remove', 'remove', part.removable],
  ] as const;
  const content = buttons.map(([action, name, useful]) => ({
    key: action,
    tag: 'button',
    attributes: {
      type: 'button',
      'data-bound-action': action,
      ...about(say, label, name, !useful),
    },
    content: say(name),
  }));
  return { key: 'buttons', tag: 'div', attributes: { 'data-bound-buttons': '' }, content };
}
