import { FIELD } from '../controls/control.js';
import { isTypedInto } from '../controls/native-rules.js';
import { rootOf } from '../dom/dom.js';
import { isInstance } from '../dom/windows.js';
import { controlsOf, requestSubmit } from '../page/form.js';

// What a native control gets from the browser, and a form-associated element must do itself.

/** Whether it is a line of text, or a field whose control is one. */
function isTextInput(element: Element): boolean {
  if (element.matches('[slot=fallback]:disabled,[slot=fallback] :disabled')) return false;
  const control = (element as { [FIELD]?: { control?: Element } })[FIELD]?.control ?? element;
  return (
    isInstance(control, HTMLInputElement) && control.type !== 'hidden' && isTypedInto(control.type)
  );
}

/** Enter presses the default button, or submits a form that has one text field and no button. */
export function submitImplicitly(form: HTMLFormElement): void {
  const root = rootOf(form) as Document;
  // A form does not list its image buttons.
  const button = [
    ...root.querySelectorAll<HTMLButtonElement>('button,[type=submit],[type=image]'),
  ].find((each) => each.form === form && /^(submit|image)$/.test(each.type));
  if (button) button.click();
  else if (controlsOf(form).filter(isTextInput).length < 2) requestSubmit(form, null);
}

export function setState({ states }: ElementInternals, name: string, on: boolean): void {
  try {
    if (on) states.add(name);
    else states.delete(name);
  } catch {
    // Chromium before 125 takes only names that start with two dashes.
  }
}
