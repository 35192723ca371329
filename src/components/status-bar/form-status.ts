import { html } from 'lit/html.js';
import {
  SAVE_STATUS,
  statusListeners,
  type SaveStatus,
  type StatusWords,
} from '../../dom/save-status.js';
import type { FormController } from '../../forms/form-controller.js';
import { storageReason, translate } from '../../locale/status-messages.js';
import { Atom } from '../../models/graph.js';
import { formArrivals, formOf } from '../../binding/scope.js';
import { warnIfUnresolved } from '../../page/unresolved.js';

const draftChanges = new Atom();
const onDraftChange = draftChanges.trigger.bind(draftChanges);

function draftWords(bar: Element, { state, error, hasSaved, retry }: SaveStatus): StatusWords {
  // A draft is not the record, so it never says "Saved".
  const name =
    state === 'saving' || state === 'unsaved'
      ? state
      : state === 'saved' && hasSaved && 'draftKept';
  return {
    state,
    word: name ? translate(bar, name) : undefined,
    problem: error && translate(bar, 'saveFailed', storageReason(bar, error)),
    retry: error && retry,
  };
}

function findStatus(bar: Element, id: string): StatusWords | undefined {
  formArrivals.track();
  const element = (bar.getRootNode() as Partial<Document>).getElementById?.(id);
  const form = element && (formOf(element) as FormController | undefined);
  if (form) return form.wordsFor(bar);
  draftChanges.track();
  statusListeners().add(onDraftChange);
  const status = (element as { [SAVE_STATUS]?: SaveStatus } | null | undefined)?.[SAVE_STATUS];
  return status && draftWords(bar, status);
}

/** The state of the form or draft with this id. */
export function renderFormStatus(bar: Element, id: string | undefined): unknown {
  const status = id ? findStatus(bar, id) : undefined;
  if (id && !status)
    warnIfUnresolved(bar, () =>
      !bar.isConnected || findStatus(bar, id)
        ? undefined
        : `No <bound-form> or <bound-draft> has the id "${id}".`,
    );
  const { state = '', word = '', isAnnounced, problem = '', retry } = status ?? {};
  const shown = html`<span
    part="form-state"
    class=${state}
    ?hidden=${!word}
    .textContent=${word}
  ></span>`;
  return html`
    <span role="status">${isAnnounced ? shown : undefined}</span>
    ${isAnnounced ? undefined : shown}
    <span part="form-error" class="error" role="alert" .textContent=${problem}></span>
    ${retry && html`<button part="retry" @click=${retry}>${translate(bar, 'retry')}</button>`}
  `;
}
