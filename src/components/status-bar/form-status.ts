import { html, nothing } from 'lit/html.js';
import { doubt } from '../../controllers/complain.js';
import type { FormController } from '../../controllers/form/form-controller.js';
import { say } from '../../controllers/messages.js';
import { formArrivals, formOf } from '../../controllers/scope.js';

function findForm(bar: Element, id: string): FormController | undefined {
  formArrivals.track();
  const element = (bar.getRootNode() as Partial<Document>).getElementById?.(id);
  return element ? formOf(element) : undefined;
}

function reason(bar: Element, { name, message }: Error): string {
  if (name === 'QuotaExceededError') return say(bar, 'storageFull');
  return name === 'SecurityError' ? say(bar, 'storageBlocked') : message;
}

/** The state of the form with this id. Only a failure is announced, so autosave does not chatter. */
export function renderFormStatus(bar: Element, id: string | undefined): unknown {
  const form = id ? findForm(bar, id) : undefined;
  if (id && !form)
    doubt(bar, () => (findForm(bar, id) ? undefined : `No <bound-form> has the id "${id}".`));
  const state = form?.state.saveState;
  const error = form?.error;
  const said =
    state === 'saving' || state === 'unsaved' || (state === 'saved' && form?.hasSaved.value);
  const retry = () => form?.persister?.flush().catch(() => undefined);
  return html`
    <span part="form-state" class=${state ?? ''} ?hidden=${!said}
      >${said ? say(bar, state) : nothing}</span
    >
    <span part="form-error" class="error" role="alert"
      >${error && say(bar, 'saveFailed', reason(bar, error))}</span
    >
    ${error && form.persister && html`<button part="retry" @click=${retry}>${say(bar, 'retry')}</button>`}
  `;
}
