import { html } from 'lit/html.js';
import { SAVE_STATUS, statusListeners, type SaveStatus } from '../../dom/save-status.js';
import type { FormController } from '../../forms/form-controller.js';
import { reasonOf } from '../../forms/reason.js';
import type { SendingState } from '../../forms/sending.js';
import { translate } from '../../locale/status-messages.js';
import { Atom } from '../../models/graph.js';
import { formArrivals, formOf } from '../../binding/scope.js';
import { warnIfUnresolved } from '../../page/unresolved.js';

const draftChanges = new Atom();
const onDraftChange = draftChanges.trigger.bind(draftChanges);

type Status = SaveStatus & { readonly sending?: SendingState; readonly earlierFailure?: string };

function findStatus(bar: Element, id: string): Status | undefined {
  formArrivals.track();
  const element = (bar.getRootNode() as Partial<Document>).getElementById?.(id);
  const form = element && (formOf(element) as FormController | undefined);
  if (!form) {
    draftChanges.track();
    statusListeners().add(onDraftChange);
    return (element as { [SAVE_STATUS]?: SaveStatus } | null | undefined)?.[SAVE_STATUS];
  }
  const { state, error, hasSaved, persister, sending } = form;
  form.statusBar.value = bar;
  return {
    state: state.saveState,
    error,
    sending: sending.state,
    earlierFailure: sending.earlierFailure.value,
    hasSaved: hasSaved.value && !!persister,
    retry: persister && (() => persister.flush().catch(() => undefined)),
  };
}

/** The state of the form or draft with this id. Of saving only a failure is announced, so autosave does not chatter. */
export function renderFormStatus(bar: Element, id: string | undefined): unknown {
  const status = id ? findStatus(bar, id) : undefined;
  if (id && !status)
    warnIfUnresolved(bar, () =>
      !bar.isConnected || findStatus(bar, id)
        ? undefined
        : `No <bound-form> or <bound-draft> has the id "${id}".`,
    );
  const { state, error, hasSaved, sending, earlierFailure } = status ?? {};
  const failed = sending?.name === 'failed' ? sending : undefined;
  const submit =
    sending?.name === 'sending' || (sending?.name === 'sent' && state === 'saved')
      ? sending.name
      : undefined;
  const said =
    !failed && (state === 'saving' || state === 'unsaved' || (state === 'saved' && hasSaved));
  const shown = submit ?? (said ? state : undefined);
  // A draft is not the record, so it never says "Saved".
  const name = shown === 'saved' && !sending ? 'draftKept' : shown;
  const word = html`<span
    part="form-state"
    class=${submit === 'sending' ? submit : (state ?? '')}
    ?hidden=${!shown}
    .textContent=${name ? translate(bar, name) : ''}
  ></span>`;
  const problems = [
    earlierFailure && translate(bar, 'earlierFailed', earlierFailure),
    failed && translate(bar, 'sendFailed', failed.reason),
    error && translate(bar, 'saveFailed', reasonOf(bar, error)),
  ];
  const retry = failed?.retry ?? (error && status?.retry);
  return html`
    <span role="status">${submit && word}</span>
    ${submit ? undefined : word}
    <span
      part="form-error"
      class="error"
      role="alert"
      .textContent=${problems.filter(Boolean).join(' ')}
    ></span>
    ${retry && html`<button part="retry" @click=${retry}>${translate(bar, 'retry')}</button>`}
  `;
}
