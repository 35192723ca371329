import type { ControlBinding } from '../controls/control-binding.js';
import type { Validation } from '../controls/validation.js';
import { hasOwnNovalidate } from '../page/form.js';
import { goTo, type ErrorReport } from './error-report.js';
import type { FormErrors } from './errors.js';
import { reportInvalid } from './report-invalid.js';
import { isWithin } from './reveal.js';

export interface CheckHost {
  readonly element: Element;
  readonly controls: Iterable<ControlBinding>;
  readonly errors: FormErrors;
  readonly report: ErrorReport;
  flush(): void;
  announce(): void;
}

export const formOf = ({ control }: Validation): HTMLFormElement | null | undefined =>
  (control.element as Partial<HTMLInputElement>).form;

/** Makes the data what is on screen, and has each value judged afresh. */
export function commit(bindings: Iterable<ControlBinding>): void {
  for (const binding of [...bindings]) {
    binding.validation.setServerError('');
    binding.commit();
    binding.validation.retry();
  }
}

/** The checks that have yet to answer: the schema's, and those of the controls, or of the ones in `part`. */
export function pendingChecks(host: CheckHost, part?: Element): Promise<void>[] {
  const { errors } = host;
  // Checks of the latest edit begin only once its watchers have run.
  host.flush();
  const members = [...errors.members].filter(
    ({ active, control }) => active && (!part || isWithin(control.element, part)),
  );
  return [errors, ...members].flatMap(({ pending }) => pending ?? []);
}

/** Begins to check one part of a form. Returns a promise if `passes` must wait for validators. */
export function startCheck(host: CheckHost, part: Element): Promise<void> | undefined {
  host.announce();
  commit([...host.controls].filter(({ control }) => isWithin(control.element, part)));
  const wait = async () => {
    for (let pending; (pending = pendingChecks(host, part)).length;) await Promise.race(pending);
  };
  return pendingChecks(host, part).length ? wait() : undefined;
}

/** Whether a submit would find no error in `part`. If it would, they show, and the first has the focus. */
export function passes({ element, errors, report }: CheckHost, part: Element): boolean {
  const isInside = ({ control }: Validation) => isWithin(control.element, part);
  const blockers = errors
    .invalidMembers()
    .filter(isInside)
    .filter((member) => !hasOwnNovalidate(formOf(member)) || member.state.problem || member.custom);
  if (!blockers.length && !errors.hasSchemaIssuesIn(part)) return true;
  errors.checkedPart.value = part;
  const [member] = reportInvalid(element, blockers, [...errors.members].filter(isInside));
  if (member) goTo({ element: member.control.element, member });
  else if (errors.hasSchemaIssuesIn(part)) report.focusSummary();
  return false;
}
