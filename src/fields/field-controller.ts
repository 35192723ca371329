import type { ReactiveElement } from '@lit/reactive-element';
import { ConnectedController } from '../binding/connected-controller.js';
import { findControlScope } from '../binding/control-scope.js';
import { isHidden } from '../binding/visibility.js';
import type { PathBinding } from '../binding/path-binding.js';
import { ControlBinding, formAround } from '../controls/control-binding.js';
import {
  ParseFailure,
  type Control,
  type ControlKind,
  type ValidationResult,
  type ValueRules,
} from '../controls/control.js';
import { isTypedInto, lengthViolation } from '../controls/native-rules.js';
import type { Validator } from '../controls/validation.js';
import { logOnce } from '../dom/log.js';
import { honourScrollMargin } from '../dom/scroll-margin.js';
import { secrecyOf, type Secrecy } from '../dom/secrets.js';
import { setAttributes, type Attributes } from '../element/markup.js';
import { isArray, isEmpty, isObject, toText } from '../models/kinds.js';
import {
  addBackStateField,
  backStateOf,
  removeBackStateField,
  restoreBackState,
} from './back-state.js';
import { Fallback } from './fallback.js';
import { hasSlotted } from './field-children.js';
import { showError } from './field-error.js';
import { FieldEvents } from './field-events.js';
import { setState } from './field-host.js';
import { HYDRATING } from './hydration.js';
import { OutsideLabel } from './outside-label.js';

/** A native `<input>`, `<textarea>` or `<select>`, as far as they are alike. */
export type NativeControl = HTMLInputElement;

export interface FieldElement extends ReactiveElement {
  readonly name: string | undefined;
  readonly label: string | undefined;
  readonly autocomplete: string | undefined;
  readonly validator: Validator<never> | undefined;
  readonly required: boolean;
  readonly disabled: boolean;
  readonly readonly: boolean;
}

/** The protected methods of `BoundField`, which describes them. */
export interface FieldHooks {
  valueType(): string | undefined;
  attributes(): Attributes;
  read(control: HTMLElement): unknown;
  show(control: HTMLElement, value: unknown): boolean;
  changed(control: HTMLElement): void;
  initial(control: HTMLElement | undefined): unknown;
  formValues(control: HTMLElement): string[];
  showTexts(control: HTMLElement, texts: string[]): void;
  validityControl(control: HTMLElement): HTMLElement | null;
}

const FLAGS =
  'valueMissing typeMismatch patternMismatch tooLong tooShort rangeUnderflow rangeOverflow stepMismatch badInput'.split(
    ' ',
  ) as (keyof ValidityStateFlags)[];

/** Makes a field act as a native control does: form value, validity, events, focus and labels. */
export class FieldController extends ConnectedController<FieldElement> implements Control {
  readonly binding: ControlBinding;
  readonly internals: ElementInternals;
  customMessage = '';
  rules: ValueRules | undefined;
  /** What a native submit sends in place of texts. */
  formFiles: (() => File[]) | undefined;
  /** Runs when its form is reset, or turns to another record. */
  reset: (() => void) | undefined;
  /** Absent until the first render. */
  control: NativeControl | undefined;
  readonly #hooks: FieldHooks;
  readonly #source: PathBinding;
  readonly #outsideLabel: OutsideLabel;
  #events: FieldEvents | undefined;
  #fallback: Fallback | undefined;
  #flags: ValidityStateFlags = {};
  #invalid = false;
  #shownError = '';
  #attributes: Attributes = {};

  constructor(host: FieldElement, source: PathBinding, hooks: FieldHooks) {
    super(host);
    this.#hooks = hooks;
    this.#source = source;
    this.internals = host.attachInternals();
    this.binding = new ControlBinding(source, this);
    this.#outsideLabel = new OutsideLabel(host, this.internals, () => this.control);
  }

  get element(): FieldElement {
    return this.host;
  }

  get typed(): boolean {
    const type = this.control?.type;
    return type !== undefined && isTypedInto(type);
  }

  get type(): string | undefined {
    // Under rules, a value of the wrong type is an error to show, and is not converted.
    return this.rules ? undefined : this.#hooks.valueType();
  }

  get kind(): ControlKind {
    const { control } = this;
    if (control?.type === 'checkbox') return 'checkbox';
    if (control?.role === 'radiogroup') return 'radio';
    if (control?.localName === 'select') return 'select';
    return control?.matches('input,textarea') ? 'input' : 'custom';
  }

