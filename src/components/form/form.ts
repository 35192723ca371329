import { property } from '@lit/reactive-element/decorators/property.js';
import { css } from '@lit/reactive-element/css-tag.js';
import { html } from 'lit/html.js';
import { InitialData } from '../../binding/initial-data.js';
import { DRAFT_SOURCE } from '../../dom/draft-source.js';
import { closest } from '../../dom/dom.js';
import { logOnce } from '../../dom/log.js';
import { draftSource } from '../../forms/draft-source.js';
import { serverIssues } from '../../forms/issues.js';
import { FormController } from '../../forms/form-controller.js';
import { isWithin } from '../../forms/reveal.js';
import type { StandardSchema } from '../../forms/schema.js';
import { trackRendering } from '../../binding/render-tracking.js';
import type { Migrate } from '../../stores/migrate.js';
import type { SaveState } from '../../stores/persister.js';
import type { StoreSource } from '../../stores/resolve.js';
import { takeAction } from '../../element/actions.js';
import { BINDING } from '../../binding/path-binding.js';
import '../../element/events.js';
import type { BoundSubmitEvent } from '../../element/events.js';
import { translate } from '../../locale/messages.js';
import { TemplatedElement } from '../../element/templated-element.js';
import { theme } from '../../element/theme.js';

/** What a form of this `Data` sends. A form that was given no type may send anything. */
type SentBy<Data> = string extends keyof Data
  ? unknown
  : object extends Required<Data>
    ? unknown
    : Data;

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-unused-vars
   -- The interface below adds only overloads, and is where `Sent` is used. */

/**
 * Wraps a native `<form>`: binds its controls by name, validates them, and keeps them in a store.
 *
 * @tagname bound-form
 * @slot - The `<form>`, and anything else that binds to its data.
 * @fires {CustomEvent<{ data: unknown; submitter: HTMLElement | null; waitUntil: (promise: PromiseLike<unknown>) => void }>} bound-submit - A valid submit. Cancelable. To send the data yourself, give `waitUntil` the promise of that.
 * @fires {CustomEvent<null>} bound-save - The store has every change.
 * @fires {CustomEvent<{ error: Error }>} bound-error - Loading, saving or sending failed.
 * @csspart errors - Errors that belong to no control.
 */
export class BoundForm<
  Data extends object = Record<string, unknown>,
  Sent = SentBy<Data>,
