import { logOnce } from '../../dom/log.js';
import { SAVE_STATUS, statusListeners, type SaveStatus } from '../../dom/save-status.js';
import { applyEdits } from '../../drafts/choices.js';
import { addAdapter, isTracked } from '../../drafts/controls/adapters.js';
import type { Tracked } from '../../drafts/controls/control.js';
import { catchUp } from '../../drafts/page-changes.js';
import type { DraftSession } from '../../drafts/session.js';
import { DraftSettings, isSelector, SELECTORS } from '../../drafts/settings.js';
import { changeEditors, managers, SessionManager } from '../../drafts/session-manager.js';
import { currentOf, valueOf, type PendingEdit } from '../../drafts/pending.js';
import type { Edit } from '../../drafts/storage/format.js';
import { clearAll } from '../../drafts/storage/housekeeping.js';
import { ignore } from '../../drafts/storage/records.js';
import '../../element/events.js';
import { create, setAttributes } from '../../element/markup.js';
import type { Messages } from '../../locale/define-messages.js';
import { addTranslations, translationListeners } from '../../locale/translations.js';
import { isParsing, widgetsStarted } from '../../page/phase.js';
import { warnIfUnresolved } from '../../page/unresolved.js';
import { Notice } from './notice.js';
import { noticeSheet } from './styles.js';

/** A server that imports this has no `HTMLElement`, and never makes one of these. */
const Base = ((globalThis as { HTMLElement?: unknown }).HTMLElement ??
  Object) as typeof HTMLElement;

