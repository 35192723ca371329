import { property } from '@lit/reactive-element/decorators/property.js';
import { html } from 'lit/html.js';
import { logOnce } from '../../dom/log.js';
import { isInstance } from '../../dom/windows.js';
import { WatchController } from '../../binding/connected-controller.js';
import { translate } from '../../locale/status-messages.js';
import { trackRendering } from '../../binding/render-tracking.js';
import { untracked } from '../../models/graph.js';
import { toText } from '../../models/kinds.js';
import { BINDING } from '../../binding/path-binding.js';
import '../../element/events.js';
import { TemplatedElement } from '../../element/templated-element.js';
import { theme } from '../../element/theme.js';
import { renderFormStatus } from './form-status.js';
import {
  toMessage,
  type ClearReason,
  type ClearRequest,
  type Message,
  type MessageOptions,
} from './message.js';
import { styles } from './styles.js';
import { Tips } from './tips.js';

/** setTimeout() fires at once for anything longer. */
const MAX_TIMEOUT = 2 ** 31 - 1;

/** A timer must not keep a bar that has left the page alive. */
const expire = (callback: WeakRef<() => void>) => callback.deref()?.();

/**
 * Shows one temporary message, the tip of whatever is hovered or focused, and a form's save state.
 * Every clear goes through `clearMessage`, which a subclass or an instance may override.
 *
 * @tagname bound-status-bar
 * @slot - Normal items, hidden while a message or tip shows.
 * @slot permanent - Items that always show, at the end.
 * @fires {CustomEvent<{ message: string; previous: string }>} bound-message-change - The message is another, or gone.
 * @csspart bar - The whole bar.
 * @csspart message - The message.
 * @csspart tip - The tip.
 * @csspart busy - The spinner.
 * @csspart action - The message's button.
 * @csspart dismiss - The button that clears the message.
 * @csspart form-state - "Saving…", "Saved", "Unsaved changes", "Sending…" or "Sent".
 * @csspart form-error - Why the form is not saved or not sent.
 * @csspart retry - The button that saves or sends again.
 */
export class BoundStatusBar extends TemplatedElement {
  static override styles = [theme, styles];

  /** The id of a `<bound-form>` or `<bound-draft>` whose save state to show. */
  @property() accessor for: string | undefined;

  /** Milliseconds until a bound message clears, and `''` is written back. With 0, it stays. */
  @property({ type: Number }) accessor timeout = 0;

  #current: Message | undefined;
  /** The message that came from the model. */
  #fromModel: Message | undefined;
  /** Where the focus returns to when the button that has it goes. */
  #cameFrom: WeakRef<HTMLElement> | undefined;
  #boundText = '';
  #timer: ReturnType<typeof setTimeout> | undefined;
  readonly #tips = new Tips(this);

  static {
    // The bar binds after its first update, so a message that the model has by then needs a second.
    this.disableWarning?.('change-in-update');
  }

  constructor() {
    super();
    this.addController(this.#tips);
    trackRendering(this);
    new WatchController(this, this.#readBound.bind(this), this.#showBound.bind(this));
    this.addEventListener('focusin', ({ relatedTarget }) => {
      if (isInstance(relatedTarget, HTMLElement)) this.#cameFrom = new WeakRef(relatedTarget);
    });
  }

  /** The temporary message, or `''`. Setting it shows one with no timeout. */
  @property()
  get message(): string {
    return this.#current?.text ?? '';
  }

  set message(text: string) {
    this.showMessage(text);
  }

  /** Shows `text` in place of any other message, for `timeout` milliseconds or until it is cleared. */
  showMessage(text: string, timeout?: number | MessageOptions): void {
    const message = toMessage(text, timeout);
    if (!message.text) {
      this.#requestClear('empty');
      return;
    }
    const settle = () => {
      if (this.#current !== message) return;
      message.until = undefined;
      this.requestUpdate();
      this.#requestClear('settled');
    };
    if (message.until) Promise.resolve(message.until).then(settle, settle);
    // The tip of the button that was just pressed would cover its answer.
    this.#tips.drop();
    this.#replace(message);
  }

  /** Removes the message, unless `request` is stale. An override that skips `super` keeps it. */
  clearMessage(request?: ClearRequest): unknown {
    const message = this.#current;
    if (!message || request?.stale) return;
    if (message === this.#fromModel && untracked(() => this.#readBound()) === message.text) {
      this.#boundText = '';
      try {
        this[BINDING].write('');
      } catch (error) {
        logOnce(this, error);
      }
    }
    if (this.#current === message) this.#replace(undefined);
    return;
  }

  protected render(): unknown {
    const message = this.#current;
    const tip = this.#tips.text.value;
    // A page's translator replaces text nodes, so texts are set whole.
    const region = (role: string, shown: boolean) =>
      html`<span
        part="message"
        role=${role}
        class="${shown ? message?.level : ''} ${tip && 'covered'}"
        .textContent=${shown ? message?.text : ''}
      ></span>`;
    return html`
      <div part="bar">
        <div class="main">
          <slot ?hidden=${!!message || !!tip}></slot>
          ${message?.until && html`<span part="busy" role="progressbar" aria-label=${translate(this, 'busy')}>&nbsp;</span>`}
          ${region('status', !!message && message.level !== 'error')}
          ${region('alert', message?.level === 'error')}
          <span part="tip" ?hidden=${!tip} .textContent=${tip}></span>
          ${message?.action && html`<button part="action" @click=${this.#act} .textContent=${message.action.label}></button>`}
          ${message && html`<button part="dismiss" aria-label=${translate(this, 'dismiss')} @click=${this.#dismiss}>×</button>`}
        </div>
        ${renderFormStatus(this, this.for)}
        <slot name="permanent"></slot>
      </div>
    `;
  }

  readonly #expire = (): void => {
    this.#requestClear('timeout');
  };

  readonly #dismiss = (): void => {
    this.#requestClear('dismiss');
  };

  readonly #act = (): void => {
    const message = this.#current;
    message?.action?.run();
    if (this.#current === message) this.#requestClear('action');
  };

  #readBound(): string {
    const value = this.path && this[BINDING].readExpected();
    return typeof value === 'symbol' ? '' : toText(value);
  }

  #showBound(text: string): void {
    if (text === this.#boundText) return;
    this.#boundText = text;
    if (text) {
      this.showMessage(text, this.timeout);
      this.#fromModel = this.#current;
    } else if (this.#current === this.#fromModel) {
      this.#requestClear('empty');
    }
  }

  #replace(message: Message | undefined): void {
    const previous = this.message;
    clearTimeout(this.#timer);
    if (!message && this.shadowRoot?.querySelector('.main>:focus')) {
      this.#cameFrom?.deref()?.focus();
      this.#tips.drop();
    }
    this.#current = message;
    if (message && message.timeout > 0 && message.timeout <= MAX_TIMEOUT) {
      this.#timer = setTimeout(expire, message.timeout, new WeakRef(this.#expire));
    }
    this.requestUpdate();
    if (this.message === previous) return;
    const detail = { message: this.message, previous };
    this.dispatchEvent(
      new CustomEvent('bound-message-change', { detail, bubbles: true, composed: true }),
    );
  }

  /** Looks `clearMessage` up at this moment, so that any override runs. */
  #requestClear(reason: ClearReason): void {
    const message = this.#current;
    if (!message) return;
    clearTimeout(this.#timer);
    const isStale = () => this.#current !== message;
    this.clearMessage({
      reason,
      get stale() {
        return isStale();
      },
    });
  }
}