  get holdsObjects(): boolean {
    return this.kind !== 'checkbox' && (this.kind !== 'input' || isObject(this.initial()));
  }

  get secrecy(): Secrecy | undefined {
    const { autocomplete, name = this.#source.path } = this.host;
    const input = this.control?.querySelector<NativeControl>('[type=password]') ?? this.control;
    return secrecyOf(this.host, { type: input?.type, autocomplete, name });
  }

  get inBoundForm(): boolean {
    return !!this.#source.scope?.form;
  }

  get barred(): boolean {
    return this.host.readonly || this.#disabled;
  }

  get #disabled(): boolean {
    return this.host.disabled || this.host.matches(':disabled');
  }

  hostUpdate(): void {
    if (hasSlotted(this.host, 'fallback')) (this.#fallback ??= new Fallback(this)).takeChecked();
  }

  override hostUpdated(): void {
    const { host, binding } = this;
    const control = host.renderRoot.querySelector<NativeControl>('#control');
    if (!control) {
      if (!host.hasAttribute(HYDRATING))
        logOnce(host, 'Its renderControl() must return an element with id="control".');
      return;
    }
    const replaced = control !== this.control;
    this.control = control;
    this.#events ??= new FieldEvents(this, this.#outsideLabel);
    this.#passAttributes(control, replaced);
    binding.name.set(host.name ?? '');
    if (this.running) this.#takeNumber();
    binding.validation.setValidator(host.validator);
    if (replaced) {
      setAttributes(control, { 'aria-invalid': !!this.#shownError && 'true' });
      binding.controlReplaced();
    }
    // A field that is arriving shows its value once, when it binds.
    if (this.running || !host.isConnected) binding.controlChanged();
    super.hostUpdated();
    this.#fallback?.takeOver();
  }

  read(): unknown {
    const reading = this.control && this.#hooks.read(this.control);
    return this.rules && !(reading instanceof ParseFailure) ? this.rules.read(reading) : reading;
  }

  omitHidden(value: unknown): unknown {
    if (this.kind !== 'checkbox' || !isArray(value) || !isHidden(this.host)) return value;
    const own = this.formTexts();
    return value.filter((item) => !own.includes(toText(item)));
  }

  /** The name that a native submit sends. */
  get formName(): string {
    return this.rules?.formName?.() ?? this.host.name ?? '';
  }

  /** The texts that a native submit sends. */
  formValues(): string[] {
    const { binding, rules } = this;
    const texts = this.formTexts();
    const text = rules && texts[0] && !binding.problem && rules.formText?.(binding.value);
    return text ? [text] : texts;
  }

  initial(): unknown {
    return this.rules ? undefined : (this.#fallback?.initial ?? this.#hooks.initial(this.control));
  }

  show(value: unknown): boolean {
    const shown = this.rules ? this.rules.show(value) : value;
    return !this.control || this.#hooks.show(this.control, shown);
  }

  formTexts(): string[] {
    return this.control ? this.#hooks.formValues(this.control) : [];
  }

  showTexts(texts: string[]): void {
    if (this.control) this.#hooks.showTexts(this.control, texts);
  }

  screenChanged(): void {
    if (this.control) this.#hooks.changed(this.control);
  }

  checkConstraints(): string {
    const { host, control } = this;
    const own = control && (this.#hooks.validityControl(control) as NativeControl | null);
    const input = own?.validationMessage
      ? own
      : control && (this.#missingValueInput(control) ?? own);
    const native = input?.validationMessage ?? '';
    const length = input && !native && lengthViolation(host, input, host.getAttribute('value'));
    this.#flags = {};
    if (native) for (const flag of FLAGS) this.#flags[flag] = input?.validity[flag];
    if (length) this.#flags[input.value.length < input.minLength ? 'tooShort' : 'tooLong'] = true;
    return this.customMessage || (this.rules ? '' : length || native);
  }

  showValidity({ problem, custom, shown }: ValidationResult): void {
    const { internals, control } = this;
    if (!control) return;
    const { message } = this.binding.validation;
    if (message || this.#invalid) {
      const flags = problem
        ? { badInput: true }
        : { ...this.#flags, customError: !!(custom || this.customMessage) };
      this.#events?.listenForInvalid();
      internals.setValidity(message ? flags : {}, message, this.#focusable());
      setState(internals, 'invalid', (this.#invalid = !!message));
    }
    if (shown !== this.#shownError) {
      this.#shownError = shown;
      setState(internals, 'user-invalid', !!shown);
      setAttributes(control, { 'aria-invalid': !!shown && 'true' });
      showError(this.host.renderRoot.querySelector('#error'), shown);
    }
    this.setBackState(backStateOf(this));
  }

  focus(options?: FocusOptions): void {
    if (!options?.preventScroll) honourScrollMargin(this.host);
    this.#focusable()?.focus(options);
  }

  /** Takes back what the browser kept for the Back button. */
  restore(state: string): void {
    restoreBackState(this, state);
    // Firefox has put back the form value too, which may be another field's.
    this.binding.validation.refresh();
  }

  backValue(): { value: unknown } | undefined {
    const { binding } = this;
    if (!binding.edited || binding.secret || this.host.autocomplete === 'off') return undefined;
    const value = this.read();
    return { value: value instanceof ParseFailure ? { unparsed: this.control?.value } : value };
  }

  setBackState(state: string): void {
    if (this.control) this.internals.setFormValue(this.#formValue(), state);
  }

  refill(value: unknown): void {
    if (this.binding.edited) return;
    // Text that was no value must not come back as one.
    const text = (value as { unparsed?: unknown } | null | undefined)?.unparsed;
    if (this.control && this.typed && typeof text === 'string') this.control.value = text;
    else this.show(isObject(value) && 'unparsed' in value ? text : value);
    this.binding.refill();
  }

  /** Binds in the form that the `form` attribute names, or else in the one around the field. */
  findForm(): void {
    if (this.host.isConnected) this.#source.connect(findControlScope(this.host));
  }

  protected start(): void {
    if (this.host.hasAttribute('form')) this.findForm();
    this.#takeNumber();
    this.binding.connect();
    addBackStateField(this);
  }

  protected stop(): void {
    removeBackStateField(this);
    this.binding.disconnect();
  }

  #takeNumber(): void {
    if (!this.host.name?.includes('[]')) return;
    // One that comes in between its namesakes brings what it shows.
    if (!this.binding.bound && !this.binding.edited) this.binding.display();
    formAround(this.#source)?.numberField(this.binding);
  }

  /** For a control that is no input, an empty native one says what the browser would of `required`. */
  #missingValueInput(control: NativeControl): NativeControl | undefined {
    if (!this.host.required || this.kind !== 'custom') return undefined;
    const value = this.#hooks.read(control);
    const isMissing = isEmpty(value) || (isArray(value) && !value.length);
    return isMissing
      ? Object.assign(document.createElement('input'), { required: true })
      : undefined;
  }

  #passAttributes(control: NativeControl, replaced: boolean): void {
    const { required, readonly, autofocus, autocomplete, name } = this.host;
    const own = this.#hooks.attributes();
    const shared: Attributes = { disabled: this.#disabled, autofocus };
    // What a control is depends on its type, which may be among its own attributes.
    if (own.type) setAttributes(control, { type: own.type });
    if (this.typed) shared.readonly = readonly;
    else shared['aria-readonly'] = readonly && 'true';
    if (control.matches('input,select,textarea'))
      Object.assign(shared, { required: required && control.type !== 'range', autocomplete, name });
    else shared['aria-required'] = required && 'true';
    const attributes = { ...shared, 'aria-describedby': 'hint error', ...own };
    setAttributes(control, attributes, replaced ? {} : this.#attributes);
    this.#attributes = attributes;
  }

  #formValue(): FormData | File | string | null {
    const files = this.formFiles?.();
    // A native input with no file sends one with no name.
    const none = () => [new File([], '', { type: 'application/octet-stream' })];
    const values = files ? (files.length ? files : none()) : this.formValues();
    const name = this.formName;
    if (values.length < 2 && name === (this.host.name ?? '')) return values[0] ?? null;
    const data = new FormData();
    if (name) for (const value of values) data.append(name, value);
    return data;
  }

  /** A control may be a group of inputs. */
  #focusable(): HTMLElement | undefined {
    const { control } = this;
    return (
      control?.querySelector<HTMLElement>('input:checked:enabled') ??
      control?.querySelector<HTMLElement>(':is(input,select,textarea,button):enabled') ??
      control
    );
  }
}
