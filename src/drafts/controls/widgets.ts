// A widget draws its own picture of a control. Most start from the control's value, so a restore
// while the page is parsed needs nothing from here. A later write must reach the picture too.
import { closest } from '../../dom/dom.js';

/** The public way into a widget that does not listen to its control's events. */
export interface Widget {
  show(value: string | string[]): void;
  /** Only of a widget whose control does not hold the value that it starts from. */
  read?(): string;
}

type Show = Widget['show'];

interface Chooser {
  settings: Record<'delimiter' | 'valueField' | 'labelField', string>;
  addOption(option: object): void;
  setValue(values: string[], silent: boolean): void;
}

interface Handles {
  tomselect?: Chooser;
  selectize?: Chooser;
  _flatpickr?: { setDate: Show };
  CodeMirror?: { getTextArea?(): Element; getValue(): string; setValue: Show };
  tinymce?: {
    get(id: string): {
      initialized?: boolean;
      getElement(): Element;
      getContent(): string;
      setContent: Show;
    } | null;
  };
  AutoNumeric?: {
    getAutoNumericElement(
      control: Element,
    ): { getNumericString(): string | null; set: Show } | null;
  };
}

function choose(chooser: Chooser, value: string | string[]): void {
  const { delimiter, valueField, labelField } = chooser.settings;
  const values = typeof value === 'string' ? value.split(delimiter).filter(Boolean) : value;
  // The tags of a text input have no options, and the widget drops a value that has none.
  if (values !== value)
    for (const each of values) chooser.addOption({ [valueField]: each, [labelField]: each });
  chooser.setValue(values, true);
}

export function widgetOf(control: Element): Widget | undefined {
  const { tomselect, selectize, _flatpickr: picker } = control as Handles;
  const { tinymce, AutoNumeric } = window as Handles;
  const chooser = tomselect ?? selectize;
  if (chooser) return { show: choose.bind(undefined, chooser) };
  if (picker) return { show: picker.setDate.bind(picker) };
  // It would take its own "1.234" for a fraction.
  const number = AutoNumeric?.getAutoNumericElement(control);
  if (number) return { show: number.set.bind(number), read: () => number.getNumericString() ?? '' };
  // An input mask gives its control a setter. So does React, which must not see the write.
  if (Object.hasOwn(control, 'value') && !('_valueTracker' in control) && control.matches('input'))
    return { show: (value) => Reflect.set(control, 'value', value) };
  if (!(control instanceof HTMLTextAreaElement)) return undefined;
  const tiny = tinymce?.get(control.id);
  if (tiny?.initialized && tiny.getElement() === control)
    return { show: tiny.setContent.bind(tiny), read: tiny.getContent.bind(tiny) };
  // EasyMDE wraps its CodeMirror.
  const next = control.nextElementSibling;
  const code = ((next?.querySelector('.CodeMirror') ?? next) as Handles | null)?.CodeMirror;
  return code?.getTextArea?.() === control
    ? { show: code.setValue.bind(code), read: () => code.getValue() }
    : undefined;
}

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

/** What a framework has put on an element. It grows when one hydrates the element. */
export const frameworkMarks = (element: Element | undefined): number =>
  Reflect.ownKeys(element ?? {}).filter((key) => typeof key === 'symbol' || key.startsWith('_'))
    .length;

/** Idiomorph announces nothing, and can put a value back without a trace in the markup. */
export const morphsSilently = (): boolean => 'Idiomorph' in window;
