// Which forms a `<bound-draft>` keeps.
import { isIgnored } from '../dom/ignored.js';
import { controlsOf } from '../page/form.js';
import { isParsed } from './controls/collect.js';
import { observe, watchedForms } from './page-changes.js';

/** A form of hidden inputs and a button, as for deleting, gives way to one that can be edited. */
function formIn(scope: Element | null | undefined): Element | undefined {
  const forms = [...(scope?.querySelectorAll('form') ?? [])];
  const isEditable = (form: Element) =>
    controlsOf(form).some((each) => !each.matches('button,[type=hidden],[type=submit]'));
  const form = (forms.length > 1 ? forms.find(isEditable) : undefined) ?? forms[0];
  // A <bound-form> needs no form, but one may be yet to come.
  const bound = scope?.matches('bound-form') ? scope : scope?.querySelector('bound-form');
  return form ?? (bound && isParsed(bound) ? bound : undefined);
}

/** The form that an element without `forms` wraps, or names with `for`. */
export function singleFormOf(host: Element): Element | undefined {
  const id = host.getAttribute('for');
  if (!id) return formIn(host);
  const named = (host.getRootNode() as Partial<Document>).getElementById?.(id);
  return named instanceof HTMLFormElement ? named : formIn(named);
}

/** The forms that match, but for those that have a `<bound-draft>` of their own. */
export function matchingForms(host: Element, selector: string): Element[] {
  const root = host.getRootNode() as ParentNode;
  const taken = new Set([...root.querySelectorAll('bound-draft:not([forms])')].map(singleFormOf));
  // Any attribute may make a form match.
  for (const form of root.querySelectorAll('form'))
    if (!watchedForms.has(form)) observe(form, { attributes: true, attributeOldValue: true });
  const found = [...root.querySelectorAll(selector)].flatMap((each) =>
    each instanceof HTMLFormElement
      ? each
      : each.localName === 'bound-form'
        ? (formIn(each) ?? [])
        : [],
  );
  return [...new Set(found)].filter((form) => !taken.has(form) && !isIgnored(form));
}
