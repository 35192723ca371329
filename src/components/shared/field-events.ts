import { hasFocus } from '../../controllers/dom.js';
import type { FieldControl } from './field-control.js';
import { asDefaultAction, submitImplicitly } from './field-host.js';

/** Turns the events of a field's native controls into its own, once each, and acts on them. */
export function listen(field: FieldControl): void {
  const { editor, element } = field;
  const root = element.renderRoot as ShadowRoot;
  /** Whether the user's last input still lacks its change event; `null` if Enter has fired that. */
  let changing: boolean | null = false;

  const fire = (type: string) =>
    element.dispatchEvent(new Event(type, { bubbles: true, composed: true }));

  const edit = (event: Event) => {
    const { type } = event;
    // Content in a slot has events of its own.
    if ((event.target as Node).getRootNode() !== root) return;
    if (element.readonly && !field.typed) {
      event.stopPropagation();
      editor.display();
      return;
    }
    const repeated = type === 'change' && changing === null;
    changing = type === 'input';
    editor.input();
    if (type === 'change') editor.endRun();
    if (!event.composed && !repeated) fire(type);
  };

  // There is no keypress for a prevented key, or for the Enter that confirms an IME candidate.
  const enter = (event: Event) => {
    const { key, isComposing, target } = event as KeyboardEvent;
    if (key !== 'Enter' || isComposing || editor.composing || !(target instanceof HTMLInputElement))
      return;
    if (target.getRootNode() !== root) return;
    asDefaultAction(event, () => {
      if (changing) {
        changing = null;
        fire('change');
      }
      if (element.form) submitImplicitly(element.form);
    });
  };

  const compose = ({ type }: Event) => {
    editor.compose(type === 'compositionstart');
  };

  const leave = (event: Event) => {
    if (hasFocus(element) || root.contains((event as FocusEvent).relatedTarget as Node | null))
      return;
    if (changing === null) changing = false;
    editor.settle();
    editor.validation.blur();
  };

  const handlers = {
    input: edit,
    change: edit,
    keypress: enter,
    compositionstart: compose,
    compositionend: compose,
    focusin: field.takeName.bind(field),
    focusout: leave,
  };
  for (const [type, handler] of Object.entries(handlers)) root.addEventListener(type, handler);

  element.addEventListener('click', (event) => {
    // An outside label, or a script, clicks the field itself.
    if (event.composedPath()[0] === element)
      root.querySelector<HTMLElement>('[type=checkbox]')?.click();
  });
  element.addEventListener('invalid', () => {
    if (!field.inBoundForm) editor.validation.touch();
  });
}
