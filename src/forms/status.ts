import type { StatusWords } from '../dom/save-status.js';
import { translate } from '../locale/messages.js';
import type { Persister } from '../stores/persister.js';
import type { FormState, FormStateHost } from './form-state.js';
import { reasonOf } from './reason.js';

export interface StatusHost extends FormStateHost {
  readonly state: FormState;
  readonly hasSaved: { readonly value: boolean };
}

const saveAgain = (persister: Persister) => () => persister.flush().catch(() => undefined);

/** What the status bar `bar` says of a form. Observable. */
export function wordsFor(form: StatusHost, bar: Element): StatusWords {
  const { error, persister } = form;
  const state = form.state.saveState;
  const sending = form.sending.state;
  const earlier = form.sending.earlierFailure.value;
  const failed = sending.name === 'failed' ? sending : undefined;
  const submit =
    sending.name === 'sending' || (sending.name === 'sent' && state === 'saved')
      ? sending.name
      : undefined;
  const hasSaved = form.hasSaved.value && persister;
  const said =
    !failed && (state === 'saving' || state === 'unsaved' || (state === 'saved' && hasSaved));
  const name = submit ?? (said ? state : undefined);
  return {
    state: submit === 'sending' ? submit : state,
    word: name && translate(bar, name),
    isAnnounced: !!submit,
    problem: [
      earlier && translate(bar, 'earlierFailed', earlier),
      failed && translate(bar, 'sendFailed', failed.reason),
      error && translate(bar, 'saveFailed', reasonOf(bar, error)),
    ]
      .filter(Boolean)
      .join(' '),
    retry: failed?.retry ?? (error && persister && saveAgain(persister)),
  };
}
