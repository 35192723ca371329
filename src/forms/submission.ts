import { findScope, type FormHandle } from '../binding/scope.js';
import { asDefaultAction } from '../dom/default-action.js';
import { attributeOf, hasAttribute, propertyOf, setAttribute } from '../dom/dom.js';
import { isInstance } from '../dom/windows.js';
import { actionOf, closesDialog, leadsSomewhere, targetsThisPage } from '../page/destination.js';
import { OUR_NOVALIDATE, reportValidity, requestSubmit, whenSent } from '../page/form.js';
import type { Persister, Settings } from '../stores/persister.js';
import { commit, formOf, pendingChecks, type CheckHost } from './checks.js';
import type { ClearOnSubmit } from './clear-on-submit.js';
import type { Leaving } from './leaving.js';
import { reportInvalid } from './report-invalid.js';
import type { Sending } from './sending.js';
import { prepareCommit } from './sent-values.js';
import type { FormSession } from './session.js';

export interface SubmissionHost extends FormHandle, CheckHost {
  readonly element: HTMLElement & { clearOnSubmit: boolean };
  readonly sending: Sending;
  readonly settings: Settings;
  readonly session: FormSession | undefined;
  readonly persister: Persister | undefined;
  readonly clearOnSubmit: ClearOnSubmit;
  readonly leaving: Leaving;
  readonly lastReset: { readonly value: unknown };
  applySettings(): void;
  reset(): void;
  cancel(): void;
}

/** What follows from a submit that has passed. */
interface Outcome {
  goesOn: boolean;
  clears: boolean;
}

/**
 * - `idle`: a submit is checked, and ends at once unless it has to wait.
 * - `waiting`: for validators or a slow store. Further submits are dropped. A reset or another
 *   record since then ends the submit.
 * - `resubmitting`: the wait is over, and our own submit event is let through. Then `idle` again.
 */
type State =
  | { name: 'idle' }
  | { name: 'waiting'; lastReset: unknown }
  | { name: 'resubmitting'; outcome: Outcome };

const validatesHere = (form: Element) => attributeOf(form, 'novalidate') === OUR_NOVALIDATE;

/** A button that closes a dialog in place of the form's own submit, or without a check. */
function isCancel(native: HTMLFormElement, submitter: HTMLElement | null): boolean {
  return closesDialog(native, submitter) && !!submitter?.matches('[formmethod],[formnovalidate]');
}

