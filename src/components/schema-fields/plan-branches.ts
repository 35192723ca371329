// Decides, from the data, which conditions hold and which branch of each union is on screen.
import { MISSING } from '../../models/access.js';
import { isRecord } from '../../models/kinds.js';
import { toRaw } from '../../models/observed.js';
import { snapshot } from '../../models/snapshot.js';
import { jsonText, toJson } from '../../schema/json.js';
import type { Schema } from '../../schema/schema.js';
import { kindOf, type Shape } from '../../schema/shape.js';
import { bestBranch, taggedBranch, unionsOf, type Union } from '../../schema/unions.js';
import { showApart } from './items.js';
import { branchLabels } from './labels.js';
import type { Item } from './patch.js';
import { stable, type Choice, type Decided, type Planner, type Surface } from './plan.js';
import { blankOf, defaultOf, fillerOf, idOf, type Spot } from './spot.js';

export interface Decision {
  spot: Decided;
  choosers: Item[];
  /** A chooser has no choice yet. */
  open: boolean;
}

/** While the user is at work, a branch stays. Data that comes from elsewhere opens the one that it fits. */
function followData(surface: Surface, { keys }: Spot, { branches }: Union, choice: Choice): void {
  const value = surface.read(keys);
  const text = jsonText(value);
  if (text === choice.text) return;
  choice.text = text;
  const kind = kindOf(value);
  const fits = !kind || choice.branch?.kinds?.includes(kind) !== false;
  if (surface.editing && choice.branch && fits) choice.pinned = true;
  else if (kind) {
    const preferred = choice.pinned ? choice.branch : undefined;
    choice.branch = bestBranch(branches, toJson(value), preferred);
  } else if (!choice.pinned || choice.branch?.is('object')) choice.branch = undefined;
}

/** Puts the present value aside, and brings back the one that `branch` had. */
function choose(surface: Surface, spot: Spot, choice: Choice, branch: Shape | undefined): void {
  const chosen = branch && { ...spot, shape: spot.shape.with(branch.schemas[0] as Schema) };
  // Objects are one value, whose keys are put aside one by one.
  const slotOf = (isObject: boolean | undefined, each?: Shape) => (isObject ? 'object' : each);
  const value = surface.read(spot.keys);
  const [from, to] = [
    slotOf(isRecord(value), choice.branch),
    slotOf(chosen?.shape.is('object'), branch),
  ];
  surface.edit(spot, () => {
    Object.assign(choice, { branch, pinned: true });
    surface.replan();
    if (from === to) return;
    choice.aside.set(from, toRaw(value));
    const next = !chosen
      ? blankOf(spot)
      : choice.aside.has(to)
        ? choice.aside.get(to)
        : firstValue(chosen, branch);
    surface.write(spot.keys, next);
  });
}

function firstValue(spot: Spot, branch: Shape): unknown {
  const own = defaultOf({ ...spot, shape: branch });
  if (own !== MISSING) return snapshot(own);
  if (spot.shape.is('object') && !spot.shape.options) return {};
  return fillerOf({ ...spot, role: spot.role === 'item' ? 'item' : 'required' });
}

function planChooser(
  planner: Planner,
  spot: Spot,
  union: Union,
  name: string,
  live: boolean,
): [Item, Shape?] {
  const { surface, say } = planner;
  const { branches } = union;
  const choice = surface.memory(name, (): Choice => ({ aside: new Map() }));
  const index = stable(() => {
    followData(surface, spot, union, choice);
    return branches.indexOf(choice.branch as Shape);
  });
  // Choosing nothing would take with it what stands beside the union.
  const staysChosen = spot.shape.keys.size > 0 || (surface.isWhole && !spot.keys.length);
  const required = live && spot.role !== 'optional' && !spot.shape.accepts(null);
  const options = branchLabels(branches, say).map((label, value) => ({ value, label }));
  planner.count(1);
  const item: Item = {
    key: name,
    tag: 'bound-select',
    attributes: {
      label: say('schemaType'),
      options: JSON.stringify(options),
      placeholder: (index < 0 || !(staysChosen || required)) && '–',
      required,
      readonly: spot.readonly,
      'data-bound-chooser': '',
    },
    update(element) {
      showApart(element, index < 0 ? null : index, {}, (value) => {
        const branch = typeof value === 'number' ? branches[value] : undefined;
        if (branch !== choice.branch) choose(surface, spot, choice, branch);
      });
    },
  };
  return [item, branches[index]];
}

/** Adds to a spot's shape each branch and consequence that applies, and those within them. */
export function decide(planner: Planner, given: Spot, live: boolean): Decision {
  const { surface, plan } = planner;
  const id = idOf(given.keys);
  const spot: Decided = { ...given, tags: new Map() };
  const decision: Decision = { spot, choosers: [], open: false };
  const json = () => toJson(surface.read(spot.keys)) ?? (spot.shape.is('array') ? [] : {});
  const done = new Set<unknown>();
  const shown = new Map<Schema[], { union: Union; branch?: Shape }>();
  for (;;) {
    const { shape } = spot;
    const union = unionsOf(shape).find(({ source }) => !done.has(source));
    // The field of a single value must not be replaced while it is typed in.
    const hasParts = shape.is('object') || shape.is('array');
    const condition = hasParts ? shape.parts.find((part) => part.if && !done.has(part)) : undefined;
    let added: Schema | undefined;
    if (union) {
      const { tag, branches, source } = union;
      let branch: Shape | undefined;
      if (tag) {
        // The outermost union with this key offers the tags of those inside it too.
        if (!spot.tags.has(tag.key)) spot.tags.set(tag.key, union);
        branch =
          branches[
            stable(() =>
              branches.indexOf(
                taggedBranch(union, tag.key, toJson(surface.read(spot.keys))) as Shape,
              ),
            )
          ];
      } else {
        const name = `choice ${id} ${source.map(({ serial }) => serial).join()}`;
        const [item, chosen] = planChooser(planner, { ...spot }, union, name, live);
        decision.choosers.push(item);
        branch = chosen;
        decision.open ||= !branch;
      }
      done.add(source);
      plan.branches.set(id, shown.set(source, { union, branch }));
      added = branch?.schemas[0];
    } else if (condition?.if) {
      const test = shape.shapes.of([condition.if]);
      done.add(condition);
      added = stable(() => test.accepts(json())) ? condition.then : condition.else;
    } else {
      return decision;
    }
    if (added) spot.shape = shape.with(added);
    if (decision.open && !shape.is('object')) return decision;
  }
}
