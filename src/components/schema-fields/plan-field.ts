import { FIELD } from '../../controls/control.js';
import { hasFocus } from '../../dom/dom.js';
import { BoundField } from '../../fields/bound-field.js';
import { MISSING } from '../../models/access.js';
import { isArray } from '../../models/kinds.js';
import { formatPath, type Keys } from '../../models/path.js';
import { equal } from '../../models/snapshot.js';
import { jsonText, toJson } from '../../schema/json.js';
import { kindOf, type Option } from '../../schema/shape.js';
import { fieldFor, JSON_EDITOR, takesMany, type Editor } from './field-for.js';
import { FieldRules } from './field-rules.js';
import { suggesting } from './items.js';
import { optionLabel } from './labels.js';
import type { Item } from './patch.js';
import { stable, type Planner, type Surface } from './plan.js';
import { blankOf, idOf, type Spot } from './spot.js';

/** Whether the value has ever passed a test. A field that it called for must not go while it is typed in. */
function hasEver(surface: Surface, topic: string, keys: Keys, test: (value: unknown) => boolean) {
  const seen = surface.memory(topic, () => new Set<string>());
  return stable(() => {
    if (test(surface.read(keys))) seen.add(idOf(keys));
    return seen.size > 0 && seen.has(idOf(keys));
  });
}

/** The editor for a spot, if one field can edit it. */
export function editorFor({ surface }: Planner, { keys, shape }: Spot): Editor | undefined {
  // Without a `type`, the keywords only suggest a kind, and values of the other kinds are valid.
  const isOtherKind = (value: unknown) => {
    const kind = kindOf(value);
    return !!kind && shape.kinds?.includes(kind) === false && shape.accepts(toJson(value));
  };
  if (!shape.get('type') && hasEver(surface, 'other kinds', keys, isOtherKind)) return JSON_EDITOR;
  // A line of text would drop the line breaks at the first keystroke.
  const hasLines = (value: unknown) => typeof value === 'string' && value.includes('\n');
  return fieldFor(shape, () => hasEver(surface, 'lines', keys, hasLines));
}

/** Whether leaving the field empty makes the data invalid. */
function needsEntry(spot: Spot, { tag }: Editor): boolean {
  if (spot.role === 'optional') return false;
  const blank = blankOf(spot);
  return blank === MISSING || (tag !== 'checkbox' && !spot.shape.accepts(blank));
}

/** A read-only value that is required and absent would block the form for good, so it can be entered. */
function isLocked({ surface }: Planner, { keys, readonly }: Spot, required: boolean): boolean {
  if (!readonly || !required) return readonly;
  const state = surface.memory(`lock ${idOf(keys)}`, () => ({ absent: false, entered: false }));
  return stable(() => {
    const absent = surface.read(keys) === MISSING;
    state.entered ||= state.absent && !absent && surface.editing;
    state.absent = absent;
    return !absent && !state.entered;
  });
}

/** A value that is no option is offered too, so that the user sees what is refused and can take it out. */
function optionsFor({ surface }: Planner, spot: Spot, { options }: Editor): Option[] | undefined {
  if (!options) return undefined;
  const text = stable(() => {
    const json = toJson(surface.read(spot.keys));
    const values = isArray(json) && takesMany(spot.shape) ? json : [json ?? null];
    const strays = values.filter(
      (each) => each !== null && !options.some(({ value }) => equal(value, each)),
    );
    return JSON.stringify(strays.map((value) => ({ value })));
  });
  return [...options, ...(JSON.parse(text) as Option[])];
}

/** A field follows its value, and not what a script changes inside that. So the plan does. */
function followInside({ surface }: Planner, { keys }: Spot): void {
  const last = surface.memory(`json ${idOf(keys)}`, () => ({ changes: 0 }));
  stable(() => {
    jsonText(surface.read(keys));
    return surface.editing ? last.changes : ++last.changes;
  });
}

export function planField(planner: Planner, spot: Spot, editor: Editor, live: boolean): Item {
  const { plan, surface, say } = planner;
  const { keys, shape, label } = spot;
  const id = idOf(keys);
  const path = formatPath(keys);
  // What an optional object requires is needed only once that object has something.
  const required = live && needsEntry(spot, editor);
  const readonly = isLocked(planner, spot, required);
  const options = optionsFor(planner, spot, editor)?.map((each) => ({
    value: each.value,
    label: optionLabel(each, say),
  }));
  planner.count(1);
  // The place of a choice in the data says nothing to the user.
  const nameOf =
    options &&
    ((step: string) => optionLabel({ value: toJson(surface.read([...keys, step])) }, say));
  if (!readonly) plan.targets.set(id, { label, by: 'field', nameOf });
  const isJson = editor.conversion === 'json';
  if (isJson) followInside(planner, spot);
  const item: Item = {
    key: `${id} ${editor.conversion ?? ''}`,
    tag: `bound-${editor.tag}`,
    attributes: {
      ...editor.attributes,
      path,
      name: path || undefined,
      label: label || say('schemaValue'),
      hint: shape.get('description'),
      required,
      readonly,
      // Only a text field has the type that marks a secret.
      'data-transient':
        shape.get('formatName') === 'password' && editor.attributes.type !== 'password',
    },
    update(field) {
      if (!(field instanceof BoundField)) return;
      const controller = field[FIELD];
      controller.rules = Object.assign(controller.rules ?? new FieldRules(surface, spot, editor), {
        spot,
        editor,
      });
      if (!equal(options, Reflect.get(field, 'options'))) Object.assign(field, { options });
      const { binding } = controller;
      if (isJson && field.isConnected && !hasFocus(field) && !binding.problem) binding.display();
    },
  };
  return suggesting(planner, item, shape);
}
