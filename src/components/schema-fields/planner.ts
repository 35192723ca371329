import type { PathBinding } from '../../binding/path-binding.js';
import { readPath } from '../../models/access.js';
import { isArray } from '../../models/kinds.js';
import { messageOf } from '../../models/report.js';
import { kindOf, type Shape } from '../../schema/shape.js';
import { ofKind, unionsOf } from '../../schema/unions.js';
import { JSON_EDITOR } from './field-for.js';
import { group, note, tooLarge, unsupported } from './items.js';
import type { Say } from './labels.js';
import type { Item } from './patch.js';
import {
  MAX_FIELDS,
  Plan,
  stable,
  TooManyFields,
  type Part,
  type Planner,
  type Surface,
} from './plan.js';
import { decide } from './plan-branches.js';
import { editorFor, planField } from './plan-field.js';
import { planList, rowButtons } from './plan-list.js';
import { planObject } from './plan-object.js';
import { leastFields } from './size.js';
import { idOf, isReachable, type Spot } from './spot.js';

/** Objects that hold only each other multiply without ever coming to a field. */
const MAX_GROUPS = MAX_FIELDS;

const unreadableIn = ({ parts }: Shape) =>
  parts
    .flatMap((part) => [part, part.not, part.if, part.propertyNames])
    .find((part) => part?.unreadable)?.unreadable;

/** Walks a shape along with its data, and hands each spot to the function for its kind. */
class ShapePlanner implements Planner {
  readonly plan = new Plan();
  readonly say: Say;
  readonly #room: number;
  #groups = 0;

  constructor(readonly surface: Surface) {
    this.say = surface.say;
    this.#room = surface.room;
  }

  count(fields: number): void {
    this.plan.fields += fields;
    if (this.plan.fields > this.#room) throw new TooManyFields();
  }

  attempt(spot: Spot, make: () => Item[]): Item[] {
    try {
      return make();
    } catch (error) {
      if (error instanceof TooManyFields) throw error;
      const cause = messageOf(error);
      this.plan.failures.push({ keys: spot.keys, error });
      this.plan.targets.delete(idOf(spot.keys));
      this.#keepWhole(spot);
      return group(this, spot, [
        spot.label ? unsupported(this, spot, cause) : note('', this.say('schemaBroken', cause)),
      ]);
    }
  }

  spot(given: Spot, live: boolean): Item[] {
    const { plan, say } = this;
    const id = idOf(given.keys);
    if (!isReachable(given.keys)) return [unsupported(this, given, 'a path that is too long')];
    plan.targets.set(id, { label: given.label, by: 'none' });
    const { spot, choosers, open } = decide(this, given, live);
    const { shape } = spot;
    if (shape !== given.shape || unionsOf(shape).length || shape.get('if')) this.#keepWhole(given);
    const cause = unreadableIn(shape);
    const notes =
      cause && shape.kinds
        ? [note(id, say('schemaUnchecked', spot.label || say('schemaForm'), cause))]
        : [];
    const frame = (content: Item[]) => {
      if (++this.#groups > MAX_GROUPS) throw new TooManyFields();
      return group(this, given, [...notes, ...choosers, ...content]);
    };
    const single = (item: (inner: Spot) => Item) =>
      choosers.length
        ? frame([item({ ...spot, label: say('schemaValue') })])
        : [item(spot), ...notes];

    if (open && !shape.is('object')) return frame([]);
    if (cause && !shape.kinds) {
      this.#keepWhole(spot);
      return single((inner) => unsupported(this, inner, cause));
    }
    const editor = editorFor(this, spot);
    if (editor) return single((inner) => planField(this, inner, editor, live));
    const kind = stable(() => kindOf(this.surface.read(spot.keys)));
    if (shape.is('array') && (kind ?? 'array') === 'array') return frame(planList(this, spot));
    if (shape.is('object') && (kind ?? 'object') === 'object') {
      const mayGo = spot.role === 'optional' || given.shape.accepts(null);
      if (mayGo) this.#keepWhole(spot);
      const isBare = open && !shape.keys.size;
      return frame(isBare ? [] : planObject(this, given, spot, live && !mayGo));
    }
    // Only `null` is valid, so there is nothing to enter.
    if (shape.kinds?.length === 0 && !kind) return [];
    return single((inner) => planField(this, inner, JSON_EDITOR, live));
  }

  /** The top of a model is no path, so there each key that it may have stands for it. */
  #keepWhole({ keys, shape }: Spot): void {
    const { paths } = this.plan;
    if (keys.length || !this.surface.isWhole) paths.push(keys);
    else for (const key of shape.possibleKeys().keys()) if (isReachable([key])) paths.push([key]);
  }
}

/** The plan for an element's own value. `finish` adds to the items what goes with them. */
export function makePlan(
  surface: Surface,
  root: Spot,
  finish = (_: Planner, items: Item[]) => items,
): Plan {
  const planner = new ShapePlanner(surface);
  const { shape } = root;
  const refuse = (cause: string) => {
    const refusing = new ShapePlanner(surface);
    refusing.plan.paths.push(
      ...(surface.isWhole ? [...shape.keys].map((key) => [key]).filter(isReachable) : [[]]),
    );
    refusing.plan.items = finish(
      refusing,
      group(refusing, { ...root, label: '' }, [unsupported(refusing, root, cause)]),
    );
    return refusing.plan;
  };
  // A whole model cannot be replaced, so it stays the list or the object that it is.
  const kind = surface.isWhole && stable(() => (isArray(surface.read([])) ? 'array' : 'object'));
  if (kind && shape.kinds?.includes(kind) === false)
    return refuse(`type ${shape.kinds.join(', ') || 'null'}, with no path`);
  const spot =
    kind && !shape.is(kind) && (shape.kinds ?? !unreadableIn(shape))
      ? { ...root, shape: shape.with(ofKind(kind)) }
      : root;
  try {
    const items = planner.attempt(spot, () => {
      surface.assertReadable();
      if (leastFields(shape) > MAX_FIELDS) throw new TooManyFields();
      return planner.spot(spot, true);
    });
    const isShown = planner.plan.targets.get(idOf([]))?.by !== 'none';
    const content = isShown
      ? items
      : group(planner, { ...root, label: '', shape: shape.shapes.of([]) }, items);
    planner.plan.items = finish(planner, content);
    return planner.plan;
  } catch (error) {
    if (!(error instanceof TooManyFields)) throw error;
    return refuse(tooLarge(surface.say));
  }
}

/** The plan of a nested element, whose own value is at `source`. */
export function planPart(surface: Surface, source: PathBinding, part: Part): Plan {
  const { shape, readonly } = part;
  const root: Spot = { keys: [], shape, label: part.label, role: 'item', readonly };
  if (part.role === 'entry') return makePlan(surface, root);
  const index = source.scope?.index ?? 0;
  const label = surface.say('schemaNumbered', part.label, index + 1);
  const isLast = stable(() => {
    const place = source.place();
    const list = place && readPath(place.model, place.keys.slice(0, -1));
    return !isArray(list) || index >= list.length - 1;
  });
  return makePlan(surface, { ...root, label }, (planner, items) => [
    ...items,
    rowButtons(planner, part, label, index, isLast),
  ]);
}
