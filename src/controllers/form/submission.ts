import type { FormController } from './form-controller.js';

/** Takes over a native form's validation, submitting and resetting. */
export class Submission {
  readonly #form: FormController;
  readonly #clears: () => boolean;
  /** Forms whose `novalidate` is ours, not the page's. */
  readonly #silenced = new Set<HTMLFormElement>();
  /** The form that we are submitting again, now that it has passed. */
  #passing: HTMLFormElement | undefined;
  #waiting = false;
  #clearDue = false;

  constructor(form: FormController, clears: () => boolean) {
    this.#form = form;
    this.#clears = clears;
    const { element } = form;
    // Capturing lets an invalid submit stop before the page's own listeners, as it does natively.
    element.addEventListener('submit', this.#submit, true);
    element.addEventListener('reset', (event) => {
      if (event.defaultPrevented || !this.#owns(event.target)) return;
      event.preventDefault();
      form.reset();
    });
  }

  /** The browser would stop at the first broken constraint, before the schema's errors could show. */
  silence(native: HTMLFormElement): void {
    if (native.isConnected && this.#owns(native)) {
      if (!native.hasAttribute('novalidate')) this.#silenced.add(native);
      native.setAttribute('novalidate', '');
    } else if (this.#silenced.delete(native)) {
      native.removeAttribute('novalidate');
    }
  }

  #owns(target: EventTarget | null): target is HTMLFormElement {
    const { element } = this.#form;
    return (
      target instanceof HTMLFormElement &&
      Element.prototype.closest.call(target, element.localName) === element
    );
  }

  readonly #submit = (event: SubmitEvent): void => {
    const { target: native, submitter } = event;
    if (!this.#owns(native) || native === this.#passing) return;
    const form = this.#form;
    const halt = () => {
      event.preventDefault();
      event.stopImmediatePropagation();
    };
    if (this.#waiting) {
      halt();
      return;
    }
    form.catchUp();
    form.errors.setServerErrors({});
    for (const member of [...form.errors.members]) {
      member.editor.settle();
      member.retry();
    }
    const unchecked = submitter?.hasAttribute('formnovalidate') ?? false;
    if (!unchecked && this.#pending().length) {
      halt();
      void this.#finishLater(native, submitter, true);
    } else if (!this.#passes(native, unchecked)) {
      halt();
    } else if (!this.#accept(native, submitter, unchecked)) {
      event.preventDefault();
    } else if (form.persister?.unsettled) {
      halt();
      void this.#finishLater(native, submitter, false);
    } else {
      this.#leave();
    }
    this.#clearControls();
  };

  /** Waits a task, since the browser has yet to read the controls. */
  #clearControls(): void {
    if (!this.#clearDue || this.#waiting) return;
    setTimeout(this.#form.restoreDefaults.bind(this.#form));
    this.#clearDue = false;
  }

  #pending(): Promise<void>[] {
    const { errors } = this.#form;
    this.#form.catchUp();
    const members = [...errors.members].filter(({ active }) => active);
    return [errors, ...members].flatMap(({ pending }) => pending ?? []);
  }

  /** Waits for the validators, if `checking`, and for a slow store, then submits natively. */
  async #finishLater(
    native: HTMLFormElement,
    submitter: HTMLElement | null,
    checking: boolean,
  ): Promise<void> {
    this.#waiting = true;
    try {
      // A form ignores requestSubmit() while its submit event is still being dispatched.
      await new Promise((resolve) => setTimeout(resolve));
      if (checking) {
        for (let pending; (pending = this.#pending()).length;) await Promise.race(pending);
        if (!native.isConnected || !this.#passes(native, false)) return;
      }
      const goesOn = !checking || this.#accept(native, submitter, false);
      const { persister } = this.#form;
      if (goesOn && persister?.unsettled) await persister.flush().catch(() => undefined);
      // The page's listeners get the event that they were denied, even if it leads nowhere.
      const stay = (event: Event) => {
        if (!goesOn) event.preventDefault();
      };
      if (goesOn) this.#leave();
      this.#passing = native;
      native.addEventListener('submit', stay, true);
      requestSubmit(native, submitter);
      native.removeEventListener('submit', stay, true);
    } finally {
      this.#passing = undefined;
      this.#waiting = false;
      this.#clearControls();
    }
  }

  #passes(native: HTMLFormElement, unchecked: boolean): boolean {
    const form = this.#form;
    const { errors } = form;
    form.catchUp();
    const constrained = !unchecked && this.#silenced.has(native);
    const blockers = errors
      .invalidMembers()
      .filter((member) => constrained || member.editor.problem || (!unchecked && member.custom));
    if (!blockers.length && (unchecked || !errors.rejected)) {
      // Controls elsewhere on the page may belong to the form too.
      return !constrained || HTMLFormElement.prototype.reportValidity.call(native);
    }
    errors.attempted.value = true;
    for (const member of errors.members) member.touch();
    blockers[0]?.control.focus();
    return false;
  }

  /** Announces the submit and acts on it. Returns whether it goes on natively. */
  #accept(native: HTMLFormElement, submitter: HTMLElement | null, unchecked: boolean): boolean {
    const form = this.#form;
    const valid = !unchecked || form.errors.valid;
    if (!form.emit('bound-submit', { data: form.errors.output, submitter }, true)) return false;
    // A listener may have answered with errors of its own.
    if (valid && !form.errors.refused) {
      if (this.#clears()) {
        form.persister?.erase().catch(() => undefined);
        this.#clearDue = true;
      } else if (form.settings.manual) {
        form.persister?.saveAll();
      }
      form.session?.baseline.accept();
    }
    const method = submitter?.getAttribute('formmethod') ?? native.getAttribute('method');
    return (
      native.hasAttribute('action') ||
      !!submitter?.hasAttribute('formaction') ||
      method?.toLowerCase() === 'dialog'
    );
  }

  /** The data is going to the server, so the page may go without asking. */
  #leave(): void {
    const guard = this.#form.persister?.guard;
    if (!guard) return;
    guard.waived = true;
    setTimeout(() => (guard.waived = false), 1000);
  }
}

/** A control named "requestSubmit" or "elements" would shadow the form's own member. */
export function requestSubmit(form: HTMLFormElement, submitter: HTMLElement | null): void {
  const usable = (submitter as HTMLButtonElement | null)?.form === form;
  HTMLFormElement.prototype.requestSubmit.call(form, usable ? submitter : null);
}
