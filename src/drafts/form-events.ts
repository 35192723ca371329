import { rootOf } from '../dom/dom.js';
import { cancelDeparture, noteDeparture, type Departure } from '../page/departure.js';
import { actionOf, isMainSubmit } from '../page/destination.js';
import type { Outcome } from '../page/outcome.js';
import { onPage } from '../page/presence.js';
import { submitters } from '../page/requests.js';
import { awaitsSign } from '../page/signs.js';
import { address, withoutFragment } from '../page/visit.js';
import { formName, likesOf, type DraftNote } from './naming.js';
import type { DraftSettings } from './settings.js';
import type { Submit, Submits } from './submits.js';

/** How soon a page sets out after `form.submit()` has gathered its data, in milliseconds. */
const LEAVES_WITHIN = 250;

/** How soon a form is reset after a click on its button, in milliseconds. */
const RESETS_WITHIN = 1000;

interface NavigateEvent extends Event {
  formData: FormData | null;
  sourceElement?: Element | null;
  destination: { url: string };
}

/** The Navigation API, where the browser has it. */
const navigation = () => (window as { navigation?: EventTarget }).navigation;

export interface FormEventsOwner {
  readonly form: Element;
  readonly name: string;
  readonly settings: DraftSettings;
  /** Whether a `<bound-form>` says which submits count, since it stops those that are invalid. */
  hasSource(): boolean;
  /** When the user last acted in the form. */
  actedAt(): number;
  /** Whether the page's scripts are still starting. */
  isStarting(): boolean;
  /** Reads the form. It writes nothing, since what the user saw is what is sent. */
  read(): void;
}

/** Listens to a form's submits and resets, and never stops or delays one. */
export class FormEvents {
  readonly #owner: FormEventsOwner;
  readonly #submits: Submits;
  /** The submit event of this task, with its submit unless it leads elsewhere. */
  #current: { event: SubmitEvent; submit?: Submit } | undefined;
  /** The reset event that has yet to be acted on. */
  #reset: { event: Event; byUser: boolean } | undefined;
  /** When a script last gathered the form's data, which may have been `form.submit()`. */
  #gatheredAt = -Infinity;
  #departure: { note: Departure & DraftNote; stage: 'planned' | 'under way' } | undefined;
  /** The button of the last submit event. Turbo may ask the user before it sends. */
  #submitter: Element | null = null;
  #click: Event | undefined;

