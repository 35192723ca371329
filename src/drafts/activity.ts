import { contains, rootOf } from '../dom/dom.js';
import { hasLoaded } from '../page/phase.js';
import { isPageHidden } from '../page/presence.js';
import { currentVisit } from '../page/visit.js';
import { SaveTimer } from '../stores/save-timer.js';
import type { DraftEntry } from './entries.js';
import type { Cause } from './recorder.js';

/** These come before the page or the browser changes anything. */
const LEADS = ['pointerdown', 'keydown', 'beforeinput', 'drop', 'click'];
const TRAILS = ['mouseup', 'pointerup', 'keyup'];

/** How long the user must rest for it to be a pause, in milliseconds. */
export const PAUSE = 200;

/** No event tells of a value that a script sets, so a form is read this often, in milliseconds. */
const POLL = 250;

/** That stops when the user has been idle for this long. Their next event reads the form first. */
const IDLE = 5000;

export interface ActivityOwner {
  readonly form: Element;
  /** Whether the event comes from the form or from one of its controls, or is one to leave alone. */
  originOf(event: Event): 'inside' | 'outside' | 'ours';
  entryOf(event: Event): DraftEntry | undefined;
  /** The user is about to change something. */
  prepare(): void;
  check(entry: DraftEntry): void;
  scan(cause: Cause): void;
  poll(): void;
}

/** Follows the user's events. A keystroke reads one control, and the rest waits for a pause. */
export class Activity {
  /** Whether the user has acted in the form. */
  acted = false;
  /** When the user last did. */
  actedAt = 0;
  /** The entry that the user's last event was in. */
  entry: DraftEntry | undefined;
  readonly #owner: ActivityOwner;
  readonly #signal: AbortSignal;
  #event: Event | undefined;
  readonly #pause: SaveTimer;
  #polling: { timer: ReturnType<typeof setInterval>; until: number } | undefined;

  constructor(owner: ActivityOwner, signal: AbortSignal) {
    this.#owner = owner;
    this.#signal = signal;
    this.#pause = new SaveTimer(() => {
      owner.scan('pause');
    });
    signal.addEventListener('abort', () => {
      this.#pause.cancel();
      this.#sleep();
    });
    const root = rootOf(owner.form);
    // A change event does not leave a shadow root.
    this.#listen(root instanceof ShadowRoot ? root : window, ['input', 'change']);
    this.#listen(window, [...LEADS, ...TRAILS]);
    addEventListener('blur', this.#followFocus, { signal });
    // A popup may have written to the form.
    addEventListener('focus', this.wake, { signal });
  }

  /** The user's event whose listeners are running, if there is one. */
  get event(): Event | undefined {
    return this.#event?.eventPhase ? this.#event : undefined;
  }

  /** What a change that is noticed now came with, for want of a better sign. */
  get cause(): Cause {
    return this.event ? 'action' : this.#pause.delayed ? 'pause' : 'nothing';
  }

  /** Whether the user's last event, a moment ago, was one that may remove a row or a section. */
  get hasChosen(): boolean {
    return !!this.#polling && /click|mouseup|change/.test(this.#event?.type ?? '');
  }

  /** Reads the form now and then, until the user is idle. */
  readonly wake = (): void => {
    const timer = this.#polling?.timer ?? setInterval(this.#poll, POLL);
    this.#polling = { timer, until: performance.now() + IDLE - 2 * POLL };
  };

  #sleep(): void {
    clearInterval(this.#polling?.timer);
    this.#polling = undefined;
  }

  readonly #poll = (): void => {
    if (performance.now() > (this.#polling?.until ?? 0)) this.#sleep();
    if (isPageHidden() || this.cause !== 'nothing') return;
    this.#followFocus();
    this.#owner.poll();
  };

  /** An editor in a frame sends this page no events, so its own document is listened to. */
  readonly #followFocus = (): void => {
    const { form } = this.#owner;
    const frame = (rootOf(form) as Partial<Document>).activeElement;
    if (!(frame instanceof HTMLIFrameElement) || !contains(form, frame)) return;
    if (!this.acted) this.#owner.prepare();
    this.acted = true;
    for (const type of ['input', 'focusout', ...TRAILS]) {
      const options = { capture: true, signal: this.#signal };
      frame.contentDocument?.addEventListener(type, this.#onFrameEvent, options);
    }
  };

  readonly #onFrameEvent = (): void => {
    this.#act();
    this.wake();
    this.#pause.request(PAUSE);
  };

  #listen(target: EventTarget, types: string[]): void {
    const options = { passive: true, signal: this.#signal };
    for (const type of types) {
      // Before the page's listeners, which may stop the event, and after them.
      target.addEventListener(type, this.#before, { ...options, capture: true });
      target.addEventListener(type, this.#after, options);
    }
  }

  readonly #before = (event: Event): void => {
    const owner = this.#owner;
    const origin = owner.originOf(event);
    const { type, isTrusted } = event;
    const edits = type === 'input' || type === 'change';
    if (origin === 'ours') return;
    if (!this.acted) {
      if (
        origin === 'outside' ||
        !(edits ? startsEditing(event) : isTrusted && LEADS.includes(type))
      )
        return;
      if (!edits) owner.prepare();
    } else if (this.#polling ? type === 'pointerdown' && !this.#pause.delayed : !edits) {
      owner.prepare();
    }
    // A widget's list or calendar may be anywhere on the page, so events outside count from now on.
    if (origin === 'inside') this.#act();
    this.#event = event;
    this.wake();
    this.entry = owner.entryOf(event);
    if (edits && this.entry) owner.check(this.entry);
    this.#pause.request(PAUSE);
  };

  readonly #after = (event: Event): void => {
    const owner = this.#owner;
    const { type, key } = event as KeyboardEvent;
    if (!this.acted || owner.originOf(event) === 'ours') return;
    const entry = owner.entryOf(event);
    if (entry && (type === 'input' || type === 'change')) owner.check(entry);
    // A click on a control may yet be canceled, and has its own events if it is not.
    const commits = type === 'change' || key === 'Enter' || (!entry && /click|mouseup/.test(type));
    if (commits) owner.scan('action');
  };

  #act(): void {
    this.acted = true;
    this.actedAt = performance.now();
  }
}

/** Scripts fire these events as they start, and Chromium does as it fills a form in after Back. */
function startsEditing(event: Event): boolean {
  if (!event.isTrusted) return hasLoaded();
  const [target] = event.composedPath();
  return (
    currentVisit() === 'new' ||
    (target instanceof Element && (target.getRootNode() as Document).activeElement === target)
  );
}
