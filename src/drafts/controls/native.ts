import {
  announceControl,
  announceEdit,
  setControl,
  type NativeControl,
} from '../../dom/write-control.js';
import { nameOf } from '../../page/form.js';
import { labelOf } from '../../page/labels.js';
import { decode, encode } from '../../stores/codec.js';
import type { Files } from '../storage/backup.js';
import type { DraftControl } from './control.js';
import { pickerOf, widgetOf } from './widgets.js';

/** What every control of one element has. */
export function controlOf(element: Element) {
  const name = nameOf(element);
  return {
    name: name || element.id,
    elements: [element],
    variant: name ? '' : '#',
    label: () => labelOf(element),
    announce() {
      // What makes React notice a value would undo a widget's work.
      (widgetOf(element) ? announceEdit : announceControl)(element as NativeControl);
    },
    // flatpickr makes its control read-only, and still changes it.
    locked: () => element.matches(pickerOf(element) ? ':disabled' : ':disabled,[readonly]'),
  };
}

export function textControl(element: HTMLInputElement | HTMLTextAreaElement): DraftControl {
  return {
    ...controlOf(element),
    read: () => encode(widgetOf(element)?.read?.() ?? element.value),
    markup: () => encode(element.defaultValue),
    inEditor: () => !!widgetOf(element)?.read,
    write(value) {
      const given = decode(value) as string | number | null;
      const widget = widgetOf(element);
      // A mask may give a number, and only that mask knows how it is spelled.
      if (typeof given !== 'string' && !widget) return false;
      const text = String(given ?? '');
      const before = element.value;
      setControl(element, text);
      widget?.show(given ?? '');
      // An input empties itself of text that its type does not allow.
      const fits = !text || !!widget || element.value === text;
      if (!fits) setControl(element, before);
      return fits;
    },
  };
}

export function checkboxControl(element: HTMLInputElement): DraftControl {
  const control = controlOf(element);
  return {
    ...control,
    variant: `${control.variant}=${element.value}`,
    read: () => encode(element.checked),
    markup: () => encode(element.defaultChecked),
    write(value) {
      setControl(element, decode(value) === true);
      return true;
    },
  };
}

/** Stands between a choice's value and its place among the choices of the same value. */
export const REPEAT = '\0';

/** The text by which each choice is known. */
function choiceKeys<T extends { value: string }>(choices: Iterable<T>): Map<T, string> {
  const counts = new Map<string, number>();
  const keys = new Map<T, string>();
  for (const choice of choices) {
    const count = counts.get(choice.value) ?? 0;
    counts.set(choice.value, count + 1);
    keys.set(choice, count ? choice.value + REPEAT + String(count) : choice.value);
  }
  return keys;
}

/** Reads and finds the choices of a select or a radio group. With none picked, one is `null`. */
function chooser<T extends { value: string }>(all: () => Iterable<T>, multiple: boolean) {
  return {
    valueOf(isPicked: (choice: T) => boolean): string {
      const picked = [...choiceKeys(all())].flatMap(([each, key]) => (isPicked(each) ? key : []));
      // A widget may reorder the options as they are picked.
      return encode(multiple ? picked.sort() : (picked.at(-1) ?? null));
    },
    find(value: string): T[] | undefined {
      const wanted = new Set([decode(value) ?? []].flat());
      const found = [...choiceKeys(all())].flatMap(([each, key]) =>
        wanted.has(key) ? [each] : [],
      );
      return found.length === wanted.size && (multiple || found.length < 2) ? found : undefined;
    },
  };
}

export function selectControl(select: HTMLSelectElement): DraftControl {
  let last: { picked: string; value: string } | undefined;
  const choices = chooser(() => select.options, select.multiple);
  const isEnabled = (option: HTMLOptionElement) => !option.matches('[disabled],[disabled]>*');
  return {
    ...controlOf(select),
    read() {
      // A long list is gone through only when its choice has changed.
      const picked = encode([...select.selectedOptions].map(({ index, value }) => [index, value]));
      if (last?.picked !== picked)
        last = { picked, value: choices.valueOf((option) => option.selected) };
      return last.value;
    },
    markup() {
      const options = [...select.options];
      const showsFirst =
        !select.multiple && select.size < 2 && !options.some((option) => option.defaultSelected);
      const first = showsFirst && options.find(isEnabled);
      return choices.valueOf((option) => option.defaultSelected || option === first);
    },
    write(value) {
      const options = choices.find(value);
      // A form does not send a disabled option. An empty one is the placeholder.
      if (!options?.every((option) => isEnabled(option) || option.defaultSelected || !option.value))
        return false;
      setControl(select, options);
      widgetOf(select)?.show(options.map((option) => option.value).sort());
      return true;
    },
    offers: (value) => !!choices.find(value),
    text: () => [...select.selectedOptions].map((option) => option.label).join(', '),
  };
}

/** A group is one control, or an edit of one radio could overrule the server's choice of another. */
export function radioControl(radios: [HTMLInputElement, ...HTMLInputElement[]]): DraftControl {
  const control = controlOf(radios[0]);
  const choices = chooser(() => radios, false);
  const checked = () => radios.find((radio) => radio.checked);
  return {
    ...control,
    elements: radios,
    variant: `${control.variant}radio`,
    read: () => choices.valueOf((radio) => radio.checked),
    markup: () => choices.valueOf((radio) => radio.defaultChecked),
    write(value) {
      const found = choices.find(value);
      const [radio] = found ?? [];
      if (!found || (radio?.disabled && !radio.defaultChecked && !this.locked?.())) return false;
      for (const each of radios) setControl(each, each === radio);
      return true;
    },
    announce() {
      announceControl(checked() ?? radios[0]);
    },
    offers: (value) => !!choices.find(value),
    text: () => labelOf(checked()) || (checked()?.value ?? ''),
    locked: () => radios.every((radio) => radio.matches(':disabled')),
    label: () => labelOf(radios[0].closest('fieldset,[role=radiogroup]')),
  };
}

type FileInput = Element & { type: 'file'; files: FileList | null };

/** Whether it is a file input, or an element such as `<bound-file-field>` that acts as one. */
export const holdsFiles = (element: Element): element is FileInput =>
  'files' in element && 'type' in element && element.type === 'file';

/** Its value only describes its files. With `data-draft`, they are in `kept` under that value. */
export function fileControl(input: FileInput, kept: Files): DraftControl {
  const unkept = !input.hasAttribute('data-draft');
  const files: Files = unkept ? new Map<string, File[]>() : kept;
  const chosen = () => [...(input.files ?? [])];
  return {
    ...controlOf(input),
    variant: 'file',
    unkept,
    read() {
      const list = chosen();
      const value = encode(list.map(({ name, size, lastModified }) => [name, size, lastModified]));
      if (list.length) files.set(value, list);
      return value;
    },
    markup: () => encode([]),
    write(value) {
      if (value === this.read()) return true;
      const list = value === encode([]) ? [] : files.get(value);
      const transfer = new DataTransfer();
      for (const file of list ?? []) transfer.items.add(file);
      if (list) input.files = transfer.files;
      return !!list;
    },
    text: () =>
      chosen()
        .map(({ name }) => name)
        .join(', '),
  };
}
