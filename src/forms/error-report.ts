import type { Validation } from '../controls/validation.js';
import { inDocumentOrder } from '../dom/dom.js';
import { Signal } from '../models/graph.js';
import type { FormErrors } from './errors.js';
import { reveal } from './reveal.js';

export interface ReportedError {
  readonly message: string;
  /** The control or list that it is about, if there is one. */
  readonly element?: Element;
  readonly member?: Validation;
}

/** A list of a form's errors on the page. */
export interface Summary {
  /** Returns false if it cannot, as when it is hidden. */
  takeFocus(): boolean;
}

/** An error of a whole list is mended by adding a row, or else in one of its controls. */
function focusWithin(list: Element): void {
  const all = (selector: string) => [...list.querySelectorAll<HTMLElement>(selector)];
  const adders = all('[data-bound-action=add]').reverse();
  for (const each of [...adders, ...all('input,select,textarea,button,[name],[path]')]) {
    each.focus();
    if (each.matches(':focus')) return;
  }
}

/** Brings the control that an error is about into view, and focuses it. */
export function goTo({ element, member }: Partial<ReportedError>): void {
  if (element) reveal(element);
  if (member) member.control.focus();
  else if (element) focusWithin(element);
}

/** The errors that the last submit ran into, for as long as they are not mended. */
export class ErrorReport {
  readonly summaries = new Set<Summary>();
  /** Whether a summary has told the user of the errors, so that the form need not. */
  readonly summarised = new Signal(false);
  readonly #errors: FormErrors;
  readonly #members = new Signal<Validation[]>([]);

  constructor(errors: FormErrors) {
    this.#errors = errors;
  }

  /** In the order of the page, and then those that have no place on it. Observable. */
  get list(): ReportedError[] {
    const reported = new Set(this.#members.value);
    const members = reported.size ? this.#errors.invalidMembers() : [];
    const issues = this.#errors.formIssues;
    const placed = [
      ...members
        .filter((member) => reported.has(member))
        .map((member) => ({ message: member.message, element: member.control.element, member })),
      ...issues.flatMap(({ message, element }) => (element ? [{ message, element }] : [])),
    ];
    placed.sort((a, b) => inDocumentOrder(a.element, b.element));
    return [...placed, ...issues.filter(({ element }) => !element)];
  }

  clear(): void {
    this.#members.value = [];
    this.summarised.value = false;
  }

  /** Opens what hides the first error, and gives the focus to a summary or else to its control. */
  showFailedSubmit(members: Validation[]): void {
    this.#members.value = members;
    const { list } = this;
    reveal(...list.flatMap(({ element }) => element ?? []));
    if (list[0] && !this.focusSummary()) goTo(list[0]);
  }

  /** Returns whether there was a summary to take the focus. */
  focusSummary(): boolean {
    return (this.summarised.value = [...this.summaries].some((summary) => summary.takeFocus()));
  }

  /** Errors that answer no submit of ours may come while the user types, so they take no focus. */
  showServerErrors(): void {
    this.#members.value = this.#errors.invalidMembers().filter(({ touched }) => touched);
    this.summarised.value = false;
    const elements = this.list.flatMap(({ element }) => element ?? []);
    if (elements[0] && !elements.some((each) => each.checkVisibility())) reveal(elements[0]);
  }
}
