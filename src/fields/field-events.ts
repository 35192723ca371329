import type { ReactiveElement } from '@lit/reactive-element';
import { hasFocus } from '../dom/dom.js';
import type { ControlBinding } from '../controls/control-binding.js';
import { asDefaultAction } from '../dom/default-action.js';
import { honourScrollMargin } from '../dom/scroll-margin.js';
import { isInstance } from '../dom/windows.js';
import { submitImplicitly } from './field-host.js';
import { recheckWhenFilled } from './silent-fills.js';

const TYPES = 'input change select keypress compositionstart compositionend focusin focusout'.split(
  ' ',
);

export interface FieldEventsHost {
  readonly element: ReactiveElement & { readonly readonly: boolean };
  readonly control: HTMLInputElement | undefined;
  readonly internals: ElementInternals;
  readonly binding: ControlBinding;
  readonly typed: boolean;
  readonly inBoundForm: boolean;
}

/** Turns the events of a field's native controls into its own, once each, and acts on them. */
export class FieldEvents {
  readonly #field: FieldEventsHost;
  readonly #label: { update(): void };
  readonly #root: ShadowRoot;
  /** The change event of the user's last input is `due`, or Enter has `fired` it ahead of the browser. */
  #change: 'none' | 'due' | 'fired' = 'none';

  constructor(field: FieldEventsHost, label: { update(): void }) {
    this.#field = field;
    this.#label = label;
    this.#root = field.element.renderRoot as ShadowRoot;
    for (const type of TYPES) this.#root.addEventListener(type, this);
    if (field.control?.type !== 'checkbox' && field.control?.type !== 'file') return;
    field.element.addEventListener('click', (event) => {
      // An outside label, or a script, clicks the field itself.
      if (event.composedPath()[0] === field.element) field.control?.click();
    });
  }

  /** Has a failed check show the error of a field that no `<bound-form>` looks after. */
  listenForInvalid(): void {
    const { element, control, binding } = this.#field;
    element.addEventListener('invalid', this);
    if (control) recheckWhenFilled(control, binding);
  }

  handleEvent(event: Event): void {
    const field = this.#field;
    switch (event.type) {
      case 'input':
      case 'change':
        this.#edit(event);
        break;
      case 'select':
        if (event.target === field.control && !event.composed) this.#fire('select');
        break;
      case 'keypress':
        this.#enter(event as KeyboardEvent);
        break;
      case 'focusin':
        this.#label.update();
        break;
      case 'focusout':
        this.#leave(event as FocusEvent);
        break;
      case 'invalid':
        if (!field.inBoundForm) this.#report();
        break;
      case 'compositionstart':
        field.binding.startComposition();
        break;
      default:
        field.binding.endComposition();
    }
  }

  #fire(type: string): void {
    this.#field.element.dispatchEvent(new Event(type, { bubbles: true, composed: true }));
  }

  #report(): void {
    const { binding, element } = this.#field;
    binding.validation.touch();
    // The browser goes on to focus the first invalid field, unless it was only asked to check.
    const scroll = () => {
      honourScrollMargin(element);
    };
    this.#root.addEventListener('focusin', scroll, { signal: AbortSignal.timeout(0) });
  }

  #edit(event: Event): void {
    const { binding, element, typed } = this.#field;
    const { type } = event;
    // Content in a slot has events of its own.
    if ((event.target as Node).getRootNode() !== this.#root) return;
    if (element.readonly && !typed) {
      event.stopPropagation();
      binding.display();
      return;
    }
    const repeated = type === 'change' && this.#change === 'fired';
    this.#change = type === 'input' ? 'due' : 'none';
    binding.input();
    if (type === 'change') binding.endUndoStep();
    if (!event.composed && !repeated) this.#fire(type);
  }

  // There is no keypress for a prevented key, or for the Enter that confirms an IME candidate.
  #enter(event: KeyboardEvent): void {
    const { binding, internals } = this.#field;
    const { key, isComposing, target } = event;
    if (
      key !== 'Enter' ||
      isComposing ||
      binding.composing ||
      !isInstance(target, HTMLInputElement)
    )
      return;
    // On a file input, Enter opens the picker.
    if (target.getRootNode() !== this.#root || target.type === 'file') return;
    asDefaultAction(event, () => {
      if (this.#change === 'due') {
        this.#change = 'fired';
        this.#fire('change');
      }
      if (internals.form) submitImplicitly(internals.form);
    });
  }

  #leave({ relatedTarget }: FocusEvent): void {
    const { binding, element } = this.#field;
    if (hasFocus(element) || this.#root.contains(relatedTarget as Node | null)) return;
    if (this.#change === 'fired') this.#change = 'none';
    binding.commit();
    binding.validation.blur();
  }
}
