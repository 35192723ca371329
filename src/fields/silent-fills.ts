// A password manager may set the text of a field's input and fire no event. A native form reads its
// inputs when it needs them; a field has to hand over its value before that.
import { FIELD } from '../controls/control.js';
import type { ControlBinding } from '../controls/control-binding.js';
import { isInstance } from '../dom/windows.js';
import { setControl } from '../dom/write-control.js';
import { toText } from '../models/kinds.js';
import { controlsOf } from '../page/form.js';

interface Field extends Element {
  readonly [FIELD]: {
    readonly running: boolean;
    readonly binding: ControlBinding;
    readonly formName: string;
    formValues(): string[];
  };
}

function isFilled(element: Element): element is Field {
  const field = (element as Partial<Field>)[FIELD];
  // One that is still arriving has shown nothing yet.
  return !!field?.running && field.binding.screenDiffers;
}

const formNameOf = (control: Element) =>
  (control as Partial<Field>)[FIELD]?.formName ?? control.getAttribute('name');

/** A click on a submit button, and Enter, come before the browser validates the form. */
function beforeSubmit(event: Event): void {
  const { type, target, key } = event as KeyboardEvent;
  if (!isInstance(target, Element) || (type === 'keydown' && key !== 'Enter')) return;
  const source = type === 'click' ? Element.prototype.closest.call(target, 'button,input') : target;
  const control = source as HTMLButtonElement | null;
  if (type === 'click' && !/^(submit|image)$/.test(control?.type ?? '')) return;
  const form = type === 'submit' ? target : control?.form;
  if (!isInstance(form, HTMLFormElement)) return;
  for (const field of controlsOf(form).filter(isFilled)) field[FIELD].binding.readScreen();
}

/** `submit()` and `new FormData()` give notice only when they have gathered the old values. */
function mendFormData(event: Event): void {
  const { formData, target } = event as FormDataEvent;
  const form = target as HTMLFormElement;
  for (const field of controlsOf(form).filter(isFilled)) {
    field[FIELD].binding.readScreen();
    const name = field[FIELD].formName;
    const [text] = field[FIELD].formValues();
    const senders = controlsOf(form).filter(
      (each) =>
        formNameOf(each) === name &&
        !each.matches(':disabled,button,:is([type=checkbox],[type=radio]):not(:checked)'),
    );
    const entries = [...formData];
    const entry = entries.filter(([key]) => key === name)[senders.indexOf(field)];
    if (!entry || text === undefined || senders.length !== formData.getAll(name).length) continue;
    // Form data has no way to change one of several values in place.
    entry[1] = text;
    for (const [key] of entries) formData.delete(key);
    for (const [key, value] of entries) formData.append(key, value);
  }
}

const watched = new WeakSet<Node>();

/** Has the forms of a document or shadow root read their fields before they use them. */
export function watchSilentFills(root: Node): void {
  if (watched.has(root)) return;
  watched.add(root);
  for (const type of ['click', 'keydown', 'submit'])
    root.addEventListener(type, beforeSubmit, true);
  root.addEventListener('formdata', mendFormData, true);
}

/** `requestSubmit()` validates with no notice at all, so an invalid input reports a script's fill. */
export function recheckWhenFilled(input: HTMLInputElement, { validation }: ControlBinding): void {
  if (Object.hasOwn(input, 'value') || !input.matches('input,textarea')) return;
  Object.defineProperty(input, 'value', {
    configurable: true,
    get: (): unknown => Reflect.get(Object.getPrototypeOf(input) as object, 'value', input),
    set(text: unknown) {
      setControl(input, toText(text));
      if (validation.message) validation.refresh();
    },
  });
}
