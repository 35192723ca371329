import { adoptStyles } from '@lit/reactive-element/css-tag.js';
import { logOnce } from '../../dom/log.js';
import { SAVE_STATUS, statusListeners, type SaveStatus } from '../../dom/save-status.js';
import { applyEdits } from '../../drafts/choices.js';
import type { Tracked } from '../../drafts/controls/control.js';
import { SessionManager } from '../../drafts/session-manager.js';
import { currentOf, valueOf, type PendingEdit } from '../../drafts/pending.js';
import type { Edit } from '../../drafts/storage/format.js';
import { clearAll, ignore } from '../../drafts/storage/records.js';
import '../../element/events.js';
import { create, setAttributes } from '../../element/markup.js';
import { theme } from '../../element/theme.js';
import type { Messages } from '../../locale/define-messages.js';
import { addTranslations, translationListeners } from '../../locale/translations.js';
import { widgetsStarted } from '../../page/phase.js';
import { warnIfUnresolved } from '../../page/unresolved.js';
import { Notice } from './notice.js';
import { styles } from './styles.js';

/** A server that imports this has no `HTMLElement`, and never makes one of these. */
const Base = ((globalThis as { HTMLElement?: unknown }).HTMLElement ??
  Object) as typeof HTMLElement;

/**
 * Keeps the unsent edits of a form that a server renders, and brings them back.
 *
 * @tagname bound-draft
 * @slot - The `<form>`, or markup that holds it.
 * @attr {string} for - The id of the form, in place of wrapping it.
 * @attr {string} name - Names the draft. By default, the page's address and the form do.
 * @attr {string} user - Whose draft it is.
 * @attr {number} max-age - The days for which an edit is kept.
 * @attr {'auto' | 'ask'} restore - With `ask`, every edit is pending.
 * @fires {CustomEvent<{ names: string[] }>} bound-restore - Edits have come back, and their controls have had their events.
 * @fires {CustomEvent<{ error: Error }>} bound-error - A draft could not be saved or read.
 * @csspart notice - The whole notice.
 * @csspart restored - The line that says that a draft was restored.
 * @csspart pending - The line that says that edits are pending.
 * @csspart edits - Their list.
 * @csspart edit - One pending edit.
 * @csspart label - Its label.
 * @csspart value - Its value in the draft.
 * @csspart current - Its value on the page.
 * @csspart error - The line that says what has failed.
 * @csspart button - Every button.
 * @csspart apply - A button that applies pending edits.
 * @csspart copy - A button that copies one.
 * @csspart discard - A button that discards.
 * @csspart dismiss - A button that hides its line.
 */
export class BoundDraft extends Base {
  static readonly observedAttributes = ['for', 'name', 'user'];

  /** Deletes every draft, or those of one user, and stops the open tabs from writing. */
  static clearAll(user?: string | number): Promise<void> {
    return clearAll(user?.toString());
  }

  /** The main entry's `defineMessages`, for a page that loads only this element. */
  static defineMessages(language: string, messages: Partial<Messages>): void {
    addTranslations(language, messages);
  }

  readonly #manager = new SessionManager(this, {
    asks: () => this.getAttribute('restore') === 'ask',
    changed: () => {
      this.#requestUpdate();
    },
    restored: this.#reportRestored.bind(this),
    fail: (error) => {
      logOnce(this, error);
      this.#requestUpdate();
      // The page's listeners may not be there yet.
      if (this.#manager.session?.state === 'open') this.#emit('bound-error', { error });
      else void widgetsStarted().then(this.#emit.bind(this, 'bound-error', { error }));
    },
  });

  readonly #notice: Notice;
  #update: Promise<void> | undefined;

  constructor() {
    super();
    const root = this.attachShadow({ mode: 'open' });
    root.append(create('slot'));
    adoptStyles(root, [theme, styles]);
    this.#notice = new Notice(root, this.#reportRestored.bind(this));
  }

  /** The id of the form, in place of wrapping it. */
  get for(): string | undefined {
    return this.getAttribute('for') ?? undefined;
  }

  set for(id: string | undefined) {
    setAttributes(this, { for: id });
  }

  /** Names the draft. By default, the page's address and the form's id, action and position do. */
  get name(): string | undefined {
    return this.getAttribute('name') ?? undefined;
  }

  set name(name: string | undefined) {
    setAttributes(this, { name });
  }

  /** Whose draft it is. It shows to no other user, which is no access control. */
  get user(): string | number | undefined {
    return this.getAttribute('user') ?? undefined;
  }

  set user(user: string | number | undefined) {
    setAttributes(this, { user });
  }

  /** The days for which an edit is kept. */
  get maxAge(): number {
    return Number(this.getAttribute('max-age') ?? 30);
  }

