import { attributeOf, rootOf } from '../dom/dom.js';
import { answeredSubmit } from '../page/departure.js';
import type { Signs } from '../page/outcome.js';
import { isParsing } from '../page/phase.js';
import { hash } from './hash.js';
import type { DraftSettings } from './settings.js';

/** What a draft adds to the note that a submit leaves for the next page. */
export interface DraftNote extends Signs {
  /** The draft's key and name. */
  key: string;
  name: string;
  /** The form's id, else its action. */
  form: string;
  /** Its place among the forms with that action. An earlier release did not note it. */
  position?: number;
  submit: number;
}

export const formName = (form: Element): string =>
  attributeOf(form, 'id') || (attributeOf(form, 'action') ?? '');

/** The page's path and `#/` route. Another fragment is only a spot in the page. */
export const route = (): string =>
  location.pathname + (/^#!?\//.test(location.hash) ? location.hash : '');

const actionIn = (form: Element, settings: DraftSettings) =>
  settings.withoutIgnored(attributeOf(form, 'action') ?? '');

/** The forms with the same action as this one, itself included. */
export const likesOf = (form: Element, settings: DraftSettings): Element[] =>
  [...(rootOf(form) as ParentNode).querySelectorAll('form')].filter(
    (other) => actionIn(other, settings) === actionIn(form, settings),
  );

/**
 * The name of a draft that has none of its own, or `''` while that cannot be told. With `forms`, a
 * `name` stands for the address.
 */
export function defaultName(form: Element, settings: DraftSettings): string {
  const id = attributeOf(form, 'id');
  const likes = id ? [form] : likesOf(form, settings);
  const position = likes.indexOf(form);
  // A server that shows a form again with its errors does so at the address of the action, and it may
  // leave the form's like out.
  const answered = answeredSubmit() as DraftNote | undefined;
  if (answered?.form === formName(form) && !settings.name) {
    if (id || position === (answered.position ?? position)) return answered.name;
    if (likes.length < 2) return isParsing() ? '' : answered.name;
  }
  const place = settings.name
    ? [settings.name]
    : [route(), settings.withoutIgnored(location.search)];
  return hash([...place, id || [actionIn(form, settings), position]]);
}
