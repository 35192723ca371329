// A widget that we do not know is judged by its looks: it must not show one value and send another.
import { closest } from '../../dom/dom.js';
import { widgetOf } from './widgets.js';

/** These always show a value. What else stands by a hidden input may only be a way to find one. */
const DISPLAY = '[role=slider],[role=switch],[contenteditable]';
const PICTURE = `${DISPLAY},[role=combobox],[role=listbox],[role=textbox],iframe,input,textarea`;

const isSeen = (element: Element) =>
  element.getBoundingClientRect().width > 2 &&
  getComputedStyle(element).opacity !== '0' &&
  getComputedStyle(element).visibility === 'visible';

/** The element and what is in it, as far as they match, but for the control itself. */
const partsOf = (element: Element, selector: string, control: Element) =>
  [element, ...element.querySelectorAll(selector)].filter(
    (each) => each !== control && each.matches(selector),
  );

/** The picture of some other widget: the control is out of sight, and this stands in its place. */
function pictureOf(control: Element): Element | undefined {
  if (
    widgetOf(control) ||
    !control.matches('select,textarea,input:not([type=checkbox],[type=radio],[type=file])')
  )
    return undefined;
  const signs = control.matches('[type=hidden]') ? DISPLAY : PICTURE;
  const parent = control.parentElement;
  const standsIn = (element: Element | null) =>
    !!element &&
    !(element instanceof HTMLFormElement) &&
    partsOf(element, signs, control).length > 0 &&
    !partsOf(element, '[name]', control).length;
  // Some wrap the control.
  const picture =
    [control.nextElementSibling, control.previousElementSibling].find(standsIn) ??
    (parent && closest(parent, '[role=combobox],[role=listbox]')) ??
    (standsIn(parent) ? parent : undefined);
  return picture && !isSeen(control) && isSeen(picture) ? picture : undefined;
}

/** Classes and styles change with the focus and the pointer too. */
const looks = (picture: Element, control: Element) =>
  picture.outerHTML.replace(/ (class|style|value)="[^"]*"/g, '') +
  partsOf(picture, 'input,textarea', control)
    .map((each) => (each as HTMLInputElement).value)
    .join();

/**
 * Call this before a write. It returns a test of whether the control's widget has ignored that
 * write, and so shows one value while the form would send another.
 */
export function watchPicture(control: Element | undefined): (() => boolean) | undefined {
  const picture = control && pictureOf(control);
  if (!picture) return undefined;
  const before = looks(picture, control);
  return () => picture.isConnected && looks(picture, control) === before;
}

/** Whether a widget that has started since a select was written has ignored that, and shows no choice. */
export function showsNoChoice(control: Element | undefined): boolean {
  const picture = control instanceof HTMLSelectElement && control.value && pictureOf(control);
  if (!picture) return false;
  const inputs = partsOf(picture, 'input', control) as HTMLInputElement[];
  return ![(picture as HTMLElement).innerText, ...inputs.map(({ value }) => value)].join('').trim();
}
