import { closest, propertyOf } from '../../dom/dom.js';
import { secrecyOf } from '../../dom/secrets.js';
import { nameOf } from '../../page/form.js';
import { isParsing } from '../../page/phase.js';
import type { Files } from '../storage/backup.js';
import type { DraftControl } from './control.js';
import { adapterOf } from './adapters.js';
import { adaptedControl, customControl } from './custom.js';
import { moveControls } from './moves.js';
import {
  checkboxControl,
  fileControl,
  holdsFiles,
  radioControl,
  selectControl,
  textControl,
} from './native.js';

const NO_VALUE = /^(button|submit|reset|image|fieldset|output)$/;

/** A password stays one when a button reveals it. */
export const passwords = new WeakSet<Node>();

/** Whether a control holds a secret or consent, or the page has asked that it not be kept. */
export function isNeverKept(element: Element, transient: string | undefined): boolean {
  const { type } = element as { type?: unknown };
  if (type === 'password') passwords.add(element);
  const secrecy = secrecyOf(element, {
    type: typeof type === 'string' ? type : element.getAttribute('type'),
    autocomplete: element.getAttribute('autocomplete'),
    name: nameOf(element) || element.id,
  });
  const isCheckbox =
    element instanceof HTMLInputElement ? type === 'checkbox' : 'checked' in element;
  return (
    secrecy === 'declared' ||
    passwords.has(element) ||
    (!!transient && !!closest(element, transient)) ||
    (secrecy === 'guessed' && !element.hasAttribute('data-draft')) ||
    // Consent is given anew each time.
    (isCheckbox && element.hasAttribute('required'))
  );
}

/** A hidden input holds the page's own data, unless the page says that it is the user's. */
export const isPagesOwn = (element: Element): boolean =>
  element.matches('[type=hidden i]:not([data-draft])') && !adapterOf(element);

/** Whether the parser has passed the end of `element`, so that all its text or options are there. */
export function isParsed(element: Element): boolean {
  if (!isParsing() || element instanceof HTMLInputElement) return true;
  for (let node: Node | null = element; node; node = propertyOf(node, 'parentNode'))
    if (propertyOf(node, 'nextSibling') || node instanceof ShadowRoot) return true;
  return false;
}

function holdsValue(element: Element): boolean {
  if (element.localName.includes('-')) return 'value' in element || 'checked' in element;
  const { type } = element as HTMLInputElement;
  // The search box of a widget may have an id, and is no part of the form.
  const searches = !nameOf(element) && element.matches('input[role=combobox],[role=searchbox]');
  return element.localName !== 'object' && !NO_VALUE.test(type) && !searches;
}

/** The controls that these elements of a form make, in their order. */
export function toControls(elements: Element[], files: Files): DraftControl[] {
  const controls: DraftControl[] = [];
  const groups = new Map<string, [HTMLInputElement, ...HTMLInputElement[]]>();
  const lists: HTMLSelectElement[] = [];
  let custom: Element | undefined;
  for (const element of elements) {
    const name = nameOf(element);
    // What is inside a custom control, such as a field's fallback, is that control's business.
    if (!(name || element.id) || custom?.contains(element)) continue;
    if (!isParsed(element)) continue;
    const editor = adapterOf(element);
    if (!editor && !holdsValue(element)) continue;
    if (editor) {
      controls.push(adaptedControl(element, editor));
    } else if (element instanceof HTMLSelectElement) {
      controls.push(selectControl(element));
      if (element.multiple) lists.push(element);
    } else if (element instanceof HTMLTextAreaElement) {
      controls.push(textControl(element));
    } else if (holdsFiles(element)) {
      controls.push(fileControl((custom = element), files));
    } else if (!(element instanceof HTMLInputElement)) {
      controls.push(customControl((custom = element)));
    } else if (element.type === 'checkbox') {
      controls.push(checkboxControl(element));
    } else if (element.type !== 'radio') {
      controls.push(textControl(element));
    } else if (!groups.get(name)?.push(element)) {
      const group: [HTMLInputElement] = [element];
      if (name) groups.set(name, group);
      controls.push(radioControl(group));
    }
  }
  return [...controls, ...moveControls(lists)];
}
