import type { PathBinding } from '../binding/path-binding.js';
import { UNBOUND, type FormHandle } from '../binding/scope.js';
import { isHidden } from '../binding/visibility.js';
import { hasFocus } from '../dom/dom.js';
import { ElementWatcher } from '../dom/element-watcher.js';
import { logErrors } from '../dom/log.js';
import { equal } from '../models/snapshot.js';
import { untracked, type Reaction } from '../models/graph.js';
import { asTyping } from '../models/history.js';
import { sameKeys, type Keys } from '../models/path.js';
import { withOrigin } from '../models/relay.js';
import { messageOf } from '../models/report.js';
import { isEmptiedOnReturn, unwatchPageReturn, watchPageReturn } from '../page/return.js';
import { ControlScreen } from './control-screen.js';
import type { ControlSession } from './control-session.js';
import { ControlValue } from './control-value.js';
import type { Control } from './control.js';
import { FormMembership } from './form-membership.js';
import { assertNoClash } from './name-clash.js';
import type { NamePath } from './names.js';
import type { PathIndex } from './path-index.js';
import { remember, suitedValue } from './readings.js';
import type { ScreenState } from './screen-state.js';
import { Validation, type ErrorSink, type ValueState } from './validation.js';

/** A form, as its controls see it. */
export interface ControlForm extends FormHandle {
  readonly session: ControlSession | undefined;
  readonly errors: ErrorSink;
  readonly controls: PathIndex<ControlBinding>;
  /** Acts on a new model or store now, instead of in a microtask. */
  applySettings(): void;
  /** Tells a field whose name has `[]` which of its namesakes it is. */
  numberField(binding: ControlBinding): void;
}

/** The form around an element. Every form that provides a scope is one of these. */
export const formAround = (source: PathBinding) => source.scope?.form as ControlForm | undefined;

/**
 * Carries one control's value to its model and back, without ever disturbing the typing. It holds
 * the model's side (`ControlValue`), the screen's side (`ControlScreen`), the control's
 * `Validation`, and one state that says where the text on screen came from.
 *
 * 1. `connect` resolves the name to a path, joins the form's session, and shows the model's value.
 * 2. `input` reads the screen, writes the model and validates. Text that is no value stays on
 *    screen with its error, and the model keeps what it had.
 * 3. A change in the model runs `#follow` in a microtask. That leaves the screen alone if it
 *    already stands for the value, or if an input method is composing.
 * 4. `commit`, on leaving the control or on a submit, shows the value as the model has it.
 * 5. `disconnect` stops following, and leaves the form.
 */
export class ControlBinding implements ValueState {
  readonly validation: Validation;
  readonly #source: PathBinding;
  readonly #value: ControlValue;
  readonly #watcher: Reaction;
  #state: ScreenState = 'pristine';
  readonly #screen: ControlScreen;
  readonly #membership = new FormMembership<ControlBinding>(this);
  /** The value that a bound control returns to when a plain form resets. */
  #resetValue: unknown;
  /** Takes a refill out of the model again, for as long as nothing else has changed. */
  #undoRefill: (() => void) | undefined;
  #undoStep = {};

