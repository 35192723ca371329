import type { Persister, SaveState } from '../stores/persister.js';
import type { FormErrors } from './errors.js';
import type { Sending } from './sending.js';
import type { FormSession } from './session.js';

export interface FormStateHost {
  readonly session: FormSession | undefined;
  readonly vacant: boolean;
  readonly persister: Persister | undefined;
  readonly errors: FormErrors;
  readonly sending: Sending;
  readonly error: Error | undefined;
}

/** What `$form` is. Every member is observable. */
export interface FormState {
  readonly data: object | undefined;
  readonly dirty: boolean;
  readonly valid: boolean;
  readonly errors: Record<string, string>;
  readonly saveState: SaveState;
  readonly submitting: boolean;
  readonly canUndo: boolean;
  readonly canRedo: boolean;
}

/** A path that went on from the element itself could reach, and write, the whole page. */
export function formState(form: FormStateHost): FormState {
  return {
    get data() {
      return form.session?.data;
    },
    get dirty() {
      return (form.session?.dirty ?? false) || form.errors.hasUnparsedEdits;
    },
    get valid() {
      return form.errors.valid;
    },
    get errors() {
      return form.errors.all;
    },
    get saveState() {
      if (form.error) return 'error';
      if (!form.session && !form.vacant) return 'loading';
      return form.persister?.state ?? (this.dirty ? 'unsaved' : 'saved');
    },
    get submitting() {
      return form.sending.state.name === 'sending';
    },
    get canUndo() {
      return form.session?.history.canUndo ?? false;
    },
    get canRedo() {
      return form.session?.history.canRedo ?? false;
    },
  };
}
