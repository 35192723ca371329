// The keys of an object that its schema does not name: they can be added, renamed and removed.
import { ParseFailure } from '../../controls/control.js';
import { MISSING } from '../../models/access.js';
import { isRecord, toText } from '../../models/kinds.js';
import { toRaw } from '../../models/observed.js';
import { formatPath } from '../../models/path.js';
import { snapshot } from '../../models/snapshot.js';
import { presentKeys, toJson } from '../../schema/json.js';
import type { Shape } from '../../schema/shape.js';
import {
  about,
  button,
  focusIn,
  nested,
  planRefusal,
  showApart,
  suggesting,
  unsupported,
} from './items.js';
import { isNoun, nounOf } from './labels.js';
import type { Item } from './patch.js';
import { stable, type Decided, type MapEntry, type Planner, type Surface } from './plan.js';
import { leastFields } from './size.js';
import { idOf, isReachable, newItemOf, type Spot } from './spot.js';

let serials = 0;

const patternsOf = ({ parts }: Shape) =>
  parts
    .flatMap(({ patternProperties = {} }) => Object.values(patternProperties))
    .filter(({ never }) => !never);

const restOf = ({ parts }: Shape) =>
  parts.flatMap((part) => part.additionalProperties ?? part.unevaluatedProperties ?? []);

const namesOf = ({ shapes, parts }: Shape) =>
  shapes.of(parts.flatMap(({ propertyNames }) => propertyNames ?? []));

/** Whether the schema invites keys of the user's own. One that is silent does so only if it names none. */
export function isMap(shape: Shape): boolean {
  const rest = restOf(shape);
  if (patternsOf(shape).length) return true;
  if (rest.some(({ never }) => never)) return false;
  return rest.length > 0 || !(shape.get('properties') ?? shape.possibleKeys().size);
}

/** The shape of an entry's value. While its name fits no pattern, it is edited as if it did. */
function valueShape({ shape }: Spot, key: string): Shape {
  const own = shape.property(key);
  if (own.schemas.length && !own.get('never')) return own;
  const like = shape.possibleKeys().get(key) ?? patternsOf(shape)[0];
  return shape.shapes.of(like ? [like] : []);
}

/** The shape that an entry is shown in. A valid value that came with a name of no pattern may be anything. */
function entryShape(surface: Surface, spot: Spot, entry: MapEntry): Shape {
  const [own, like] = [spot.shape.property(entry.key), valueShape(spot, entry.key)];
  if (own === like || own.get('never')) return like;
  const isFree = stable(() => {
    const json = toJson(surface.read([...spot.keys, entry.key]));
    const came = !surface.editing && entry.state === 'labelled' && json !== undefined;
    return (entry.isFree ||= came && !like.accepts(json));
  });
  return isFree ? own : like;
}

/** The keys that need an entry: in a map, where they are forbidden, or left by another branch. */
function extraKeys(surface: Surface, { keys, shape, tags }: Decided): string[] {
  const showsAll = isMap(shape) || restOf(shape).length > 0;
  const possible = shape.possibleKeys();
  const forbidden = new Set([...shape.keys].filter((key) => shape.property(key).get('never')));
  const isExtra = (key: string) =>
    shape.keys.has(key) || tags.has(key)
      ? forbidden.has(key)
      : (showsAll || possible.has(key)) && !(!keys.length && surface.isForeign(key));
  const text = stable(() => {
    const value = surface.read(keys);
    const found = isRecord(value) ? presentKeys(value).filter(isExtra) : [];
    return JSON.stringify(found);
  });
  return JSON.parse(text) as string[];
}

function nameField({ surface, say }: Planner, spot: Decided, entry: MapEntry): Item {
  const pathOf = (key: string) => [...spot.keys, key];
  const read = (reading: unknown) => {
    const name = toText(reading);
    if (name === entry.key) return name;
    if (!name) return new ParseFailure(say('schemaRequired'));
    if (!isReachable(pathOf(name))) return new ParseFailure(say('schemaBadName'));
    const isTaken =
      spot.shape.keys.has(name) || spot.tags.has(name) || surface.read(pathOf(name)) !== MISSING;
    return isTaken ? new ParseFailure(say('schemaNameTaken')) : name;
  };
  const rename = (name: unknown) => {
    const [from, to] = [pathOf(entry.key), pathOf(toText(name))];
    if (name === entry.key || read(name) !== name) return;
    surface.claim(to);
    surface.edit(spot, () => {
      surface.write(to, toRaw(surface.read(from)));
      surface.write(from, MISSING);
      entry.key = toText(name);
      // Its fields must not see their value go.
      if (entry.element) entry.element.path = formatPath(to);
    });
  };
  const error = () => {
    const message = surface.errorAt('name', idOf(pathOf(entry.key)));
    return entry.state === 'added' && !entry.key ? say('schemaRequired') : message;
  };
  return {
    key: `name ${entry.serial}`,
    tag: 'bound-text-field',
    attributes: {
      label: say('schemaName'),
      required: true,
      readonly: spot.readonly,
      autocapitalize: 'off',
    },
    update(element) {
      showApart(element, entry.key, { read, error }, rename);
    },
  };
}

