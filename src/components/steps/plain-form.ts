import { reveal } from '../../forms/reveal.js';
import { hasOwnNovalidate } from '../../page/form.js';

// A wizard in a form that no <bound-form> looks after relies on the browser's own validation.

const INVALID = ':invalid:not(fieldset,form)';

/** Whether the browser finds no error in a step. If it does, it shows the first. */
export function passesNatively(step: Element): boolean {
  return [...step.querySelectorAll<HTMLInputElement>(INVALID)].every(
    (control) =>
      hasOwnNovalidate(control.form) ||
      ((control as Partial<HTMLInputElement>).reportValidity?.() ?? true),
  );
}

/** Opens the step of the first invalid control, which the browser could not focus otherwise. */
export function revealInvalidControls(host: HTMLElement, isPlain: () => boolean): void {
  const onInvalid = ({ target }: Event) => {
    if (isPlain() && target === host.querySelector(INVALID)) reveal(target as Element);
  };
  host.addEventListener('invalid', onInvalid, true);
}
