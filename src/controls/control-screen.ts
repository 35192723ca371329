import { UNBOUND } from '../binding/scope.js';
import { translate } from '../locale/messages.js';
import { equal } from '../models/snapshot.js';
import { isEmpty, isObject, toText } from '../models/kinds.js';
import { ParseFailure, type Control } from './control.js';
import { isSameChoice, remember, valueToShow } from './readings.js';

/** Remembers what a control last showed and read as, to tell an edit from an echo. */
export class ControlScreen {
  /** Why the model does not have what is on screen. */
  problem = '';
  readonly #control: Control;
  /** The model's value that the screen stands for. */
  #value: unknown = UNBOUND;
  #reading: unknown = UNBOUND;
  /** An edit that comes back to this reading puts back the very value that it stood for. */
  #original: { reading: unknown; restore: () => void } | undefined;

  constructor(control: Control) {
    this.#control = control;
  }

  /** Whether the control reads otherwise than when it was last looked at. */
  get differs(): boolean {
    return !equal(this.#control.read(), this.#reading);
  }

  /** The model holds a choice that the control does not offer, so that it shows none. */
  get withheld(): boolean {
    const blank = !this.#control.typed && isEmpty(this.#reading);
    return blank && this.#value !== UNBOUND && !isEmpty(this.#value);
  }

  /** What puts back the original value, if the screen has come back to that. */
  get restoreOriginal(): (() => void) | undefined {
    const isSame = this.#control.typed ? equal : isSameChoice;
    return isSame(this.#reading, this.#original?.reading) ? this.#original?.restore : undefined;
  }

  standsFor(value: unknown): boolean {
    return this.#value !== UNBOUND && equal(remember(value), this.#value);
  }

  /** What is on screen is now the model's `value`, though that may be spelled otherwise. */
  standFor(value: unknown): void {
    this.#value = remember(value);
  }

  /** Reads the control after an edit. */
  take(): unknown {
    const reading = (this.#reading = this.#control.read());
    this.#control.screenChanged?.();
    this.problem = reading instanceof ParseFailure ? reading.message : '';
    return reading;
  }

  show(value: unknown): void {
    const control = this.#control;
    const shown = valueToShow(control, value);
    this.standFor(value);
    const fits = control.show(shown);
    this.take();
    const quoted = () => (isObject(shown) ? toText(shown) : `"${toText(shown)}"`);
    this.problem = fits ? '' : translate(control.element, 'wrongType', quoted());
  }

  /** What is shown now is the original, if it is faithful and there is a way to `restore` it. */
  keepAsOriginal(restore: (() => void) | undefined): void {
    const isFaithful = restore && !this.problem && !this.withheld;
    this.#original = isFaithful ? { reading: this.#reading, restore } : undefined;
  }
}
