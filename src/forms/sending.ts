import { logOnce } from '../dom/log.js';
import { isInstance } from '../dom/windows.js';
import { translate } from '../locale/messages.js';
import { Signal, untracked } from '../models/graph.js';
import { isObject } from '../models/kinds.js';
import { toError } from '../models/report.js';
import { requestSubmit } from '../page/form.js';
import { answerOf, judge } from '../page/outcome.js';
import type { ErrorReport } from './error-report.js';
import type { Issue } from './issues.js';
import { reasonOf } from './reason.js';
import { SentValues, type SentValuesHost } from './sent-values.js';

export interface SendingHost extends SentValuesHost {
  readonly report: ErrorReport;
  flush(): void;
  emit(type: string, detail: unknown, cancelable: boolean): boolean;
  reportError(error: Error): void;
}

/** `sent` lasts until the next edit, and `failed` until the next submit or reset, or its errors are mended. */
export type SendingState =
  | { name: 'idle' | 'sending' | 'sent' }
  /** A failure that is no fault of the values has a `retry`. */
  | { name: 'failed'; reason: string; retry?: () => void };

/** One `bound-submit` event, until all that was given to its `waitUntil` has settled. */
interface Attempt {
  readonly native: HTMLFormElement;
  readonly submitter: HTMLElement | null;
  /** A button with `formnovalidate` sends values that are not to be accepted. */
  readonly valid: boolean;
  /** Writes what was sent to its record, if the form edits a copy. */
  readonly commit: () => void;
  readonly listeners: ((succeeded: boolean) => void)[];
  /** Absent once the form has been cleared or cancelled, or has moved on to another record. */
  values: SentValues | undefined;
  unsettled: number;
  /** What `setErrors` was last given, if it was called. */
  issues?: Issue[];
  error?: Error;
  /** Why an answer that is no failure may be no success either. */
  doubt?: string;
}

const IDLE: SendingState = { name: 'idle' };

const NO_ERRORS =
  'setErrors() named no error during waitUntil(), so the values are kept as unsent. Call it only when the server refuses them.';

const SIGN_IN =
  'The request of waitUntil() was redirected to a sign-in page, so the values are kept as unsent. If that means success, resolve with no Response.';

/** Fires `bound-submit`, and follows a submit that the page sends itself to its outcome. */
export class Sending {
  /** Why a submit failed whose record the form had left by then. It lasts until the next submit. */
  readonly earlierFailure = new Signal<string | undefined>(undefined);
  readonly #host: SendingHost;
  /** A submit is `refused` for as long as one of the server's errors stands. */
  readonly #state = new Signal<SendingState | { name: 'refused' }>(IDLE);
  /** The present record's. */
  #attempt: Attempt | undefined;
  /** Those of the records that the form has left. */
  readonly #earlier = new Set<Attempt>();
  /** Errors that may be about any of several records. The submit that ends next has brought them. */
  #unclaimed: Issue[] | undefined;

  constructor(host: SendingHost) {
    this.#host = host;
    const noteTyping = (event: Event) => {
      if (!event.isTrusted) return;
      for (const target of event.composedPath()) this.#attempt?.values?.typedInto.add(target);
    };
    host.element.addEventListener('input', noteTyping, true);
  }

  /** Observable. */
  get state(): SendingState {
    const state = this.#state.value;
    if (state.name !== 'refused') return state;
    const reason = this.#host.errors.serverError;
    return reason ? { name: 'failed', reason } : IDLE;
  }

  /** Fires the event. Returns false if the page has cancelled the submit, or sends it itself. */
  offer(
    native: HTMLFormElement,
    submitter: HTMLElement | null,
    valid: boolean,
    commit: () => void,
  ): boolean {
    const host = this.#host;
    const values = new SentValues(host);
    const attempt: Attempt = {
      native,
      submitter,
      valid,
      commit,
      values,
      listeners: [],
      unsettled: 0,
    };
    const waitUntil = this.#waitUntil.bind(this, attempt);
    this.#attempt = attempt;
    this.#state.value = IDLE;
    this.earlierFailure.value = undefined;
    const detail = { data: host.errors.output, submitter, waitUntil };
    const allowed = host.emit('bound-submit', detail, true);
    // No answer can have come yet, so the page has only cleared old errors.
    if (!attempt.issues?.length) attempt.issues = undefined;
    if (attempt.unsettled) return false;
    this.#attempt = undefined;
    this.#earlier.delete(attempt);
    if (attempt.issues) this.#showRefusal();
    return allowed;
  }

  /** Asks for the outcome of the submit whose event is being fired, should the page take it. */
  whenSettled(listener: (succeeded: boolean) => void): void {
    this.#attempt?.listeners.push(listener);
  }