function stop(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** Takes over a native form's validation, submitting and resetting. */
export class Submission {
  readonly #host: SubmissionHost;
  #state: State = { name: 'idle' };
  /** The page has taken the last submit over, and the user has pressed nothing in the form since. */
  #pageSends = false;

  constructor(host: SubmissionHost) {
    this.#host = host;
    // Capturing lets an invalid submit stop before the page's own listeners, as it does natively.
    host.element.addEventListener('submit', this.#onSubmit.bind(this), true);
    host.element.addEventListener('reset', this.#onReset.bind(this));
    host.element.addEventListener('click', () => (this.#pageSends = false), true);
  }

  /** The browser would stop at the first broken constraint, before the schema's errors could show. */
  disableNativeValidation(native: HTMLFormElement): void {
    if (propertyOf(native, 'isConnected') && this.#owns(native)) {
      if (!hasAttribute(native, 'novalidate')) setAttribute(native, 'novalidate', OUR_NOVALIDATE);
    } else if (validatesHere(native) && !findScope(native)?.form) {
      setAttribute(native, 'novalidate', null);
    }
  }

  #owns(target: EventTarget | null): target is HTMLFormElement {
    return (
      isInstance(target, HTMLFormElement) &&
      this.#host.element.contains(target) &&
      findScope(target)?.form === this.#host
    );
  }

  /** A second form that holds none of the data, such as one that closes a dialog. */
  #holdsNoData(native: HTMLFormElement): boolean {
    const owners = [...this.#host.errors.members].filter(({ state }) => state.path).map(formOf);
    return !owners.includes(native) && owners.some(Boolean);
  }

  #onReset(event: Event): void {
    const { target } = event;
    if (!this.#owns(target) || this.#holdsNoData(target)) return;
    // Any listener further up may yet cancel it.
    asDefaultAction(event, () => {
      event.preventDefault();
      // React resets a form after its action, also after one that the server has refused.
      const isRefused = this.#pageSends && this.#host.errors.hasCustomErrors;
      this.#pageSends = false;
      if (isRefused) return;
      this.#host.clearOnSubmit.pageResets();
      this.#host.reset();
    });
  }

  #onSubmit(event: SubmitEvent): void {
    const { target: native, submitter } = event;
    if (!this.#owns(native)) return;
    if (isCancel(native, submitter)) {
      if (!this.#holdsNoData(native)) asDefaultAction(event, this.#host.cancel.bind(this.#host));
      return;
    }
    const state = this.#state;
    if (state.name === 'resubmitting') {
      this.#finish(event, native, state.outcome);
      return;
    }
    const checked = !submitter?.hasAttribute('formnovalidate');
    this.#host.announce();
    if (this.#holdsNoData(native)) {
      if (checked && validatesHere(native) && !reportValidity(native)) stop(event);
    } else if (this.#isWaiting(state) || this.#host.sending.state.name === 'sending') {
      stop(event);
    } else {
      this.#begin(event, native, checked);
    }
  }

  #begin(event: SubmitEvent, native: HTMLFormElement, checked: boolean): void {
    const { submitter } = event;
    const host = this.#host;
    host.report.clear();
    host.errors.setServerErrors([]);
    commit(host.controls);
    if (checked && pendingChecks(host).length) {
      stop(event);
      void this.#resubmitAfter(native, submitter, async (wait) => {
        for (let pending; (pending = pendingChecks(host)).length;) await Promise.race(pending);
        return propertyOf(native, 'isConnected') && this.#isWaiting(wait)
          ? this.#decide(native, submitter, true)
          : undefined;
      });
      return;
    }
    const outcome = this.#decide(native, submitter, checked);
    if (outcome && !this.#waitsForStore(outcome)) {
      this.#finish(event, native, outcome);
      return;
    }
    stop(event);
    if (outcome) void this.#resubmitAfter(native, submitter, () => outcome);
  }

  async #resubmitAfter(
    native: HTMLFormElement,
    submitter: HTMLElement | null,
    decide: (wait: State) => Outcome | Promise<Outcome | undefined>,
  ): Promise<void> {
    const host = this.#host;
    let state: State = (this.#state = { name: 'waiting', lastReset: host.lastReset.value });
    try {
      // A form ignores requestSubmit() while its submit event is still being dispatched.
      await new Promise((resolve) => setTimeout(resolve));
      const outcome = await decide(state);
      if (!outcome) return;
      if (this.#waitsForStore(outcome)) await host.persister?.flush().catch(() => undefined);
      // The page's listeners get the event that they were denied, even if it leads nowhere.
      this.#state = state = { name: 'resubmitting', outcome };
      requestSubmit(native, submitter);
    } finally {
      if (this.#state === state) this.#state = { name: 'idle' };
    }
  }

  #isWaiting(state: State): boolean {
    return state.name === 'waiting' && state.lastReset === this.#host.lastReset.value;
  }

  #waitsForStore({ goesOn }: Outcome): boolean {
    return goesOn && !!this.#host.persister?.unsettled;
  }

  /** Checks the form, and if it passes, announces the submit and accepts its values. */
  #decide(
    native: HTMLFormElement,
    submitter: HTMLElement | null,
    checked: boolean,
  ): Outcome | undefined {
    const host = this.#host;
    if (!this.#passes(native, checked)) return undefined;
    const valid = checked || host.errors.valid;
    const { session } = host;
    const commitSent = prepareCommit(host);
    const allowed = host.sending.offer(native, submitter, valid, commitSent);
    // A listener may have answered with errors of its own.
    const accepted = allowed && valid && !host.errors.hasCustomErrors;
    if (accepted) commitSent();
    // A listener may also have moved on to another record, or added to this one.
    host.applySettings();
    const stays = accepted && session === host.session;
    if (stays) prepareCommit(host)();
    const clears = stays && host.element.clearOnSubmit;
    if (stays && !clears) {
      if (host.settings.manual) host.persister?.saveAll();
      host.session?.baseline.accept();
    }
    return { goesOn: allowed && leadsSomewhere(native, submitter), clears };
  }

  #passes(native: HTMLFormElement, checked: boolean): boolean {
    const { errors } = this.#host;
    // The schema must have seen what was committed.
    this.#host.flush();
    const constrained = checked && validatesHere(native);
    const blockers = errors
      .invalidMembers()
      .filter((member) => (formOf(member) ?? native) === native)
      .filter((member) => constrained || member.state.problem || (checked && member.custom));
    if (!blockers.length && !(checked && errors.hasSchemaIssues)) {
      // Controls elsewhere on the page may belong to the form too.
      return !constrained || reportValidity(native);
    }
    errors.submitAttempted.value = true;
    const wholeForm = constrained ? native : undefined;
    this.#host.report.showFailedSubmit(reportInvalid(native, blockers, errors.members, wholeForm));
    return false;
  }

  /** Lets an accepted submit go on or not, and clears the form if that is due. */
  #finish(event: SubmitEvent, native: HTMLFormElement, { goesOn, clears }: Outcome): void {
    const { clearOnSubmit } = this.#host;
    if (!goesOn) {
      event.preventDefault();
      if (clears) clearOnSubmit.clearNow();
      return;
    }
    const { submitter } = event;
    // The page may still cancel it, as when it asks a question or sends the form itself.
    whenSent(event, native, (sent) => {
      this.#pageSends = !sent;
      if (!sent) {
        if (clears) clearOnSubmit.clearWhenPageResets();
      } else if (closesDialog(native, submitter)) {
        if (clears) clearOnSubmit.clearNow();
      } else if (targetsThisPage(native, submitter)) {
        this.#host.leaving.allow();
        if (clears) clearOnSubmit.clearWhenPageGoes(actionOf(native, submitter));
      }
    });
  }
}
