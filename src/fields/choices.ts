import { convert } from '../models/convert.js';
import { equal } from '../models/snapshot.js';
import { isArray, isEmpty, isObject, toText } from '../models/kinds.js';

export interface Choice {
  value: unknown;
  label: string;
  disabled?: boolean;
  group?: string;
  selected?: boolean;
}

/** The values that a field of several choices shows for `value`. */
export const itemsOf = (value: unknown): unknown[] =>
  isArray(value) ? value : isEmpty(value) ? [] : [value];

export function choiceOfOption(option: unknown): Choice {
  if (!isObject(option)) return { value: option, label: toText(option) };
  const { label, disabled, group, selected } = option as Partial<Choice>;
  const value = 'value' in option ? option.value : option;
  return { value, label: toText(label ?? value), disabled, group, selected };
}

function choiceOfElement(option: HTMLOptionElement): Choice {
  const group = option.closest('optgroup');
  const { value, label, defaultSelected: selected } = option;
  const disabled = option.disabled || group?.disabled;
  return { value, label, selected, group: group?.label, disabled };
}

/** A field's `<option>` children, but not those of a fallback or other slotted content. */
export const choicesOfChildren = (field: Element): Choice[] =>
  [...field.querySelectorAll<HTMLOptionElement>('option:not(:scope > [slot] *)')].map(
    choiceOfElement,
  );

/** What a form submits for a choice. */
export const formTextOf = ({ value, label }: Choice): string =>
  isObject(value) ? label : toText(value);

/** Splits choices into runs that have the same `group`, or none. */
export function groupsOf(list: Choice[]): { group: string | undefined; choices: Choice[] }[] {
  const runs: ReturnType<typeof groupsOf> = [];
  for (const choice of list) {
    const run = runs.at(-1);
    if (run && run.group === choice.group) run.choices.push(choice);
    else runs.push({ group: choice.group, choices: [choice] });
  }
  return runs;
}

const isSame = (a: Choice, b: Choice | undefined) =>
  a.value === b?.value &&
  a.label === b?.label &&
  a.disabled === b.disabled &&
  a.group === b.group &&
  a.selected === b.selected;

/** A field's choices, and which value each stands for. */
export class Choices {
  /** It is replaced and never changed in place, since `indexOf` knows it by identity. */
  list: Choice[] = [];
  /** They are `<option>` children, whose values are text. */
  fromMarkup = false;
  /** The type that the model has held, which such text converts back to. */
  #type = 'string';
  /** The first place of each value and of each text, in the list that was last searched. */
  #index:
    { list: Choice[]; byValue: Map<unknown, number>; byText: Map<string, number> } | undefined;

  /** Keeps the old list if nothing has changed, so that what was worked out from it stays good. */
  replace(list: Choice[]): void {
    if (
      list.length !== this.list.length ||
      !list.every((choice, at) => isSame(choice, this.list[at]))
    )
      this.list = list;
  }

  noteTypeOf(value: unknown): void {
    if (!isEmpty(value)) this.#type = typeof value;
  }

  valueAt(index: number): unknown {
    return this.valueFor(this.list[index]);
  }

  valueFor(choice: Choice | undefined): unknown {
    const value = choice?.value ?? null;
    if (!this.fromMarkup) return value;
    return value === '' && this.#type !== 'string' ? null : convert(value, this.#type);
  }

  /** The same value, or else one that reads the same, as `"1"` from a server does for `1`. */
  indexOf(value: unknown): number {
    const { list } = this;
    if (this.#index?.list !== list) {
      const entries = list.map(({ value }, at) => [value, at] as const).reverse();
      const texts = entries.flatMap(([each, at]) =>
        isObject(each) ? [] : [[toText(each), at] as const],
      );
      this.#index = { list, byValue: new Map(entries), byText: new Map(texts) };
    }
    return (
      this.#index.byValue.get(value) ??
      (isObject(value)
        ? list.findIndex((choice) => equal(choice.value, value))
        : (this.#index.byText.get(toText(value)) ?? -1))
    );
  }

  /** As `indexOf` for each of `values`, but of equal choices, one that is `chosen` already stays so. */
  indexesToShow(values: unknown[], chosen: number[]): Set<number> {
    const held = new Map(chosen.toReversed().map((at) => [this.valueAt(at), at]));
    const heldObject = (value: unknown) =>
      isObject(value) ? chosen.find((at) => equal(this.valueAt(at), value)) : undefined;
    return new Set(values.map((each) => held.get(each) ?? heldObject(each) ?? this.indexOf(each)));
  }

  /** What a form submits for the choices at these places. */
  textsAt(indexes: number[]): string[] {
    return indexes.map((at) => formTextOf(this.list[at] as Choice));
  }

  /** The values at these places, and those that are `held` but have no choice, which stay chosen. */
  valuesAt(indexes: number[], held: unknown): unknown[] {
    const waiting = itemsOf(held).filter((each) => this.indexOf(each) < 0);
    return [...indexes.map((at) => this.valueAt(at)), ...waiting];
  }

  /** The values that are chosen before any edit. */
  defaults(given: string | undefined): unknown[] {
    const chosen = this.list.filter(({ value, selected }) =>
      typeof given === 'string' ? toText(value) === given : selected,
    );
    return chosen.length || typeof given !== 'string' ? chosen.map(({ value }) => value) : [given];
  }
}
