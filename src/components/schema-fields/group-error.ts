import type { Control, ValidationResult, ValueRules } from '../../controls/control.js';
import { Validation, type ErrorSink, type ValueState } from '../../controls/validation.js';
import { listenTo } from '../../dom/dom.js';
import type { Keys } from '../../models/path.js';

const same = (value: unknown) => value;

/**
 * An error that no field can show, such as that a list is too short. While there is one, it counts
 * as an invalid control of its form. It has no value of its own.
 */
export class GroupError implements Control, ValueState {
  readonly typed = false;
  readonly kind = 'custom';
  readonly secrecy = undefined;
  readonly value = undefined;
  readonly problem = '';
  readonly edited = false;
  readonly withheld = false;
  readonly rules: ValueRules;
  readonly omitHidden = same;
  path: Keys | undefined;
  readonly #validation: Validation;
  /** The `<form>` that it stops by itself, for want of a `<bound-form>`. */
  #plainForm: HTMLFormElement | null = null;

  /** `error` is observable. It shows at once if the user has `caused` it, and else from a submit on. */
  constructor(
    readonly element: HTMLElement,
    error: () => string,
    caused: boolean,
  ) {
    this.rules = { read: same, show: same, write: same, error };
    this.#validation = new Validation(this, this);
    this.#validation.touched = caused;
    this.#validation.connect();
  }

  /** A read-only list is disabled too, but what it holds is sent all the same. */
  get barred(): boolean {
    return !!this.element.closest('fieldset:disabled:not(bound-schema-fields *)');
  }

  /** Takes its place in a form, or its new path there. */
  join(sink: ErrorSink | undefined, path: Keys | undefined): void {
    this.path = path;
    this.#validation.registerWithForm(sink);
    this.#validation.refresh();
    this.#guard(sink ? null : this.element.closest('form'));
  }

  remove(): void {
    this.#validation.disconnect();
    this.#guard(null);
    this.element.textContent = '';
  }

  handleEvent(event: SubmitEvent): void {
    if (!this.#validation.active || event.submitter?.hasAttribute('formnovalidate')) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    this.#validation.touch();
    this.focus();
  }

  read(): undefined {
    return undefined;
  }

  initial(): undefined {
    return undefined;
  }

  show(): boolean {
    return true;
  }

  checkConstraints(): string {
    return '';
  }

  showValidity({ shown }: ValidationResult): void {
    if (shown !== this.element.textContent) this.element.textContent = shown;
  }

  focus(): void {
    this.element.focus();
  }

  #guard(form: HTMLFormElement | null): void {
    if (this.#plainForm)
      EventTarget.prototype.removeEventListener.call(this.#plainForm, 'submit', this, true);
    this.#plainForm = form;
    if (form) listenTo(form, 'submit', this, true);
  }
}
