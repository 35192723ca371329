// The names that the library gives a meaning to. A test compares them with the manifest and the source.
import type { FormState } from '../forms/form-state.js';

const tags = (names: string) => names.split(' ').map((name) => `bound-${name}`);

export const FIELDS = tags(
  'text-field textarea number-field date-field file-field checkbox switch select radio-group slider combobox checkbox-group',
);

export const ELEMENTS = [
  ...FIELDS,
  ...tags('scope form list show label status-bar steps errors inspector schema-fields draft'),
];

const attributes = (names: string) => names.split(' ').map((name) => `data-bound-${name}`);

export const ATTRIBUTES = attributes('text format attr on each key action ignore');

/** The library writes these itself, so they are in a page that was saved from a browser. */
export const MARKS = attributes(
  'row rows error buttons chooser closed controlled entry generated level problem',
);

export const ACTIONS = ['add', 'remove', 'up', 'down', 'undo', 'redo', 'next', 'back'];

export const JUMPS = ['$parent', '$root', '$item', '$index', '$form'];

/** A sample of `$form`, in which `null` stands for anything. */
export const FORM_STATE: Record<keyof FormState, unknown> = {
  data: null,
  dirty: false,
  valid: false,
  errors: null,
  saveState: '',
  submitting: false,
  canUndo: false,
  canRedo: false,
};

/** Events that every browser has. After any other type, a dot may be part of the event's name. */
export const isNativeEvent = (type: string): boolean =>
  /^(key(down|up|press)|(dbl)?click|(mouse|pointer)(down|up|move|enter|leave|over|out)|contextmenu|input|change|submit|reset|focus|blur|scroll|wheel)$/.test(
    type,
  );