function planEntry(planner: Planner, spot: Decided, entry: MapEntry): Item {
  const { surface, plan, say } = planner;
  const { readonly } = spot;
  const keys = [...spot.keys, entry.key];
  const title = entry.key || say('schemaItem');
  if (!isReachable(keys)) return unsupported(planner, { ...spot, keys, label: title }, entry.key);
  const hasNameField = entry.state !== 'labelled';
  const label = hasNameField ? say('schemaValue') : title;
  const name = `entry ${entry.serial}`;
  const shape = entryShape(surface, spot, entry);
  const value = nested(planner, name, keys, { shape, label, readonly, role: 'entry' });
  const update = (element: HTMLElement) => value.update?.((entry.element = element));
  const rename = () => {
    entry.state = 'renaming';
    surface.replan();
  };
  const remove = () => {
    surface.edit({ ...spot, keys, parent: spot }, () => {
      surface.write(keys, MISSING);
    });
  };
  if (hasNameField) plan.names.add(idOf(keys));
  plan.targets.set(idOf(keys), { label: title, by: 'nested' });
  if (surface.isWhole && !spot.keys.length) plan.paths.push(keys);
  const buttons = [
    button(
      'rename',
      say('schemaRename'),
      about(say, title, 'schemaRename', hasNameField),
      rename,
      focusIn,
    ),
    button('remove', say('remove'), about(say, title, 'remove'), remove),
  ];
  return {
    key: name,
    tag: 'div',
    attributes: { 'data-bound-entry': '' },
    content: [
      ...(hasNameField
        ? [suggesting(planner, nameField(planner, spot, entry), namesOf(spot.shape))]
        : []),
      { ...value, update },
      ...(readonly ? [] : buttons),
    ],
  };
}

function addButton({ surface, say }: Planner, spot: Decided, entries: MapEntry[]): Item {
  const keys = [...spot.keys, ''];
  const shape = valueShape(spot, '');
  const noun = nounOf(shape);
  const max = spot.shape.get('maxProperties') ?? namesOf(spot.shape).options?.length;
  const isFull =
    max !== undefined &&
    stable(() => {
      const value = surface.read(spot.keys);
      return isRecord(value) && presentKeys(value).length >= max;
    });
  // The new entry is in the data at once, under the empty name, so there is one such at a time.
  const add = () => {
    if (surface.read(keys) !== MISSING) return;
    const inner: Spot = { ...spot, keys, shape, role: 'item', parent: spot };
    surface.claim(keys);
    surface.edit(inner, () => {
      entries.push({ serial: serials++, key: '', state: 'added' });
      surface.write(keys, snapshot(newItemOf(inner)));
    });
  };
  const focusName = () => {
    focusIn(entries.find(({ key }) => !key)?.element?.parentElement);
  };
  const text = isNoun(noun) ? say('add', noun) : say('schemaAddEntry');
  return button('add', text, { hidden: spot.readonly || isFull }, add, focusName);
}

export function planMap(planner: Planner, spot: Decided): Item[] {
  const { surface, plan } = planner;
  const keys = new Set(extraKeys(surface, spot));
  const open = isMap(spot.shape);
  if (!open && !keys.size) return [];
  // At the top of a model, `*` stands for the keys that only the store knows of yet.
  if (open) plan.paths.push(surface.isWhole && !spot.keys.length ? ['*'] : spot.keys);
  const refusal = planRefusal(planner, spot, keys.size, leastFields(valueShape(spot, '')));
  if (refusal) return [refusal];
  const entries = surface.memory(`entries ${idOf(spot.keys)}`, (): MapEntry[] => []);
  const kept = entries.filter(({ key }) => keys.delete(key));
  entries.splice(
    0,
    Infinity,
    ...kept,
    ...[...keys].map((key) => ({ serial: serials++, key, state: 'labelled' as const })),
  );
  const items = entries.map((entry) => planEntry(planner, spot, entry));
  return open ? [...items, addButton(planner, spot, entries)] : items;
}