  constructor(
    source: PathBinding,
    readonly control: Control,
  ) {
    this.#source = source;
    this.#value = new ControlValue(source, control);
    this.#screen = new ControlScreen(control);
    this.validation = new Validation(this, control);
    this.#watcher = new ElementWatcher(
      control.element,
      () => [
        formAround(source)?.session,
        this.#state === 'refilled' && formAround(source)?.session?.loading,
        isHidden(control.element),
        this.name.bindable && [remember(source.read()), source.place()],
      ],
      this.#follow.bind(this),
    );
  }

  get name(): NamePath {
    return this.#value.name;
  }

  get path(): Keys | undefined {
    return this.#value.path;
  }

  /** Observable while bound. */
  get value(): unknown {
    return this.#value.read();
  }

  get bound(): boolean {
    return this.#value.bound;
  }

  get secret(): boolean {
    return this.#value.secrecy !== undefined;
  }

  get edited(): boolean {
    return this.#state !== 'pristine' && this.#state !== 'refilled';
  }

  get composing(): boolean {
    return this.#state === 'composing';
  }

  get problem(): string {
    return this.#screen.problem;
  }

  /** Whether the screen has seen the model's present value. */
  get upToDate(): boolean {
    return this.#screen.standsFor(this.value);
  }

  get screenDiffers(): boolean {
    return this.#screen.differs;
  }

  get withheld(): boolean {
    return this.#screen.withheld;
  }

  connect(): void {
    watchPageReturn(this);
    this.name.resolve();
    this.#watcher.run();
    this.validation.connect();
  }

  disconnect(): void {
    if (this.composing) this.#state = 'edited';
    unwatchPageReturn(this);
    this.#watcher.stop();
    this.#membership.leave();
    this.validation.disconnect();
  }

  /** Shows a change of the model now, for a caller that is about to read the control. */
  catchUp(): void {
    this.#watcher.catchUp();
  }

  /** Writes as a script does. Throws if the model refuses. */
  setValue(value: unknown): void {
    // The script may have just set the name or the model.
    this.catchUp();
    // A framework that echoes each input back must not disturb the typing.
    if (this.edited && this.#screen.standsFor(value) && equal(value, this.value)) return;
    this.#value.write(value);
    this.validation.clearServerError();
    this.#takeModelValue();
  }

  /** Takes what the user has put on screen; with `force`, even if that has not changed. */
  input(force = false): void {
    const screen = this.#screen;
    if (!force && !screen.differs) {
      // One text that is no value reads like another, but form data has the text itself.
      if (screen.problem) this.validation.refresh();
      return;
    }
    const value = screen.take();
    if (!this.composing) this.#state = 'edited';
    this.#undoRefill = undefined;
    this.validation.clearServerError();
    this.#value.updateSecrecy();
    const restore = force ? undefined : screen.restoreOriginal;
    const write = restore ?? this.#value.write.bind(this.#value, value);
    const refusal = screen.problem ? '' : this.#writeEdit(write);
    screen.standFor(this.value);
    // Typed text stays on screen with its error. Any other control shows what the model made of it.
    if (this.control.typed) screen.problem ||= refusal;
    else this.display();
    this.validation.refresh(this.control.typed ? '' : refusal);
  }

  /** Takes a change that fired no event: a script's, or if `mayBeRefilled`, perhaps the browser's. */
  readScreen(mayBeRefilled = false): void {
    if (!this.screenDiffers) return;
    const emptiedByBrowser = !this.secret && isEmptiedOnReturn(this.control.element);
    if (emptiedByBrowser || equal(this.control.read(), this.value)) this.display();
    else if (mayBeRefilled && !this.edited) this.refill();
    else this.input();
  }

  /** What is on screen was not entered just now, so it gives way to a stored draft. */
  refill(): void {
    this.#state = 'refilled';
    this.#screen.take();
    if (this.#watcher.flags) this.#watcher.run();
  }

  /** The form is getting a store, which may have a draft that a refill must give way to. */
  withdrawRefill(): void {
    if (!this.#undoRefill || !this.upToDate) return;
    logErrors(this.control.element, this.#undoRefill);
    this.#state = 'refilled';
    this.#source.trigger();
  }

  pageReturned(): void {
    this.readScreen();
  }

  startComposition(): void {
    this.input();
    this.#state = 'composing';
  }

  /** What was composed wins over what came into the model meanwhile. */
  endComposition(): void {
    const overtaken = this.composing && !this.upToDate;
    if (this.composing) this.#state = 'edited';
    this.input(overtaken);
  }

  /** Takes what is on screen along to the path that the control gets next. */
  keepValueOnMove(): void {
    this.#state = 'moving';
  }

  /** The next edit is a new step to undo. */
  endUndoStep(): void {
    this.#undoStep = {};
  }

  /** The user has left the control, or submits: shows the value as the model has it. */
  commit(): void {
    if (this.#state === 'refilled') this.readScreen();
    if (this.#state === 'refilled') return;
    this.endComposition();
    this.endUndoStep();
    if (!this.problem) this.display();
  }

  /** Shows the value, replacing whatever is on screen. */
  display(): void {
    untracked(() => {
      this.#screen.show(this.value);
      if (this.problem) this.validation.touched = true;
      this.validation.refresh();
    });
  }

  /** Offers the control's default again, which may have changed. A hidden control has no say. */
  updateDefault(): void {
    const { element } = this.control;
    untracked(() => {
      if (!this.edited && !isHidden(element))
        logErrors(element, this.#value.updateDefault.bind(this.#value));
    });
  }

  updateSecrecy(): void {
    this.#value.updateSecrecy();
  }

  /** The control is a new element, which has shown nothing yet. */
  controlReplaced(): void {
    this.#screen.standFor(UNBOUND);
  }

  /** The control's default, choices or secrecy may have changed. */
  controlChanged(): void {
    untracked(() => {
      this.#value.updateSecrecy();
      this.updateDefault();
      const { typed, element } = this.control;
      const unfinished = typed && this.edited && (!!this.problem || hasFocus(element));
      const keepsScreen = this.composing || this.#state === 'refilled';
      if (keepsScreen || (unfinished && this.upToDate)) this.validation.refresh();
      else this.#takeModelValue();
    });
  }

  /** Forgets drafts and errors. With `restore`, also returns to the first value. */
  reset(restore: boolean): void {
    this.#state = 'pristine';
    if (!this.#value.bound) this.#value.clearOwn();
    else if (restore)
      logErrors(this.control.element, this.setValue.bind(this, remember(this.#resetValue)));
    this.validation.reset();
    this.#takeModelValue();
    this.control.reset?.();
  }

  /** Returns why the model refused the value, if it did. */
  #writeEdit(write: () => void): string {
    try {
      asTyping(this.#undoStep, write);
      return '';
    } catch (error) {
      return messageOf(error);
    }
  }

  /** Makes the model's value one that suits the control, as `12` for `"12"`, and then shows it. */
  #takeModelValue(): void {
    const isNew = !this.upToDate;
    withOrigin('load', () => {
      const { value, control } = this;
      const suited = suitedValue(control, value);
      if (!Object.is(suited, value))
        logErrors(control.element, this.#value.write.bind(this.#value, suited));
    });
    this.display();
    if (!isNew) return;
    this.#undoRefill = undefined;
    const restorable = this.bound && !this.control.passive;
    this.#screen.keepAsOriginal(restorable ? untracked(() => this.#value.checkpoint()) : undefined);
  }

  /** The model's value, the control's place in it, or its visibility has changed. */
  #follow(): void {
    const form = formAround(this.#source);
    // The form may be later in the queue than its controls, and must have its session first.
    form?.applySettings();
    if (this.name.resolve()) {
      this.#watcher.run();
      return;
    }
    const value = this.#value;
    const { bound: wasBound, session: oldSession } = value;
    const session = form?.session;
    const path = this.name.bindable ? session?.pathOf(this.#source.place()) : undefined;
    const otherSession = session !== oldSession;
    const moved = otherSession || !sameKeys(path, value.path);
    if (moved) {
      value.moveTo(session, path, this.edited, (at, present) => {
        if (form) assertNoClash(this, at, present, form.controls);
      });
    }
    value.updateLink();
    if (value.bound && !wasBound) this.#resetValue = remember(this.value);
    this.validation.registerWithForm(form?.errors);
    if (this.#membership.update(form?.controls, moved)) this.updateDefault();

    // What was typed before the real model came is carried into it.
    const typedEarly = this.edited && (!wasBound || (otherSession && !!oldSession?.provisional));
    if (this.#state === 'refilled') {
      this.#settleRefill(form);
    } else if (this.#state === 'moving' || (value.bound && typedEarly)) {
      this.input(true);
    } else if (otherSession && wasBound) {
      this.reset(false);
    } else if (this.composing || this.upToDate) {
      this.validation.refresh();
    } else {
      this.validation.clearServerError();
      this.#takeModelValue();
    }
  }

  #settleRefill(form: ControlForm | undefined): void {
    const { path } = this;
    if (form && (form.session?.loading ?? true)) {
      this.validation.refresh();
    } else if (path && !this.secret && form?.session?.hasDraft(path)) {
      this.#state = 'pristine';
      this.#takeModelValue();
    } else {
      const undo = this.bound ? this.#value.checkpoint() : undefined;
      this.input(true);
      this.#undoRefill = undo;
    }
  }
}
