// A control named "action" or "matches" hides its form's member of that name, so none is read directly.
import { attributeOf, listenTo, queryAll, rootOf } from '../dom/dom.js';
import { isInstance } from '../dom/windows.js';

/** The controls of a `<form>`, or of an element that stands in for one, such as a `<bound-form>`. */
export const controlsOf = (form: Element): Element[] =>
  isInstance(form, HTMLFormElement)
    ? [...(Reflect.get(HTMLFormElement.prototype, 'elements', form) as Iterable<Element>)]
    : queryAll(form, '[name],[path]');

/** The name under which a control is sent. A custom element may have it only as a property. */
export function nameOf(control: Element): string {
  const { name } = control as { name?: unknown };
  return (typeof name === 'string' && name) || (control.getAttribute('name') ?? '');
}

export function requestSubmit(form: HTMLFormElement, submitter: HTMLElement | null): void {
  const usable = (submitter as HTMLButtonElement | null)?.form === form;
  HTMLFormElement.prototype.requestSubmit.call(form, usable ? submitter : null);
}

export const reportValidity = (form: HTMLFormElement): boolean =>
  HTMLFormElement.prototype.reportValidity.call(form);

/** Runs `action`, during which nothing can submit these forms, not even their `submit()`. */
export function withoutSubmits(
  forms: (HTMLFormElement | null | undefined)[],
  action: () => void,
): void {
  const stop = (event: Event) => {
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  const restores = [...new Set(forms)].flatMap((form) => {
    if (!form) return [];
    const root = rootOf(form);
    root.addEventListener('submit', stop, true);
    const shadowed =
      !Object.hasOwn(form, 'submit') &&
      Reflect.defineProperty(form, 'submit', { value: () => undefined, configurable: true });
    return () => {
      root.removeEventListener('submit', stop, true);
      if (shadowed) Reflect.deleteProperty(form, 'submit');
    };
  });
  try {
    action();
  } finally {
    for (const restore of restores) restore();
  }
}

/** Calls `done` when the browser acts on a submit event, or with false if a listener has cancelled it. */
export function whenSent(event: Event, form: HTMLFormElement, done: (sent: boolean) => void): void {
  const abort = new AbortController();
  // The browser gathers the form's data after the event; a listener may do so during it.
  const check = () => {
    if (event.eventPhase !== Event.NONE || abort.signal.aborted) return;
    abort.abort();
    done(!event.defaultPrevented);
  };
  listenTo(form, 'formdata', check, { signal: abort.signal });
  setTimeout(check);
}

/** The value of a `novalidate` that is ours, not the page's. It tells in a copy of the page too. */
export const OUR_NOVALIDATE = 'bound';

/** Whether the page has turned the browser's validation off, as opposed to us. */
export function hasOwnNovalidate(form: unknown): boolean {
  return (
    isInstance(form, HTMLFormElement) &&
    ![null, OUR_NOVALIDATE].includes(attributeOf(form, 'novalidate'))
  );
}
