import { isInstance } from '../../dom/windows.js';
import type { Validation } from '../../controls/validation.js';
import type { ReportedError } from '../../forms/error-report.js';
import { translate } from '../../locale/messages.js';
import { isArray } from '../../models/kinds.js';
import { labelOf } from '../../page/labels.js';

/** A native radio, or one of several checkboxes, is labelled with its answer and not the question. */
function questionOf({ control: { element, kind }, state }: Validation): string {
  const isOneOfMany = kind === 'radio' || (kind === 'checkbox' && isArray(state.value));
  const group = isOneOfMany ? element.closest('fieldset,[role$=group]') : null;
  const labels = isInstance(element, HTMLInputElement) ? [group, element] : [element, group];
  return labels.map(labelOf).find(Boolean) ?? '';
}

/** An error in words that say which field it is about, since it stands away from that field. */
export function describe(summary: Element, { message, member }: ReportedError): string {
  const label = member && questionOf(member);
  if (!label) return message;
  const row = member.state.path?.findLast((key) => typeof key === 'number');
  return `${row === undefined ? label : translate(summary, 'errorInRow', label, row + 1)}: ${message}`;
}
