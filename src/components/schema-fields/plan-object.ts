import { MISSING } from '../../models/access.js';
import { isRecord } from '../../models/kinds.js';
import { snapshot } from '../../models/snapshot.js';
import type { Shape } from '../../schema/shape.js';
import { capitalize, humanize, titleOf } from '../../schema/titles.js';
import type { Union } from '../../schema/unions.js';
import { select } from './field-for.js';
import { about, button, focusIn, nested, unsupported } from './items.js';
import { isNoun } from './labels.js';
import type { Item } from './patch.js';
import { stable, type Decided, type Planner } from './plan.js';
import { planField } from './plan-field.js';
import { planMap } from './plan-map.js';
import { isRecursive } from './size.js';
import { blankOf, defaultOf, fillerOf, idOf, isReachable, propertyOf, type Spot } from './spot.js';

/** One level of a recursive object, or the button that opens it. */
function planLevel(planner: Planner, spot: Spot): Item[] {
  const { surface, plan, say } = planner;
  const { keys, label, shape, readonly } = spot;
  const id = idOf(keys);
  const isThere = stable(() => (surface.read(keys) ?? MISSING) !== MISSING);
  const noun = isNoun(label) ? label : humanize(String(keys.at(-1)));
  const open = () => {
    const own = defaultOf(spot);
    surface.edit(spot, () => {
      surface.write(keys, isRecord(own) ? snapshot(own) : shape.is('array') ? [] : {});
    });
  };
  const close = () => {
    surface.edit(spot, () => {
      surface.write(keys, blankOf(spot) === null ? null : MISSING);
    });
  };
  planner.count(1);
  plan.paths.push(keys);
  plan.targets.set(id, { label, by: isThere ? 'nested' : 'none' });
  const toggle = isThere
    ? button('remove', say('remove'), about(say, label, 'remove', readonly), close, focusIn)
    : button('open', say('add', noun), { hidden: readonly }, open, focusIn);
  const level = isThere
    ? [nested(planner, id, keys, { shape, label, readonly, role: 'entry' })]
    : [];
  return [
    { key: id, tag: 'div', attributes: { 'data-bound-level': '' }, content: [...level, toggle] },
  ];
}

/** The field that says which branch an object is in. It offers every branch's tag. */
function planTag(
  planner: Planner,
  base: Spot,
  spot: Spot,
  { tag, branches }: Union,
  live: boolean,
): Item {
  const key = String(spot.keys.at(-1));
  const declared = base.shape.keys.has(key);
  const own = (declared ? base.shape : (branches[0] as Shape)).property(key);
  const options = (tag?.options ?? []).map((option) => ({
    ...option,
    title: option.title ?? own.options?.find(({ value }) => value === option.value)?.title,
  }));
  const label = capitalize((declared && titleOf(own)) || humanize(key));
  const role = declared && !base.shape.required.has(key) ? 'optional' : 'required';
  const shape = declared ? own : own.shapes.of([]);
  // A value that leads to no branch is the schema's to refuse or allow.
  const others =
    (declared &&
      own.options?.filter(({ value }) => !options.some((each) => each.value === value))) ||
    [];
  return planField(planner, { ...spot, shape, label, role }, select([...options, ...others]), live);
}

function planProperty(planner: Planner, spot: Spot, live: boolean): Item[] {
  const { surface, plan } = planner;
  const { keys, shape, role } = spot;
  const hasLevels = isRecursive(shape);
  const filler = live && role === 'required' ? fillerOf(spot) : MISSING;
  // A required level would need another inside it, without end.
  const fills = filler !== MISSING && (!hasLevels || filler === null);
  if (fills && stable(() => surface.read(keys) === MISSING))
    plan.gaps.push({ keys, value: filler });
  return hasLevels ? planLevel(planner, spot) : planner.spot(spot, live);
}

/** The fields of an object. `base` is its spot before any branch was added. */
export function planObject(planner: Planner, base: Spot, spot: Decided, wanted: boolean): Item[] {
  const { surface, plan } = planner;
  const live = stable(() => isRecord(surface.read(spot.keys)));
  if (live) plan.objects.push(spot);
  const keys = new Set([...base.shape.keys, ...spot.tags.keys(), ...spot.shape.keys]);
  const spots = [...keys].map((key) => [key, propertyOf(spot, key)] as const);
  const uses = new Map<string, number>();
  for (const [, { label }] of spots) uses.set(label, (uses.get(label) ?? 0) + 1);
  const items = spots.flatMap(([key, inner]) => {
    // A title that several keys share is that of their type, and does not tell them apart.
    if (uses.get(inner.label) !== 1) inner.label = humanize(key);
    const union = spot.tags.get(key);
    if (!isReachable(inner.keys)) return unsupported(planner, { ...inner, label: key }, key);
    if (union) return planTag(planner, base, inner, union, live || wanted);
    if (inner.shape.get('never')) return [];
    return planner.attempt(inner, () => planProperty(planner, inner, live));
  });
  return [...items, ...planMap(planner, spot)];
}
