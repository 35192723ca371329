import { property } from '@lit/reactive-element/decorators/property.js';
import { CONTROLLED, FIELD } from '../controls/control.js';
import type { Validator } from '../controls/validation.js';
import { hasFocus } from '../dom/dom.js';
import { BoundElement } from '../element/bound-element.js';
import { untracked } from '../models/graph.js';
import { isEmptiedOnReturn } from '../page/return.js';
import type { FieldController } from './field-controller.js';
import { watchSilentFills } from './silent-fills.js';

/** The members that a field has in common with a native control. */
export abstract class FormControlElement<T> extends BoundElement {
  static readonly formAssociated = true;
  /** @internal */
  static readonly [FIELD] = true;
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };

  /** @internal */
  abstract readonly [FIELD]: FieldController;

  #required = false;
  #disabled = false;
  #readonly = false;
  /** A property that is set, or a validity that is read, during an update must not start another. */
  #updating = false;

  /** The name in form data. In a `<bound-form>` it is also the path, unless `path` is given. */
  @property({ reflect: true }) accessor name: string | undefined;

  /** The text that names the field. */
  @property() accessor label: string | undefined;

  /** Help that shows under the control. */
  @property() accessor hint: string | undefined;

  // As on a native control, these three are booleans whatever they are given.

  /** Whether it is invalid while empty. */
  @property({ type: Boolean, reflect: true })
  get required(): boolean {
    return this.#required;
  }

  set required(on: boolean) {
    this.#required = Boolean(on as unknown);
  }

  /** A disabled field cannot be used, and is neither validated nor in form data. */
  @property({ type: Boolean, reflect: true })
  get disabled(): boolean {
    return this.#disabled;
  }

  set disabled(on: boolean) {
    this.#disabled = Boolean(on as unknown);
  }

  /** A read-only field cannot be changed and is not validated, but is in form data. */
  @property({ type: Boolean, reflect: true })
  get readonly(): boolean {
    return this.#readonly;
  }

  set readonly(on: boolean) {
    this.#readonly = Boolean(on as unknown);
  }

  /** What the browser may fill in, such as `email`. */
  @property() accessor autocomplete: string | undefined;

  /** Returns an error message or nothing, or a promise of that. It gets the value, the form's data and `{ signal }`. */
  @property({ attribute: false }) accessor validator: Validator<T> | undefined;

  /** The `<form>` that it belongs to. */
  get form(): HTMLFormElement | null {
    return this[FIELD].internals.form;
  }

  // Frameworks set form="id" as a property.
  set form(id: unknown) {
    if (typeof id === 'string') this.setAttribute('form', id);
  }

  /** The `<label>` elements outside it that name it. */
  get labels(): NodeList {
    return this[FIELD].internals.labels;
  }

  /** Which constraints the value breaks. */
  get validity(): ValidityState {
    return this.#currentInternals().validity;
  }

  /** The error, shown yet or not. It is empty while the field is valid. */
  get validationMessage(): string {
    return this.#currentInternals().validationMessage;
  }

  /** Whether it takes part in validation. */
  get willValidate(): boolean {
    return this.#currentInternals().willValidate;
  }

  /** Returns whether it is valid, and fires `invalid` if not. */
  checkValidity(): boolean {
    this.readControl();
    return this.#currentInternals().checkValidity();
  }

  /** Like `checkValidity`, and also shows the error and takes the focus. */
  reportValidity(): boolean {
    this.readControl();
    const internals = this.#currentInternals();
    this[FIELD].binding.validation.touch();
    return internals.reportValidity();
  }

  /** Makes it invalid with this message, until it is given an empty one. */
  setCustomValidity(message: string): void {
    this[FIELD].customMessage = message;
    this.performUpdate();
    this[FIELD].binding.validation.refresh();
  }

  /** Moves the focus to its control. */
  override focus(options?: FocusOptions): void {
    this.performUpdate();
    this[FIELD].focus(options);
  }

  /** @internal */
  formAssociatedCallback(): void {
    if (this[FIELD].running) this[FIELD].findForm();
  }

  /** @internal */
  formDisabledCallback(): void {
    this.requestUpdate();
  }

  /** @internal */
  formResetCallback(): void {
    const { binding } = this[FIELD];
    if (this.hasAttribute(CONTROLLED)) {
      binding.validation.reset();
      binding.validation.refresh();
    } else if (binding.secret || !isEmptiedOnReturn(this)) {
      binding.reset(true);
    }
  }

  /** @internal */
  formStateRestoreCallback(state: unknown, reason: string): void {
    this.performUpdate();
    if (reason === 'restore' && typeof state === 'string') this[FIELD].restore(state);
  }

  /** A form reads its controls at any moment, so a field on the page updates at once. */
  override requestUpdate(...args: Parameters<BoundElement['requestUpdate']>): void {
    super.requestUpdate(...args);
    if (this.hasUpdated && this.isConnected) this.performUpdate();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    watchSilentFills(this.getRootNode());
    // Browsers honour autofocus only on an element that could take focus when it arrived.
    const page = this.ownerDocument;
    if (this.autofocus && !hasFocus(this) && page.activeElement === page.body) this.focus();
  }

  /** The control, once it shows the present value. */
  protected currentControl(): HTMLInputElement {
    this.#currentInternals();
    return this[FIELD].control as HTMLInputElement;
  }

  /** Takes the value from a control that has changed without an event. */
  protected readControl(): void {
    if (this.hasUpdated) this[FIELD].binding.readScreen();
  }

  protected override performUpdate(): void {
    if (this.#updating) return;
    this.#updating = true;
    try {
      untracked(() => {
        do super.performUpdate();
        while (this.isUpdatePending);
      });
    } finally {
      this.#updating = false;
    }
  }

  /** A native control's validity is never out of date, so what waits for a microtask is done now. */
  #currentInternals(): ElementInternals {
    this.performUpdate();
    this[FIELD].binding.catchUp();
    return this[FIELD].internals;
  }
}
