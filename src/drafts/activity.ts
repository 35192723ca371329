import { contains, rootOf } from '../dom/dom.js';
import { hasLoaded } from '../page/phase.js';
import { currentVisit } from '../page/visit.js';
import { SaveTimer } from '../stores/save-timer.js';
import type { DraftEntry } from './entries.js';
import type { Cause } from './recorder.js';

/** These come before the page or the browser changes anything. */
const LEADS = ['pointerdown', 'keydown', 'beforeinput', 'drop', 'click'];
const TRAILS = ['mouseup', 'pointerup', 'keyup'];

/** How long the user must rest for it to be a pause, in milliseconds. */
export const PAUSE = 200;

export interface ActivityOwner {
  readonly form: Element;
  /** Whether the event comes from the form or from one of its controls, or is one to leave alone. */
  originOf(event: Event): 'inside' | 'outside' | 'ours';
  entryOf(event: Event): DraftEntry | undefined;
  /** The user is about to change something. */
  prepare(): void;
  check(entry: DraftEntry): void;
  scan(cause: Cause): void;
}

/** Follows the user's events. A keystroke reads one control, and the rest waits for a pause. */
export class Activity {
  /** Whether the user has acted in the form. */
  acted = false;
  /** When the user last did. */
  actedAt = 0;
  readonly #owner: ActivityOwner;
  readonly #signal: AbortSignal;
  #event: Event | undefined;
  readonly #pause: SaveTimer;

  constructor(owner: ActivityOwner, signal: AbortSignal) {
    this.#owner = owner;
    this.#signal = signal;
    this.#pause = new SaveTimer(() => {
      owner.scan('pause');
    });
    signal.addEventListener('abort', this.#pause.cancel.bind(this.#pause));
    const root = rootOf(owner.form);
    // A change event does not leave a shadow root.
    this.#listen(root instanceof ShadowRoot ? root : window, ['input', 'change']);
    this.#listen(window, [...LEADS, ...TRAILS]);
    addEventListener('blur', this.followFocus, { signal });
  }

  /** The user's event whose listeners are running, if there is one. */
  get event(): Event | undefined {
    return this.#event?.eventPhase ? this.#event : undefined;
  }

  /** What a change that is noticed now came with, for want of a better sign. */
  get cause(): Cause {
    return this.event ? 'action' : this.#pause.delayed ? 'pause' : 'nothing';
  }

  /** An editor in a frame sends this page no events, so its own document is listened to. */
  readonly followFocus = (): void => {
    const { form } = this.#owner;
    const frame = (rootOf(form) as Partial<Document>).activeElement;
    if (!(frame instanceof HTMLIFrameElement) || !contains(form, frame)) return;
    if (!this.acted) this.#owner.prepare();
    this.acted = true;
    for (const type of ['input', ...TRAILS]) {
      const options = { capture: true, signal: this.#signal };
      frame.contentDocument?.addEventListener(type, this.#onFrameEvent, options);
    }
  };

  readonly #onFrameEvent = (): void => {
    this.#act();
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
    } else if (type === 'pointerdown' && !this.#pause.delayed) {
      owner.prepare();
    }
    // A widget's list or calendar may be anywhere on the page, so events outside count from now on.
    if (origin === 'inside') this.#act();
    this.#event = event;
    const entry = edits && owner.entryOf(event);
    if (entry) owner.check(entry);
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
