// A field is three parts. This class has the methods that a subclass overrides, its
// `FieldController` makes it act as a native control, and its `FieldFrame` draws the label, the
// hint and the error.
//
// 1. An update renders `renderControl` inside the frame.
// 2. The controller finds `#control` and passes the attributes on. Its `ControlBinding` then has
//    `showValue` put the model's value on screen.
// 3. On each edit, the binding asks `readValue` for the value, and writes that to the model.
// 4. The binding validates, and the controller gives the form the validity and the `formValues`.
import type { CSSResultGroup, PropertyValues } from '@lit/reactive-element';
import { property } from '@lit/reactive-element/decorators/property.js';
import { html, type TemplateResult } from 'lit/html.js';
import { BINDING } from '../binding/path-binding.js';
import { FIELD, ParseFailure } from '../controls/control.js';
import { setText } from '../dom/dom.js';
import { isInstance } from '../dom/windows.js';
import type { Attributes } from '../element/markup.js';
import { toText } from '../models/kinds.js';
import { showNatively } from './fallback-texts.js';
import { FieldController, type NativeControl } from './field-controller.js';
import { FieldFrame } from './field-frame.js';
import { setState } from './field-host.js';
import { fieldStyles } from './field-styles.js';
import { FormControlElement } from './form-control-element.js';
import { awaitsHydration } from './hydration.js';

/**
 * The base of every field, ours and yours. A subclass says how its control renders, and how a value
 * is read from it and shown in it. In each method, `control` is the element with the id `control`.
 *
 * @fires {Event} input - The user changed the value, which is already updated.
 * @fires {Event} change - The user committed a change.
 * @slot label - A label with markup, in place of the attribute.
 * @slot hint - A hint with markup, in place of the attribute.
 * @slot fallback - A native control that stands in until scripts run. The field takes over from it.
 * @csspart label - The label.
 * @csspart control - The native control.
 * @csspart hint - The hint.
 * @csspart error - The error message.
 * @cssstate invalid - The value is invalid.
 * @cssstate user-invalid - An error is showing.
 */
export class BoundField<T = unknown, Value = T> extends FormControlElement<T> {
  static override styles: CSSResultGroup = fieldStyles;

  /** @internal */
  readonly [FIELD]: FieldController = new FieldController(this, this[BINDING], {
    valueType: () => this.valueType,
    attributes: () => this.controlAttributes(),
    read: (control) => this.readValue(control),
    show: (control, value) => {
      this.showValue(control, value);
      return this.canShow(control, value);
    },
    changed: (control) => {
      // A number that is cut short reads as another number.
      if (this.valueType === 'number' && this[FIELD].typed)
        this.#frame?.keepRoomFor((control as NativeControl).value);
      this.controlChanged?.(control);
    },
    initial: (control) => this.initialValue(control),
    formValues: (control) => this.formValues(control),
    showTexts: (control, texts) => {
      this.showTexts(control, texts);
    },
    validityControl: (control) => this.validityControl(control),
  });

  /** The type to which a model's `"12"` or `"true"` is converted. */
  protected readonly valueType?: 'number' | 'boolean';

  #frame: FieldFrame | undefined;

  /** The value before any edit, for a field whose model has none. */
  @property({ attribute: 'value' }) accessor defaultValue: string | undefined;

  /** The present value. Setting it writes the model. */
  @property({ attribute: false })
  get value(): Value {
    return (this.boundValue ?? this.emptyValue) as Value;
  }

  set value(value: Value) {
    this.boundValue = value;
  }

  /** What the model holds. It is there for a field whose `value` means something else. */
  protected get boundValue(): unknown {
    return this[FIELD].binding.value;
  }

  protected set boundValue(value: unknown) {
    this[FIELD].binding.setValue(value);
  }

  /** What `value` is while the model has nothing. */
  protected readonly emptyValue: unknown = null;

  /**
   * A template that has an element with the id `control`. If it has a `label` part, none is added,
   * and an empty element with the id `label` is given the label's text or slot.
   */
  protected renderControl(): TemplateResult {
    return html`<input id="control" part="control" class="box" />`;
  }

  /** The value on screen, or a `ParseFailure`. It must change nothing. */
  protected readValue(control: HTMLElement): T | ParseFailure {
    return (control as NativeControl).value as T;
  }

  /** Puts a value on screen. It comes from a model, so it may be absent or of any type. */
  protected showValue(control: HTMLElement, value: unknown): void {
    setText(control as NativeControl, toText(value));
  }

  /** Whether the value that was just shown fits. If not, the user is asked to enter it again. */
  protected canShow(control: HTMLElement, value: unknown): boolean;
  protected canShow(): boolean {
    return true;
  }

  /** Runs after each edit and each `showValue`, to update whatever goes with the control. */
  protected controlChanged?(control: HTMLElement): void;

  /** The default: what the control would read as, with the `value` attribute as its text. */
  protected initialValue(control: HTMLElement | undefined): unknown {
    if (!control) return this.defaultValue ?? this.emptyValue;
    const copy = Object.assign(control.cloneNode(true) as HTMLElement, {
      value: this.defaultValue ?? '',
    });
    const value = this.readValue(copy);
    return value instanceof ParseFailure ? this.emptyValue : value;
  }

  /** The texts that a native submit sends under the field's name. */
  protected formValues(control: HTMLElement): string[] {
    const { value, type, checked } = control as {
      value?: unknown;
      type?: string;
      checked?: boolean;
    };
    if ((type === 'checkbox' || type === 'radio') && !checked) return [];
    if (isInstance(control, HTMLSelectElement))
      return [...control.selectedOptions].map((each) => each.value);
    if (typeof value === 'string') return [value];
    const read = this.readValue(control);
    return read instanceof ParseFailure ? [] : [read ?? []].flat().map(toText);
  }

  /** The reverse of `formValues`: puts on screen what a fallback would have sent. */
  protected showTexts(control: HTMLElement, texts: string[]): void {
    if (!showNatively(control, texts)) this.showValue(control, texts.length > 1 ? texts : texts[0]);
  }

  /** Attributes for the control, beyond those that every field passes on. */
  protected controlAttributes(): Attributes {
    return {};
  }

  /** The native control whose constraints count. */
  protected validityControl(control: HTMLElement): HTMLElement | null {
    return control;
  }

  /** Turns a custom state, for `:state(name)`, on or off. */
  protected setState(name: string, on: boolean): void {
    setState(this[FIELD].internals, name, on);
  }

  protected render(): unknown {
    return this.renderControl();
  }

  protected override update(changed: PropertyValues): void {
    const control = this.render();
    super.update(changed);
    this.#frame ??= new FieldFrame(this);
    if (!this[FIELD].control && awaitsHydration(this)) this.#frame.showFallback();
    else this.#frame.update(control, toText(this.label), toText(this.hint));
  }
}
