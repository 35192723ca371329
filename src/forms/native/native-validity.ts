import { isHidden } from '../../binding/visibility.js';
import type { ValidationResult } from '../../controls/control.js';
import { lengthViolation } from '../../controls/native-rules.js';
import { ErrorNote } from './error-note.js';
import type { NativeElement } from './native-value.js';

function setCustomValidity(element: Partial<NativeElement>, message: string): void {
  element.setCustomValidity?.(message);
}

/** Whether a control takes part in validation. */
export const isValidated = (element: NativeElement): boolean =>
  (element.willValidate as boolean | undefined) !== false &&
  !element.matches(':disabled') &&
  !isHidden(element);

/** Reads the validity of a group of controls, and gives them our errors beside the page's own. */
export class NativeValidity {
  readonly #note = new ErrorNote();
  /** The custom validity that we set, as opposed to the page. */
  #ours = '';

  hasPageError(elements: NativeElement[]): boolean {
    return (
      !this.#ours &&
      elements.some((each) => (each.validity as ValidityState | undefined)?.customError)
    );
  }

  check(elements: NativeElement[]): string {
    for (const element of elements) {
      if (this.#ours && element.validationMessage === this.#ours) setCustomValidity(element, '');
      const message =
        element.validationMessage || lengthViolation(element, element, element.defaultValue);
      if (message && isValidated(element)) return message;
    }
    return '';
  }

  show(
    elements: NativeElement[],
    { problem, custom, shown }: ValidationResult,
    labelFollows: boolean,
  ): void {
    const message = problem || custom;
    for (const element of elements) {
      const theirs = element.validationMessage && element.validationMessage !== this.#ours;
      if (!theirs && (message || this.#ours)) setCustomValidity(element, message);
    }
    this.#ours = message;
    this.#note.show(elements, shown, labelFollows);
  }

  /** Takes our marks off a control that is leaving, and with the `last` one the note too. */
  release(element: NativeElement, last: boolean): void {
    if (this.#ours) setCustomValidity(element, '');
    this.#note.release(element);
    if (last) this.#note.show([], '', false);
  }
}
