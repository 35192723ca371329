// A widget draws its own picture of a control. Most start from the control's value, so a restore
// while the page is parsed needs nothing from here. A later write must reach the picture too.
import { propertyOf } from '../../dom/dom.js';
import { nameOf } from '../../page/form.js';
import type { Tracked } from './control.js';

/** The public way into a widget that does not listen to its control's events. */
export interface Widget {
  show(value: string | number | string[]): void;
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
      inline?: boolean;
      isHidden(): boolean;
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

function choose(chooser: Chooser, control: Element, value: Parameters<Show>[0]): void {
  const { delimiter, valueField, labelField } = chooser.settings;
  const values = Array.isArray(value) ? value : String(value).split(delimiter).filter(Boolean);
  const labels = [...((control as Partial<HTMLSelectElement>).selectedOptions ?? [])];
  // The widget drops a value that it has no option for, such as a tag or the result of a search.
  for (const each of values) {
    const label = labels.find((option) => option.value === each)?.label ?? each;
    chooser.addOption({ [valueField]: each, [labelField]: label });
  }
  chooser.setValue(values, true);
}

/** With its `wrap` option, flatpickr belongs to an element around the control. */
export function pickerOf(control: Element): Handles['_flatpickr'] {
  let holder: Element | null = control;
  while (holder && control.matches('.flatpickr-input') && !('_flatpickr' in holder))
    holder = propertyOf(holder, 'parentElement');
  return (holder as Handles | null)?._flatpickr;
}

/** TinyMCE edits an element in place, and puts a hidden input of that element's id after it. */
export function inlineEditorOf(control: Element): Tracked<string> | undefined {
  const { tinymce } = window as Handles;
  const tiny = control.matches('[type=hidden]') && tinymce?.get(nameOf(control));
  return tiny && tiny.inline && tiny.initialized
    ? { get: () => tiny.getContent(), set: tiny.setContent.bind(tiny) }
    : undefined;
}

/** The combo box of the U.S. Web Design System starts from an attribute, and not from its select. */
function showInComboBox(box: HTMLElement, select: HTMLSelectElement): void {
  const input = box.querySelector('input');
  if (input) input.value = select.value && (select.selectedOptions[0]?.label ?? '');
  else box.dataset.defaultValue = select.value;
}

export function widgetOf(control: Element): Widget | undefined {
  const { tomselect, selectize } = control as Handles;
  const { tinymce, AutoNumeric } = window as Handles;
  const chooser = tomselect ?? selectize;
  if (chooser) return { show: choose.bind(undefined, chooser, control) };
  const box =
    control instanceof HTMLSelectElement && control.closest<HTMLElement>('.usa-combo-box');
  if (box) return { show: showInComboBox.bind(undefined, box, control) };
  const picker = pickerOf(control);
  if (picker) return { show: picker.setDate.bind(picker) };
  // It would take its own "1.234" for a fraction.
  const number = AutoNumeric?.getAutoNumericElement(control);
  if (number) return { show: number.set.bind(number), read: () => number.getNumericString() ?? '' };
  // An input mask gives its control a setter. So does React, which must not see the write.
  if (Object.hasOwn(control, 'value') && !('_valueTracker' in control) && control.matches('input'))
    return { show: (value) => Reflect.set(control, 'value', value) };
  if (!(control instanceof HTMLTextAreaElement)) return undefined;
  const tiny = tinymce?.get(control.id);
  // While it is hidden, the user types into the textarea itself.
  if (tiny?.initialized && tiny.getElement() === control && !tiny.isHidden())
    return { show: tiny.setContent.bind(tiny), read: tiny.getContent.bind(tiny) };
  // EasyMDE wraps its CodeMirror.
  const next = control.nextElementSibling;
  const code = ((next?.querySelector('.CodeMirror') ?? next) as Handles | null)?.CodeMirror;
  return code?.getTextArea?.() === control
    ? { show: code.setValue.bind(code), read: () => code.getValue() }
    : undefined;
}

/** What a framework has put on an element. It grows when one hydrates the element. */
export const frameworkMarks = (element: Element | undefined): number =>
  Reflect.ownKeys(element ?? {}).filter((key) => typeof key === 'symbol' || key.startsWith('_'))
    .length;

/** Idiomorph announces nothing, and can put a value back without a trace in the markup. */
export const morphsSilently = (): boolean => 'Idiomorph' in window;
