import { attributeOf, rootOf } from '../dom/dom.js';
import { answeredSubmit } from '../page/departure.js';
import { hash } from './hash.js';

/** What a draft adds to the note that a submit leaves for the next page. */
export interface DraftNote {
  /** The draft's key and name. */
  key: string;
  name: string;
  /** The form's id, else its action. */
  form: string;
  submit: number;
}

export const formName = (form: Element): string =>
  attributeOf(form, 'id') || (attributeOf(form, 'action') ?? '');

/** The page's path and `#/` route. Another fragment is only a spot in the page. */
export const route = (): string =>
  location.pathname + (/^#!?\//.test(location.hash) ? location.hash : '');

/** The name of a draft that was given none. */
export function defaultName(form: Element): string {
  // A server that shows a form again with its errors does so at the address of the action.
  const answered = answeredSubmit() as DraftNote | undefined;
  if (answered?.form === formName(form)) return answered.name;
  const id = attributeOf(form, 'id');
  const action = attributeOf(form, 'action') ?? '';
  const position = () =>
    [...(rootOf(form) as ParentNode).querySelectorAll('form')]
      .filter((other) => (attributeOf(other, 'action') ?? '') === action)
      .findIndex((other) => other === form);
  return hash([route(), location.search, id || [action, position()]]);
}
