import { takeEarlyEdit } from '../../dom/early-edit.js';
import { announceEdit, setControl } from '../../dom/write-control.js';
import { decode, encode } from '../../stores/codec.js';
import type { DraftControl, Tracked } from './control.js';
import { controlOf } from './native.js';

interface FormAssociated extends Element {
  value?: unknown;
  checked?: unknown;
  validity?: ValidityState;
}

/** Any form-associated element, by its `checked` or else its `value`. */
export function customControl(element: FormAssociated): DraftControl {
  const control = controlOf(element);
  const toggles = typeof element.checked === 'boolean';
  const property = toggles ? 'checked' : 'value';
  // Our fields hold text that is no value, such as "12abc" for a number, only in here.
  const inner = () => element.shadowRoot?.querySelector<HTMLInputElement>('input#control');
  const unparsed = () => element.validity?.badInput && inner()?.value;
  return {
    ...control,
    variant: control.variant + (toggles ? `=${String(element.value)}` : ''),
    read() {
      const text = unparsed();
      return encode(text ? { unparsed: text } : element[property]);
    },
    takeEarlyEdit() {
      const edit = takeEarlyEdit(element);
      return edit && encode(toggles ? !element.checked : edit.before);
    },
    write(value) {
      const decoded = decode(value);
      const text = (decoded as { unparsed?: unknown } | null | undefined)?.unparsed;
      const input = inner();
      if (typeof text !== 'string') return Reflect.set(element, property, decoded);
      if (!input) return false;
      setControl(input, text);
      input.dispatchEvent(new Event('input', { bubbles: true }));
      return true;
    },
    announce() {
      announceEdit(element);
    },
  };
}

export const TRACKED = 'tracked';

export function trackedControl(name: string, tracked: Tracked, label: () => string): DraftControl {
  return {
    name,
    elements: [],
    variant: TRACKED,
    label,
    inEditor: () => true,
    read: () => encode(tracked.get()),
    write(value) {
      tracked.set(decode(value));
      return true;
    },
  };
}

/** A control that the page reads and writes for us. It is known by its name and its row, as others are. */
export function adaptedControl(element: Element, editor: Tracked): DraftControl {
  const { name, label, elements } = controlOf(element);
  const locked = () => element.matches(':disabled');
  return { ...trackedControl(name, editor, label), elements, locked };
}
