import { Choices, type Choice } from '../../fields/choices.js';
import { translate } from '../../locale/choice-messages.js';
import { isEmpty, isObject, toText } from '../../models/kinds.js';
import { labelsOf } from './matching.js';

export interface ChosenOptionsHost extends Element {
  readonly multiple: boolean;
  readonly allowCustom: boolean;
}

/** What a combobox holds: the choices that were made, and what the text in its input adds to them. */
export class ChosenOptions extends Choices {
  /** The input's text while nothing is typed: the label of a single choice. */
  shownText = '';
  readonly #host: ChosenOptionsHost;
  readonly #sources: Choices[];
  /** All that was chosen so far, whose labels a later search may not bring again. */
  readonly #earlier = new Choices();

  constructor(host: ChosenOptionsHost, sources: Choices[]) {
    super();
    this.#host = host;
    this.#sources = sources;
  }

  /** With several choices and no custom ones, the text only filters the list. */
  get textIsValue(): boolean {
    return !this.#host.multiple || this.#host.allowCustom;
  }

  has(choice: Choice): boolean {
    return this.indexOf(choice.value) >= 0;
  }

  without(choice: Choice): Choice[] {
    const place = this.indexOf(choice.value);
    return this.list.filter((_, at) => at !== place);
  }

  /** The choices once this one is made too, or in place of the other. */
  with(choice: Choice): Choice[] {
    const source = this.#sources.find(({ list }) => list.includes(choice));
    return this.#add(source ? { ...choice, value: source.valueFor(choice) } : choice);
  }

  /** The choices with this text in the input, or `undefined` if it names no option. */
  withText(text: string): Choice[] | undefined {
    const { multiple, allowCustom } = this.#host;
    if (text === this.shownText) return this.list;
    if (!text.trim()) return multiple ? this.list : [];
    for (const source of this.#sources) {
      // Where any text will do, none is taken for a label that is spelled otherwise.
      const named = labelsOf(source.list)
        .named(text)
        .filter(({ label }) => !allowCustom || label === text);
      const choice = named.find((each) => this.has(each)) ?? (named.length === 1 && named[0]);
      if (!choice) continue;
      if (choice.disabled && !this.has(choice)) return undefined;
      return this.#add({ ...choice, value: source.valueFor(choice) });
    }
    const custom = multiple ? text.trim() : text;
    return allowCustom ? this.#add({ value: custom, label: custom }) : undefined;
  }

  choose(list: Choice[]): void {
    this.list = list;
    this.#earlier.list = [...list, ...this.#earlier.list.filter((each) => !this.has(each))];
  }

  /** The choices that a model's values stand for. One that has no option stands for itself. */
  choicesFor(values: unknown[]): Choice[] {
    return values.flatMap((value) => {
      for (const source of [...this.#sources, this.#earlier]) {
        const choice = source.list[source.indexOf(value)];
        if (choice) return { ...choice, value };
      }
      return isEmpty(value) ? [] : { value, label: this.#labelOf(value) };
    });
  }

  #add(choice: Choice): Choice[] {
    if (!this.#host.multiple) return [choice];
    return this.has(choice) ? this.list : [...this.list, choice];
  }

  #labelOf(value: unknown): string {
    const label = toText((isObject(value) && (value as Partial<Choice>).label) || value);
    return label === '[object Object]' ? translate(this.#host, 'unknownOption') : label;
  }
}