  set maxAge(days: number | undefined) {
    setAttributes(this, { 'max-age': days });
  }

  /** Resolves when the draft is on screen and the page has had its events, or loading has failed. */
  get ready(): Promise<void> {
    return (async () => {
      if (!this.#manager.session) await widgetsStarted();
      for (let ready; ready !== this.#manager.session?.ready;)
        await (ready = this.#manager.session?.ready);
      await this.#update;
    })();
  }

  /** It is `unsaved` only after `clearAll`. */
  get saveState(): 'loading' | 'unsaved' | 'saving' | 'saved' | 'error' {
    const { session } = this.#manager;
    if (session?.error) return 'error';
    return session?.state === 'open' ? session.draft.state : 'loading';
  }

  /** The edits that have not come back by themselves. */
  get pending(): PendingEdit[] {
    const { session } = this.#manager;
    return (session?.pending ?? []).map((edit) => ({
      name: edit.name,
      label: edit.label,
      value: valueOf(edit.value),
      current: valueOf(currentOf(session?.screen.entries.byKey.get(edit.key), edit)),
    }));
  }

  /** @internal */
  get [SAVE_STATUS](): SaveStatus {
    const { session } = this.#manager;
    return {
      state: this.saveState,
      error: session?.error,
      hasSaved: !!session?.screen.tracker.edited.length,
      retry: () => this.flush().catch(ignore),
    };
  }

  /** Reads the form and saves it now. Rejects if something stays unsaved. */
  async flush(): Promise<void> {
    await this.#current?.flush();
  }

  /** Applies the pending edits that have a control. The attribute `restore="ask"` makes every edit pending. */
  restore(): void {
    const session = this.#current;
    if (session) this.#reportRestored(applyEdits(session, session.pending));
  }

  /** Deletes the draft, but for what was typed since a submit. The screen stays. */
  discard(): void {
    const session = this.#current;
    session?.read();
    session?.submits.discard();
  }

  /** Keeps the state of an editor, in place of any control of that name. Returns the function that stops it. */
  track<T>(name: string, editor: Tracked<T>): () => void {
    const given = editor as Partial<Tracked> | undefined;
    if (
      typeof name !== 'string' ||
      typeof given?.get !== 'function' ||
      typeof given.set !== 'function'
    )
      throw new TypeError('track() needs a name, and an object with the functions get and set.');
    const { tracked } = this.#manager;
    tracked.set(name, editor);
    this.#current?.refresh();
    return () => {
      if (tracked.get(name) !== editor) return;
      this.#current?.read();
      tracked.delete(name);
      this.#current?.refresh();
    };
  }

  connectedCallback(): void {
    // A framework may have set these before the element was defined.
    for (const key of ['for', 'name', 'user', 'maxAge', 'restore']) {
      if (!Object.hasOwn(this, key)) continue;
      const value = Reflect.get(this, key) as unknown;
      Reflect.deleteProperty(this, key);
      Reflect.set(this, key, value);
    }
    translationListeners().add(this.#retranslate);
    this.#manager.connect();
    if (this.for)
      warnIfUnresolved(this, () =>
        this.#manager.session || !this.isConnected
          ? undefined
          : `No <form> has the id "${this.for ?? ''}".`,
      );
  }

  disconnectedCallback(): void {
    translationListeners().delete(this.#retranslate);
    this.#manager.disconnect();
  }

  attributeChangedCallback(): void {
    this.#manager.update();
  }

  get #current() {
    this.#manager.catchUp();
    return this.#manager.session;
  }

  readonly #requestUpdate = (): void => {
    this.#update ??= Promise.resolve().then(() => {
      this.#update = undefined;
      this.#notice.update(this.#manager.session);
      for (const listener of statusListeners()) listener();
    });
  };

  readonly #retranslate = (): void => {
    this.#notice.outdate();
    this.#requestUpdate();
  };

  #reportRestored(edits: Edit[]): void {
    if (edits.length) this.#emit('bound-restore', { names: edits.map(({ name }) => name) });
  }

  #emit(type: string, detail: unknown): void {
    const event = new CustomEvent(type, { detail, bubbles: true, composed: true });
    this.dispatchEvent(event);
  }
}

// `restore` is both an attribute and a method. React and Vue assign to any member that exists, which
// would replace the method, so text that is assigned goes to the attribute.
const restore = Reflect.get(BoundDraft.prototype, 'restore');
Object.defineProperty(BoundDraft.prototype, 'restore', {
  configurable: true,
  get: () => restore,
  set(this: BoundDraft, mode: string | undefined) {
    setAttributes(this, { restore: mode });
  },
});
