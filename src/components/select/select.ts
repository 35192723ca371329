import { css } from '@lit/reactive-element/css-tag.js';
import { property } from '@lit/reactive-element/decorators/property.js';
import { html, nothing, type TemplateResult } from 'lit/html.js';
import { BoundField } from '../../fields/bound-field.js';
import { ChoiceField, CHOICES } from '../../fields/choice-field.js';
import { formTextOf, groupsOf, itemsOf, type Choice } from '../../fields/choices.js';

/** The options that stand for choices, which the placeholder does not. */
const optionsOf = (select: Element) => [
  ...select.querySelectorAll<HTMLOptionElement>('option:not(#none)'),
];

const chosen = (select: Element) =>
  optionsOf(select).flatMap(({ selected }, at) => (selected ? [at] : []));

/**
 * One of a list of choices, or with `multiple` an array of them.
 *
 * @tagname bound-select
 */
export class BoundSelect extends ChoiceField {
  static override styles = [
    BoundField.styles,
    css`
      :not(.menu) > select.box {
        padding: 0.25em;
      }
      :not(.menu) > select option {
        padding: 0.3em 0.5em;
        border-radius: calc(var(--_radius) * 0.7);
      }
      .menu {
        position: relative;
      }
      .menu select {
        padding-inline-end: 2.25em;
        appearance: none;
      }
      .menu::after {
        content: '';
        position: absolute;
        inset: calc(50% - 0.35em) 1em auto;
        inset-inline-start: auto;
        padding: 0.2em;
        border: solid;
        border-width: 0 2px 2px 0;
        rotate: 45deg;
        pointer-events: none;
      }
    `,
  ];

  /** Whether several may be chosen. The value is then an array. */
  @property({ type: Boolean }) accessor multiple = false;

  /** How many lines show. More than one makes it a list box, in which nothing is chosen at first. */
  @property({ type: Number }) accessor size: number | undefined;

  /** A first line that stands for no choice. */
  @property() accessor placeholder: string | undefined;

  get #isMenu(): boolean {
    return !this.multiple && !(Number(this.size) > 1);
  }

  /** Opens the menu, as on a native select. The user must have just acted. */
  showPicker(): void {
    this.performUpdate();
    this.renderRoot.querySelector('select')?.showPicker();
  }

  protected override renderControl(): TemplateResult {
    const placeholder = !this.multiple && this.placeholder;
    return html`<div class=${this.#isMenu ? 'menu' : ''}>
      <select
        id="control"
        part="control"
        class="box"
        ?multiple=${this.multiple}
        size=${this.size ?? nothing}
      >
        ${placeholder ? html`<option id="none" value="" .textContent=${placeholder}></option>` : nothing}
        ${this.#renderOptions()}
      </select>
    </div>`;
  }

  protected override readValue(select: HTMLSelectElement): unknown {
    const indexes = chosen(select);
    return this.multiple
      ? this[CHOICES].valuesAt(indexes, this.boundValue)
      : this[CHOICES].valueAt(indexes[0] ?? -1);
  }

  protected override showValue(select: HTMLSelectElement, value: unknown): void {
    const values = this.multiple ? itemsOf(value) : [value];
    this[CHOICES].noteTypeOf(values[0]);
    const indexes = this[CHOICES].indexesToShow(values, chosen(select));
    const options = optionsOf(select);
    const [first = -1] = indexes;
    if (!this.multiple) select.selectedIndex = options[first]?.index ?? (this.placeholder ? 0 : -1);
    else
      for (const [at, option] of options.entries())
        if (option.selected !== indexes.has(at)) option.selected = indexes.has(at);
  }

  protected override controlChanged(select: HTMLSelectElement): void {
    select.classList.toggle('blank', this.#isMenu && !chosen(select).length);
  }

  protected override initialValue(): unknown {
    const { list } = this[CHOICES];
    const defaults = this[CHOICES].defaults(this.defaultValue);
    if (this.multiple) return defaults;
    if (defaults.length) return defaults.at(-1);
    if (this.placeholder || !this.#isMenu) return null;
    return list.find(({ disabled }) => !disabled)?.value ?? null;
  }

  protected override formValues(select: HTMLSelectElement): string[] {
    return this[CHOICES].textsAt(chosen(select));
  }

  #renderOptions(): unknown[] {
    const option = (choice: Choice) =>
      html`<option
        value=${formTextOf(choice)}
        ?disabled=${!!choice.disabled}
        .textContent=${choice.label}
      ></option>`;
    return groupsOf(this[CHOICES].list).map(({ group, choices }) =>
      group
        ? html`<optgroup label=${group}>${choices.map(option)}</optgroup>`
        : choices.map(option),
    );
  }
}