/**
 * Keeps the unsent edits of the forms that a server renders, and brings them back.
 *
 * @tagname bound-draft
 * @slot - The `<form>`, or markup that holds it.
 * @attr {string} forms - A selector. Each form that matches, now or later, gets a draft of its own.
 * @attr {string} saved - A selector for how the site's answer says that it has saved. Nothing else then counts as success.
 * @attr {string} failed - A selector for how the site's answer says that it has not saved.
 * @attr {string} transient - A selector for controls to treat as `data-transient`.
 * @attr {string} ignore-query - The query parameters that don't tell records apart, with spaces between them.
 * @attr {string} add-row - A selector for the buttons that add a row, which restoring presses again.
 * @attr {string} for - The id of the form, in place of wrapping it.
 * @attr {string} name - Names the draft. By default, the page's address and the form do.
 * @attr {string} user - Whose draft it is.
 * @attr {number} max-age - The days for which an edit is kept.
 * @attr {'auto' | 'ask'} restore - With `ask`, every edit is pending.
 * @fires {CustomEvent<{ names: string[] }>} bound-restore - Edits have come back, and their controls have had their events.
 * @fires {CustomEvent<{ error: Error }>} bound-error - A draft could not be saved or read.
 * @csspart notice - The whole notice.
 * @csspart restored - The line that says that a draft was restored.
 * @csspart names - The labels of what was restored, or of what could not be kept.
 * @csspart unkept - The line that says what could not be kept, such as a file.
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
  static readonly observedAttributes = ['for', 'name', 'user', ...SELECTORS];

  /** Deletes every draft, or those of one user, and stops the open tabs from writing. */
  static clearAll(user?: string | number): Promise<void> {
    return clearAll(user?.toString());
  }

  /** Is `track` for every control that matches, now or later. Returns the function that stops it. */
  static adapt<T>(
    selector: string,
    adapt: (control: HTMLElement) => Tracked<T> | undefined,
  ): () => void {
    if (typeof adapt !== 'function' || (typeof document !== 'undefined' && !isSelector(selector)))
      throw new TypeError(
        'adapt() needs a CSS selector, and a function that returns { get, set }.',
      );
    const remove = changeEditors(managers, () => addAdapter(selector, adapt));
    return changeEditors.bind(undefined, managers, remove);
  }

  /** The main entry's `defineMessages`, for a page that loads only this element. */
  static defineMessages(language: string, messages: Partial<Messages>): void {
    addTranslations(language, messages);
  }

  readonly #settings = new DraftSettings(this);

  readonly #manager = new SessionManager({
    settings: this.#settings,
    changed: () => {
      this.#requestUpdate();
    },
    restored: this.#reportRestored.bind(this),
    fail: (error) => {
      logOnce(this, error);
      this.#requestUpdate();
      // The page's listeners may not be there yet.
      if (this.#manager.sessions.some(({ state }) => state === 'open'))
        this.#emit('bound-error', { error });
      else void widgetsStarted().then(this.#emit.bind(this, 'bound-error', { error }));
    },
  });

  readonly #notice: Notice;
  #update: Promise<void> | undefined;

  constructor() {
    super();
    const root = this.attachShadow({ mode: 'open' });
    root.append(create('slot'));
    root.adoptedStyleSheets = [noticeSheet()];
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
      if (!this.#manager.sessions.length || isParsing()) await widgetsStarted();
      // Forms may come while others start.
      const awaited = new Set<DraftSession>();
      for (let next; (next = this.#current.find((each) => !awaited.has(each)));) {
        awaited.add(next);
        await next.ready;
      }
      await this.#update;
    })();
  }

  /** It is `unsaved` only after `clearAll`. Of several forms, it tells of the one that is worst off. */
  get saveState(): 'loading' | 'unsaved' | 'saving' | 'saved' | 'error' {
    return this.#manager.saveState;
  }

  /** The edits that have not come back by themselves. */
  get pending(): PendingEdit[] {
    return this.#manager.sessions.flatMap(({ pending, screen }) =>
      pending.map((edit) => ({
        name: edit.name,
        label: edit.label,
        value: valueOf(edit.value),
        current: valueOf(currentOf(screen.entries.byKey.get(edit.key), edit)),
      })),
    );
  }

  /** @internal */
  get [SAVE_STATUS](): SaveStatus {
    const { sessions } = this.#manager;
    return {
      state: this.saveState,
      error: sessions.find(({ error }) => error)?.error,
      hasSaved: sessions.some(({ screen }) =>
        screen.tracker.edited.some(({ edit }) => !edit.unkept),
      ),
      retry: () => this.flush().catch(ignore),
    };
  }

  /** Reads the forms and saves them now. Rejects if something stays unsaved. */
  async flush(): Promise<void> {
    await Promise.all(this.#current.map((session) => session.flush()));
  }

  /** Applies the pending edits that have a control, of every form or of one. The attribute `restore="ask"` makes every edit pending. */
  restore(form?: HTMLFormElement): void {
    for (const session of this.#sessionsOf(form))
      this.#reportRestored(applyEdits(session, session.pending));
  }

  /** Deletes the draft of every form or of one, but for what was typed since a submit. The screen stays. */
  discard(form?: HTMLFormElement): void {
    for (const session of this.#sessionsOf(form)) {
      session.read();
      session.submits.discard();
    }
  }

  /** Keeps the state of an editor, in place of any control of that name. Returns the function that stops it. */
  track<T>(name: string, editor: Tracked<T>): () => void {
    if (typeof name !== 'string' || !isTracked(editor))
      throw new TypeError('track() needs a name, and an object with the functions get and set.');
    const { tracked } = this.#manager;
    changeEditors([this.#manager], () => tracked.set(name, editor));
    return () => {
      if (tracked.get(name) === editor) changeEditors([this.#manager], () => tracked.delete(name));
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
        this.#manager.sessions.length || !this.isConnected
          ? undefined
          : `No <form> has the id "${this.for ?? ''}".`,
      );
  }

  disconnectedCallback(): void {
    translationListeners().delete(this.#retranslate);
    this.#manager.disconnect();
  }

  attributeChangedCallback(name: string): void {
    // A malformed selector is reported now, and not at the first submit.
    for (const each of SELECTORS) this.#settings.selector(each);
    this.#manager.update();
    if (name === 'transient') this.#manager.refresh();
  }

  get #current() {
    catchUp();
    return this.#manager.sessions;
  }

  /** Anything but an element, such as the event that a listener is given, stands for every form. */
  #sessionsOf(form: unknown): DraftSession[] {
    return this.#current.filter((each) => !(form instanceof Element) || each.form === form);
  }

  readonly #requestUpdate = (): void => {
    this.#update ??= Promise.resolve().then(() => {
      this.#update = undefined;
      this.#notice.update(this.#manager.sessions);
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
