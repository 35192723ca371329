import { isHidden } from '../binding/visibility.js';
import { ElementWatcher } from '../dom/element-watcher.js';
import { logOnce } from '../dom/log.js';
import { afterPress, watchPresses } from '../dom/press.js';
import { translate } from '../locale/messages.js';
import { Signal, untracked, type Reaction } from '../models/graph.js';
import type { Fields } from '../models/kinds.js';
import { formatPath, type Keys } from '../models/path.js';
import { hasOwnNovalidate } from '../page/form.js';
import type { Control } from './control.js';
import { LatestCheck, runCheck, type Check, type CheckOptions } from './latest-check.js';

type Finding = string | undefined | null | false;

/** Returns the error message, or nothing. `data` is the form's model, if there is a form. */
export type Validator<T = unknown> = {
  // As a method, it accepts a function that declares narrower types.
  check(value: T, data: Record<string, unknown>, options: CheckOptions): Finding | Promise<Finding>;
}['check'];

/** What validation needs to know of a control's value. */
export interface ValueState {
  readonly value: unknown;
  /** Where the value is in its form's data. */
  readonly path: Keys | undefined;
  /** Why the model does not have what is on screen. */
  readonly problem: string;
  /** The user has changed the value since the last reset. */
  readonly edited: boolean;
  /** The model holds a choice that the control does not offer, so that it shows none. */
  readonly withheld: boolean;
}

/** Where the controls of one form report their errors. */
export interface ErrorSink {
  /** What validators get as the form's data. */
  readonly data: object | undefined;
  add(member: Validation): void;
  remove(member: Validation): void;
  report(member: Validation): void;
  schemaErrorAt(key: string): string | undefined;
}

/** Gathers one control's errors, and decides when they show. */
export class Validation {
  /** Errors show from the first blur or submit on. */
  touched = false;
  /** The error, shown or not. */
  message = '';
  /** The error from a validator, the schema or the server. */
  custom = '';
  readonly #schemaWatcher: Reaction;
  readonly #sink = new Signal<ErrorSink | undefined>(undefined);
  readonly #key = new Signal<string | undefined>(undefined);
  readonly #latest = new LatestCheck();
  #validator: Validator | undefined;
  #validatorWatcher: Reaction | undefined;
  /** The validator's last answer. If it `threw`, a submit asks again. */
  #answer = { message: '', threw: false };
  #serverError = '';
  #notice = '';
  #connected = false;
  #blur: object | undefined;

  constructor(
    readonly state: ValueState,
    readonly control: Control,
  ) {
    this.#schemaWatcher = new ElementWatcher(
      control.element,
      () => this.#schemaError(),
      () => {
        this.refresh();
      },
    );
  }

  /** The path in the form's data, as text. */
  get key(): string | undefined {
    return this.#key.value;
  }

  get active(): boolean {
    return !this.control.barred && !isHidden(this.control.element);
  }

  /** Resolves when the validator has answered for the present value. */
  get pending(): Promise<void> | undefined {
    return this.#latest.pending;
  }

  setValidator(validator: Validator | undefined): void {
    if (validator === this.#validator) return;
    this.#validator = validator;
    this.#runValidator();
  }

  connect(): void {
    watchPresses(this.control.element.ownerDocument);
    this.#connected = true;
    this.#sink.value?.add(this);
    this.#schemaWatcher.run();
    this.#runValidator();
  }

  disconnect(): void {
    this.#connected = false;
    this.#schemaWatcher.stop();
    this.#validatorWatcher?.stop();
    this.#latest.cancel();
    this.#sink.value?.remove(this);
  }

  registerWithForm(sink: ErrorSink | undefined): void {
    if (sink !== this.#sink.value) this.#sink.value?.remove(this);
    this.#sink.value = sink;
    this.#key.value = this.state.path && formatPath(this.state.path);
    if (this.#connected) sink?.add(this);
  }

  /** The user has left the control. */
  blur(): void {
    const blur = (this.#blur = {});
    afterPress(() => {
      if (blur === this.#blur) this.touch();
    });
  }

  touch(): void {
    this.touched = true;
    this.refresh();
  }

  reset(): void {
    this.touched = false;
    this.#blur = undefined;
    this.#serverError = this.#notice = '';
  }

  get serverError(): string {
    return this.#serverError;
  }

  /** Shows an error from the server, until the value changes. */
  setServerError(message: string): void {
    this.#serverError = message;
    this.touched ||= !!message;
    this.refresh();
  }

  /** The value has changed, so the server's word on it is out of date. */
  clearServerError(): void {
    this.#serverError = this.#notice = '';
    // An unbound value is not observable.
    if (this.#validatorWatcher && !this.state.path) queueMicrotask(this.#runValidator.bind(this));
  }

  /** Asks the validator again if it could not answer. */
  retry(): void {
    if (this.#answer.threw) this.#runValidator();
  }

  /** A `notice` shows until the next change, without making the control invalid. */
  refresh(notice = this.#notice): void {
    this.#notice = notice;
    // A control that is arriving is checked once, when it has.
    if (!this.#connected && this.control.element.isConnected) return;
    untracked(() => {
      const { active, control } = this;
      const problem = active ? this.state.problem : '';
      const serverError = active ? this.#serverError : '';
      const custom = active ? serverError || this.#answer.message || this.#schemaError() : '';
      this.custom = custom;
      this.message = problem || (active ? control.checkConstraints() : '') || custom;
      const shown = notice || serverError || (this.touched ? this.#messageToShow(problem) : '');
      control.showValidity({ problem, custom, shown });
      if (this.#connected) this.#sink.value?.report(this);
    });
  }

  /** A page that turns native validation off has messages of its own for native constraints. */
  #messageToShow(problem: string): string {
    const { form } = this.control.element as Partial<HTMLInputElement>;
    return this.#sink.value && hasOwnNovalidate(form) ? problem || this.custom : this.message;
  }

  #schemaError(): string {
    const { key } = this;
    const fromForm = key === undefined ? undefined : this.#sink.value?.schemaErrorAt(key);
    return fromForm ?? this.control.rules?.error() ?? '';
  }

  #runValidator(): void {
    if (!this.#connected || !(this.#validator ?? this.#validatorWatcher)) return;
    this.#validatorWatcher ??= new ElementWatcher(
      this.control.element,
      () =>
        runCheck((options) =>
          this.#validator?.(this.state.value, (this.#sink.value?.data ?? {}) as Fields, options),
        ),
      this.#awaitAnswer.bind(this),
    );
    this.#validatorWatcher.run();
  }

  #awaitAnswer(check: Check<Finding>): void {
    const { element } = this.control;
    const answer = (found: Finding, threw = false) => {
      this.#answer = { message: typeof found === 'string' ? found : '', threw };
      this.refresh();
    };
    this.#latest.take(check, answer, (error) => {
      logOnce(element, error);
      answer(translate(element, 'checkFailed'), true);
    });
    // The last answer was about another value.
    if (this.pending) answer('');
  }
}
