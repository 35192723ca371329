import { isInstance } from '../../dom/windows.js';

// What a control has on screen, apart from any value that this stands for.
import { equal } from '../../models/snapshot.js';
import { kindOfNative, type NativeElement } from './native-value.js';

export const isNative = (element: Element): boolean => !element.localName.includes('-');

/** Differs after any write that changed the control. */
export function screenOf(element: NativeElement): unknown {
  if (isInstance(element, HTMLSelectElement))
    return [...element.options].flatMap(({ selected }, at) => (selected ? [at] : []));
  return kindOfNative(element) === 'single' ? element.value : element.checked;
}

/** False for a radio that is off, and for a single select with nothing selected. */
export function showsChoice(element: NativeElement): boolean {
  if (element.type === 'radio') return element.checked;
  return !isInstance(element, HTMLSelectElement) || element.multiple || element.selectedIndex >= 0;
}

/** Making a form takes longer the more there have been, so one serves for all. */
let spareForm: HTMLFormElement | undefined;

/** Copies of the controls, as they are before any edit. Resetting applies each type's own rules. */
export function defaultCopies(elements: NativeElement[]): NativeElement[] {
  const form = (spareForm ??= document.createElement('form'));
  const copies = elements.map((each) => {
    const copy = each.cloneNode(true) as NativeElement;
    // A name or an id would hide the form's member of that name.
    for (const name of ['form', 'name', 'id']) copy.removeAttribute(name);
    // One at a time, since a form that holds many is slow to take one more.
    form.append(copy);
    form.reset();
    copy.remove();
    return copy;
  });
  // Of radios that are checked by default, the last one wins, and a reader takes the first.
  return elements[0]?.type === 'radio' ? copies.reverse() : copies;
}

export function differsFromDefault(element: NativeElement): boolean {
  const [copy] = isNative(element) ? defaultCopies([element]) : [];
  // A radio is unchecked by its namesakes, which is nobody's edit.
  return !!copy && showsChoice(element) && !equal(screenOf(element), screenOf(copy));
}

/** Returns boxes and options to their defaults. */
export function resetChoices(elements: NativeElement[]): void {
  for (const element of elements) {
    if (isInstance(element, HTMLSelectElement)) {
      for (const option of element.options) option.selected = option.defaultSelected;
    } else if (isNative(element) && kindOfNative(element) !== 'single') {
      element.checked = element.defaultChecked;
    }
  }
}
