// Where a submit goes.
import { attributeOf, matches } from '../dom/dom.js';
import { withoutFragment } from './visit.js';

type Submitter = Element | null | undefined;

/** What a submit button says with an attribute such as `formmethod`, or else what its form says. */
const settingOf = (form: Element, submitter: Submitter, name: string) =>
  submitter?.getAttribute(`form${name}`) ?? attributeOf(form, name);

/** Whether the markup asks for a native submit. A `method` alone sends a form to its own page. */
export const leadsSomewhere = (form: Element, submitter: Submitter): boolean =>
  matches(form, '[action],[method]') || !!submitter?.matches('[formaction],[formmethod]');

/** Whether a submit closes a dialog, and sends nothing. */
export const closesDialog = (form: Element, submitter: Submitter): boolean =>
  settingOf(form, submitter, 'method')?.toLowerCase() === 'dialog';

/** Whether the answer to a submit takes the place of this page. */
export function targetsThisPage(form: Element, submitter: Submitter): boolean {
  const base = document.querySelector<HTMLBaseElement>('base[target]')?.target;
  const target = settingOf(form, submitter, 'target') ?? base ?? '';
  return /^(|_self|_parent|_top)$/i.test(target) || target === window.name;
}

/** An address in full and with no fragment. A malformed one is returned as it is. */
export function resolveAddress(url: string | null | undefined): string {
  const link = document.createElement('a');
  link.href = url || location.href;
  return withoutFragment(link.href);
}

export const actionOf = (form: Element, submitter?: Submitter): string =>
  resolveAddress(settingOf(form, submitter, 'action'));

/** Whether this is the form's own submit, and no preview in another window or at another action. */
export const isMainSubmit = (form: Element, submitter?: Submitter): boolean =>
  targetsThisPage(form, submitter) && actionOf(form, submitter) === actionOf(form);
