import { html, nothing, type TemplateResult } from 'lit/html.js';
import { ChoiceField, CHOICES } from './choice-field.js';
import { formTextOf, type Choice } from './choices.js';

/** The places of a group's checked inputs. */
export const checkedIn = (group: Element): number[] =>
  [...group.querySelectorAll('input')].flatMap(({ checked }, at) => (checked ? [at] : []));

/**
 * A field whose choices all show, each as a radio or a checkbox.
 *
 * @csspart options - The box around the choices.
 * @csspart option - One choice with its label.
 */
export abstract class GroupField extends ChoiceField {
  protected renderGroup(type: 'radio' | 'checkbox'): TemplateResult {
    const isRadio = type === 'radio';
    const option = (choice: Choice) =>
      html`<label part="option" class="choice">
        <input
          type=${type}
          name=${this.name || 'choice'}
          value=${formTextOf(choice)}
          ?required=${isRadio && this.required}
          ?disabled=${!!choice.disabled}
          aria-readonly=${!isRadio && this.readonly ? 'true' : nothing}
        />
        <span .textContent=${choice.label}></span>
      </label>`;
    return html`<fieldset id="control" part="control" role=${isRadio ? 'radiogroup' : nothing}>
      <legend id="label" part="label"></legend>
      <div part="options">${this[CHOICES].list.map(option)}</div>
    </fieldset>`;
  }

  /** Checks the inputs that stand for these values, and no others. */
  protected showValues(group: HTMLElement, values: unknown[]): void {
    this[CHOICES].noteTypeOf(values[0]);
    const indexes = this[CHOICES].indexesToShow(values, checkedIn(group));
    for (const [at, input] of group.querySelectorAll('input').entries())
      input.checked = indexes.has(at);
  }

  protected override formValues(group: HTMLElement): string[] {
    return this[CHOICES].textsAt(checkedIn(group));
  }
}