  /** Shows errors from the server. Those that come during a submit make it fail. */
  setErrors(issues: Issue[]): void {
    const attempt = this.#attempt;
    // During the event, before `waitUntil`, they can be only about the present record.
    if (this.#earlier.size && attempt?.unsettled !== 0) {
      this.#unclaimed = issues;
      return;
    }
    if (attempt) attempt.issues = issues;
    this.#host.errors.setServerErrors(attempt?.values?.follow(issues) ?? issues);
    if (!attempt) this.#host.report.showServerErrors();
  }

  dataChanged(): void {
    if (untracked(() => this.state.name) === 'sent') this.#state.value = IDLE;
  }

  /** The form was reset, as a page may do on success. An answer is then about what it holds now. */
  reset(): void {
    if (!this.#attempt) this.#state.value = IDLE;
    else this.#attempt.values &&= new SentValues(this.#host);
  }

  /** The form no longer holds what it sent, so no answer may touch it. */
  forget(): void {
    if (this.#attempt) this.#attempt.values = undefined;
  }

  forgetFailure(): void {
    if (this.state.name === 'failed') this.#state.value = IDLE;
  }

  /** A form that has no record now may go on saying "Sent", as when a success closes its dialog. */
  recordChanged(): void {
    this.forget();
    if (this.#attempt) this.#earlier.add(this.#attempt);
    this.#attempt = undefined;
    if (this.#host.session ?? this.state.name !== 'sent') this.#state.value = IDLE;
  }

  #waitUntil(attempt: Attempt, given: unknown): void {
    if (attempt !== this.#attempt && !this.#earlier.has(attempt)) {
      throw new Error(
        'waitUntil() came after the submit was over. Call it before the first await.',
      );
    }
    const settle = () => {
      if (!--attempt.unsettled) this.#finish(attempt);
    };
    // Nothing but a promise can say that the data has arrived.
    const promise =
      isObject(given) && 'then' in given
        ? Promise.resolve(given)
        : Promise.reject(new TypeError('waitUntil() needs a promise, as in waitUntil(send()).'));
    attempt.unsettled++;
    if (attempt === this.#attempt) this.#state.value = { name: 'sending' };
    promise.then(
      (result: unknown) => {
        if (isInstance(result, Response)) this.#takeResponse(attempt, result);
        settle();
      },
      (thrown: unknown) => {
        attempt.error ??= toError(thrown);
        settle();
      },
    );
  }

  /** fetch() is fulfilled whatever the server has answered. */
  #takeResponse(attempt: Attempt, response: Response): void {
    // An opaque response has the status 0, which there says nothing.
    const outcome = response.status ? judge(answerOf(response), location.href) : 'sent';
    if (outcome === 'failed')
      attempt.error ??= new Error(translate(this.#host.element, 'httpError', response.status));
    else if (outcome === 'unknown') attempt.doubt = SIGN_IN;
  }

  #finish(attempt: Attempt): void {
    const host = this.#host;
    // The page may have just given the form another record.
    host.flush();
    attempt.issues = this.#unclaimed ?? attempt.issues;
    this.#unclaimed = undefined;
    if (attempt.valid && !attempt.error && !attempt.issues && !attempt.doubt) {
      try {
        attempt.commit();
      } catch (thrown) {
        attempt.error = toError(thrown);
      }
    }
    const { native, submitter, error, issues = [], values } = attempt;
    const reason = error ? reasonOf(host.element, error) : issues[0]?.message;
    const succeeded = !error && !attempt.issues && !attempt.doubt;
    const isEarlier = this.#earlier.delete(attempt);
    if (!isEarlier) this.#attempt = undefined;
    if (succeeded) {
      if (attempt.valid) values?.accept();
      if (!isEarlier || !host.session) this.#state.value = { name: 'sent' };
    } else if (reason === undefined) {
      // An empty list of errors may come with a success or with a refusal.
      if (!isEarlier) this.#state.value = IDLE;
      logOnce(host.element, attempt.doubt ?? NO_ERRORS, 'warn');
    } else if (isEarlier) {
      this.earlierFailure.value = reason;
    } else {
      const retry =
        values && !issues.length ? requestSubmit.bind(undefined, native, submitter) : undefined;
      this.#state.value = { name: 'failed', reason, retry };
    }
    // Controls that were disabled during the submit can take an error and the focus only after this.
    host.flush();
    // A draft must know of a failure first, or it takes the step that opens for an emptied field.
    for (const listener of attempt.listeners) listener(succeeded);
    if (values && issues.length) {
      host.errors.setServerErrors(values.follow(issues));
      if (!error && host.errors.serverError) this.#state.value = { name: 'refused' };
      this.#showRefusal();
    }
    // A button that was disabled meanwhile has lost the focus.
    const { activeElement, body } = host.element.ownerDocument;
    if (activeElement === body && !isEarlier) submitter?.focus({ preventScroll: true });
    if (error ?? (isEarlier && reason)) host.reportError(error ?? new Error(reason));
  }

  #showRefusal(): void {
    const { report, errors } = this.#host;
    report.showFailedSubmit(errors.invalidMembers().filter(({ touched }) => touched));
  }
}