> extends TemplatedElement {
  static override styles = [
    theme,
    css`
      p {
        margin: 0.5em 0 0;
        color: var(--_error);
      }
    `,
  ];

  /** `"local:NAME"`, `"session:NAME"`, `"indexeddb:NAME"`, a dictionary or a store. */
  @property() accessor store: StoreSource | undefined;

  /** Whether each change is stored, or only a valid submit. */
  @property() accessor save: 'auto' | 'submit' = 'auto';

  /** Whether each edit goes to the model, or the controls edit a copy until a submit is accepted. */
  @property() accessor commit: 'input' | 'submit' = 'input';

  /** Has the browser ask before the page goes while the form is dirty. */
  @property({ type: Boolean, attribute: 'confirm-leave' }) accessor confirmLeave = false;

  /** Milliseconds without a change before the store gets what has gathered. */
  @property({ type: Number, attribute: 'save-delay' }) accessor saveDelay = 0;

  /** The version of the data's shape. */
  @property({ type: Number }) accessor version: number | undefined;

  /** Returns stored data of an older version in the present shape. */
  @property({ attribute: false }) accessor migrate: Migrate | undefined;

  /** Paths to store although no control has bound them, separated by spaces or commas. */
  @property() accessor include: string | readonly string[] | undefined;

  /** Any Standard Schema. */
  @property({ attribute: false }) accessor schema: StandardSchema | undefined;

  /** Clears the form and its stored values after a valid submit. */
  @property({ type: Boolean, attribute: 'clear-on-submit' }) accessor clearOnSubmit = false;

  readonly #form = new FormController(this, this[BINDING], new InitialData(this, this[BINDING]));

  /** @internal */
  readonly [DRAFT_SOURCE] = draftSource(this.#form);

  constructor() {
    super();
    trackRendering(this);
    this.addEventListener('click', (event) => {
      const action = takeAction(event, ['undo', 'redo'])?.action;
      if (action) this[action]();
    });
  }

  /** The model in use. With `commit="submit"`, it is the copy that the controls edit. */
  get data(): Data | undefined {
    return this.#current.state.data as Data | undefined;
  }

  /** Whether `reset()` would change something. */
  get dirty(): boolean {
    return this.#current.state.dirty;
  }

  /** Whether there is no error, shown yet or not. */
  get valid(): boolean {
    return this.#current.state.valid;
  }

  /** Every present error by path, shown yet or not. */
  get errors(): Record<string, string> {
    return this.#current.state.errors;
  }

  /** Whether the store has every change: `loading`, `unsaved`, `saving`, `saved` or `error`. */
  get saveState(): SaveState {
    return this.#current.state.saveState;
  }

  /** Whether a promise that was given to `waitUntil` has yet to settle. */
  get submitting(): boolean {
    return this.#form.state.submitting;
  }

  /** Whether `undo()` has a step to take back. */
  get canUndo(): boolean {
    return this.#current.state.canUndo;
  }

  /** Whether `redo()` has a step to make again. */
  get canRedo(): boolean {
    return this.#current.state.canRedo;
  }

  /** Resolves when the stored values are on screen, or loading has failed. */
  get ready(): Promise<void> {
    return this.#form.whenReady();
  }

  /** Saves all that is pending. Rejects if something stays unsaved. */
  async flush(): Promise<void> {
    const form = this.#current;
    form.readScreen();
    await form.persister?.flush();
    if (form.error) throw form.error;
  }

  /** Returns to the values at load, or at the last valid submit. */
  reset(): void {
    this.#form.reset();
  }

  /** Drops pending writes, deletes this form's stored values and restores the defaults. */
  async clear(): Promise<void> {
    const form = this.#current;
    const restore = form.restoreDefaults.bind(form);
    if (form.persister) await form.persister.erase(restore);
    else restore();
  }

  /** Shows errors from a server, by path or name. Each goes when its value changes. */
  setErrors(errors: Record<string, string | readonly string[] | null | undefined>): void {
    try {
      this.#current.sending.setErrors(serverIssues(this, errors, this.data));
    } catch (error) {
      logOnce(this, error);
    }
  }

  /** Takes back the last edit. */
  undo(): void {
    this.#current.session?.undo();
  }

  /** Makes again the edit that was undone last. */
  redo(): void {
    this.#current.session?.redo();
  }

  protected render(): unknown {
    const messages = this.#messages().map((text) => html`<p .textContent=${text}></p>`);
    return html`<slot></slot>
      <div part="errors" role="alert">${messages}</div>`;
  }

  /** What is wrong, as far as no control, summary or status bar says so. */
  #messages(): string[] {
    const { errors, report, sending } = this.#form;
    const { state } = sending;
    const messages = report.summarised.value ? [] : errors.formIssues.map(({ message }) => message);
    if (state.name !== 'failed' || report.list.length) return messages;
    const bar = this.#form.statusBar.value?.deref();
    // A status bar behind a dialog is neither seen nor heard.
    const dialog = closest(this, ':modal');
    const isTold = bar?.isConnected && bar.for === this.id && (!dialog || isWithin(bar, dialog));
    return isTold ? [] : [translate(this, 'sendFailed', state.reason)];
  }

  /** A script that has just changed something gets an answer that takes it in, as it would natively. */
  get #current(): FormController {
    this.#form.flush();
    return this.#form;
  }
}

// An interface adds these overloads without a method that would only pass the call on.
export interface BoundForm<Data extends object = Record<string, unknown>, Sent = SentBy<Data>> {
  addEventListener(
    type: 'bound-submit',
    listener: (this: HTMLElement, event: BoundSubmitEvent<Sent>) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener<Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (this: HTMLElement, event: HTMLElementEventMap[Type]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(...parameters: Parameters<HTMLElement['addEventListener']>): void;
}