  constructor(owner: FormEventsOwner, submits: Submits, signal: AbortSignal) {
    this.#owner = owner;
    this.#submits = submits;
    const { form } = owner;
    const root = rootOf(form);
    const options = { capture: true, signal };
    const on = (type: string, listener: (event: Event) => void) => {
      const filter = (event: Event) => {
        if (event.target === form) listener(event);
      };
      (root instanceof ShadowRoot ? root : window).addEventListener(type, filter, options);
    };
    on('submit', this.#onSubmit);
    on('formdata', this.#onFormData);
    on('reset', this.#onReset);
    addEventListener('click', (event) => (this.#click = event), options);
    onPage('leaving', this.#onBeforeUnload, options);
    navigation()?.addEventListener('navigate', this.#onNavigate, options);
    submitters.set(form, {
      begin: () => {
        this.#submitter = null;
        this.begin();
      },
      latest: () => (isMainSubmit(form, this.#submitter) ? this.#follow() : undefined),
      redirected: () => {
        this.#note('planned', { redirected: true });
      },
    });
    signal.addEventListener('abort', () => {
      submitters.delete(form);
      if (this.#departure) noteDeparture({ ...this.#departure.note, left: Date.now() });
    });
  }

  /** Starts a submit, unless it leads elsewhere. Returns the function that takes its outcome. */
  begin(): ((outcome: Outcome) => void) | undefined {
    const current = this.#current;
    if (current && !isMainSubmit(this.#owner.form, current.event.submitter)) return undefined;
    this.#owner.read();
    const submit = this.#submits.begin();
    if (current) current.submit = submit;
    return this.#follow();
  }

  /** Acts on a reset once it has happened, which is after its event. */
  catchUp(): void {
    const reset = this.#reset;
    if (!reset || reset.event.eventPhase) return;
    this.#reset = undefined;
    // A <bound-form> cancels the event, and does the same itself.
    if (!reset.event.defaultPrevented || this.#owner.hasSource()) this.#submits.reset(reset.byUser);
  }

  #follow(): ((outcome: Outcome) => void) | undefined {
    const submit = this.#submits.latest;
    return (
      submit &&
      ((outcome) => {
        this.#gatheredAt = -Infinity;
        this.#submits.settle(submit, outcome);
      })
    );
  }

  readonly #onSubmit = (event: Event): void => {
    const current: { event: SubmitEvent; submit?: Submit } = { event: event as SubmitEvent };
    const actedAt = this.#owner.actedAt();
    this.#current = current;
    this.#submitter = current.event.submitter;
    if (!this.#owner.hasSource()) this.begin();
    setTimeout(() => {
      if (this.#current === current) this.#current = undefined;
      if (current.submit?.outcome !== 'unknown' || actedAt !== this.#owner.actedAt()) return;
      // An editor fills its control in a submit listener.
      this.#owner.read();
      this.#submits.include(current.submit);
    });
  };

  readonly #onFormData = (): void => {
    const event = this.#current?.event;
    if (!isMainSubmit(this.#owner.form, event?.submitter)) return;
    if (event && !event.eventPhase && !event.defaultPrevented) {
      this.#depart('planned');
    } else if (!navigation()) {
      this.#gatheredAt = performance.now();
    }
  };

  /** `form.submit()` fires no submit event, and its formdata event is like that of `new FormData`. */
  readonly #onNavigate = (event: Event): void => {
    const { formData, sourceElement, destination: to } = event as NavigateEvent;
    const { form } = this.#owner;
    const submitter =
      (sourceElement as HTMLButtonElement | null | undefined)?.form === form ? sourceElement : null;

    const isOurs = sourceElement
      ? (submitter ?? sourceElement === form)
      : formData && withoutFragment(to.url) === actionOf(form);
    if (isOurs && isMainSubmit(form, submitter)) this.#depart('planned');
  };

  readonly #onBeforeUnload = (): void => {
    const departure = this.#departure;
    if (departure?.stage === 'planned') {
      departure.stage = 'under way';
    } else if (
      this.#gatheredAt > Math.max(performance.now() - LEAVES_WITHIN, this.#owner.actedAt() - 1)
    ) {
      this.#depart('under way');
    } else if (departure) {
      // The user has given up on the answer, and goes elsewhere.
      this.#departure = undefined;
      cancelDeparture();
    } else if (this.#owner.settings.signs.saved && awaitsSign(this.#owner.form)) {
      // A script has sent the form, and goes on to a page that may say so.
      this.#note('under way', { to: '' });
    }
  };

  #depart(stage: 'planned' | 'under way'): void {
    const settle = this.begin();
    this.#note(stage);
    if (!navigator.onLine) settle?.('failed');
  }

  #note(stage: 'planned' | 'under way', more?: Partial<Departure>): void {
    const { form, name, settings } = this.#owner;
    const submit = this.#submits.latest;
    if (!submit) return;
    const note = {
      key: submit.key,
      submit: submit.id,
      name,
      form: formName(form),
      position: likesOf(form, settings).indexOf(form),
      from: address(),
      to: actionOf(form),
      started: Date.now(),
      ...settings.signs,
      ...more,
    };
    this.#departure = { note, stage };
    noteDeparture(note);
  }

  readonly #onReset = (event: Event): void => {
    // A script that resets the form as it starts means to undo what the browser has filled in.
    if (this.#owner.isStarting()) return;
    this.#owner.read();
    const click = this.#click;
    const byUser =
      !!click?.isTrusted &&
      performance.now() - click.timeStamp < RESETS_WITHIN &&
      !!(click.target as Partial<Element> | null)?.closest?.('[type=reset]');
    this.#reset = { event, byUser };
    queueMicrotask(this.catchUp.bind(this));
    setTimeout(this.catchUp.bind(this));
  };
}
