import type { CSSResultGroup } from '@lit/reactive-element';
import { css } from '@lit/reactive-element/css-tag.js';
import { property } from '@lit/reactive-element/decorators/property.js';
import { html, type TemplateResult } from 'lit/html.js';
import { isFlag } from '../controls/native-rules.js';
import { remember } from '../controls/readings.js';
import { convert } from '../models/convert.js';
import { isArray, toText } from '../models/kinds.js';
import { BoundField } from './bound-field.js';
import { findCheckboxGroup } from './checkbox-namesakes.js';

/** Each box of a list asks whether it is in there. */
const textsOfLists = new WeakMap<unknown[], Set<string>>();

/**
 * A field whose value is a boolean. Several that share a name make a list of their values.
 *
 * @slot - A label with markup, in place of the attribute.
 * @cssstate checked - It is on.
 */
export abstract class ToggleField extends BoundField<boolean, string> {
  // A click on the field itself toggles it, so it is no wider than its content.
  static override styles: CSSResultGroup = [
    BoundField.styles,
    css`
      :host {
        width: fit-content;
      }
    `,
  ];

  /** Whether it is on before any edit, for a field whose model has no value. */
  @property({ type: Boolean, attribute: 'checked' }) accessor defaultChecked = false;

  /** What a form submits while it is on. */
  @property()
  override get value(): string {
    return this.defaultValue ?? 'on';
  }

  override set value(value: string) {
    this.defaultValue = value;
  }

  /** Whether it is on. Setting it writes the model. */
  @property({ attribute: false })
  get checked(): boolean {
    return this.#isOn(this.boundValue);
  }

  set checked(checked: boolean) {
    this.boundValue = this.#valueWhen(checked);
  }

  protected override readonly valueType = 'boolean';

  protected override renderControl(): TemplateResult {
    return html`<label class="choice"
      ><input id="control" part="control" type="checkbox" /><span part="label"
        ><slot></slot><span id="label"></span></span
    ></label>`;
  }

  protected override readValue(control: HTMLInputElement): boolean {
    return this.#valueWhen(control.checked) as boolean;
  }

  protected override showValue(control: HTMLInputElement, value: unknown): void {
    control.checked = this.canShow(control, value) && this.#isOn(value);
  }

  protected override canShow(_: HTMLElement, value: unknown): boolean {
    return isFlag(value) || isArray(value);
  }

  protected override controlChanged(control: HTMLInputElement): void {
    this.setState('checked', control.checked);
  }

  protected override initialValue(): unknown {
    const group = findCheckboxGroup(this, ToggleField);
    return (
      group?.filter((box) => box.defaultChecked).map((box) => box.value) ?? this.defaultChecked
    );
  }

  protected override formValues(control: HTMLInputElement): string[] {
    return control.checked ? [this.value] : [];
  }

  /** The list that `value` is, or stands for now that the field is one of several. */
  #itemsOf(value: unknown): unknown[] | undefined {
    if (isArray(value)) return remember(value) as unknown[];
    const group = findCheckboxGroup(this, ToggleField);
    return group && (value ? group.slice(0, 1).map((box) => box.value) : []);
  }

  #isOn(value: unknown): boolean {
    const items = this.#itemsOf(value);
    if (!items) return !!value;
    const texts = textsOfLists.get(items) ?? new Set(items.map(toText));
    textsOfLists.set(items, texts);
    return texts.has(this.value);
  }

  #valueWhen(on: boolean): unknown {
    const { boundValue, value } = this;
    const items = this.#itemsOf(boundValue);
    if (!items || on === this.#isOn(boundValue)) return items ?? on;
    if (!on) return items.filter((item) => toText(item) !== value);
    // As with native checkboxes, the values come in the order of the page.
    const order = findCheckboxGroup(this, ToggleField)?.map((box) => box.value) ?? [];
    const later = new Set(order.slice(order.indexOf(value) + 1));
    const next = items.findIndex((item) => later.has(toText(item)));
    return items.toSpliced(next < 0 ? items.length : next, 0, convert(value, typeof items[0]));
  }
}
