import { contains } from '../dom/dom.js';
import { isIgnored } from '../dom/ignored.js';
import { controlsOf, nameOf } from '../page/form.js';
import { isParsing, whenParsed } from '../page/phase.js';
import { onPage } from '../page/presence.js';
import { editsToCarry } from './carry.js';
import type { Tracked } from './controls/control.js';
import { matchingForms, singleFormOf } from './find-forms.js';
import { defaultName } from './naming.js';
import {
  addFinder,
  catchUp,
  finders,
  observe,
  removeFinder,
  updateFinders,
  watchedForms,
} from './page-changes.js';
import { DraftSession, type DraftSessionOwner } from './session.js';
import type { DraftSettings } from './settings.js';
import type { Edit } from './storage/format.js';

/** The managers of the elements that are on the page. */
export const managers = new Set<SessionManager>();

/** Of several drafts' states, the first of these counts. */
const STATES = ['error', 'loading', 'unsaved', 'saving', 'saved'] as const;

/** Reads the forms before `change`, and has their sessions look at them again after it. */
export function changeEditors<T>(concerned: Iterable<SessionManager>, change: () => T): T {
  for (const { sessions } of concerned) for (const session of sessions) session.read();
  const result = change();
  for (const manager of concerned) manager.refresh();
  return result;
}

/** Finds the element's forms, and keeps a session open for each, under the name that it has now. */
export class SessionManager {
  readonly tracked = new Map<string, Tracked>();
  readonly #settings: DraftSettings;
  readonly #owner: DraftSessionOwner;
  /** Each session, with what its name was worked out from. */
  readonly #open = new Map<Element, { session: DraftSession; given: string; href: string }>();
  #abort: AbortController | undefined;

  constructor(owner: DraftSessionOwner) {
    this.#settings = owner.settings;
    this.#owner = owner;
  }

  get sessions(): DraftSession[] {
    return [...this.#open.values()].map(({ session }) => session);
  }

  get saveState(): (typeof STATES)[number] {
    const states = this.sessions.map(({ error, state, draft }) =>
      error ? 'error' : state === 'open' ? draft.state : 'loading',
    );
    // A page of the site may have no form at all.
    const isEmpty = this.#abort && this.#settings.selector('forms') && !isParsing();
    return STATES.find((state) => states.includes(state)) ?? (isEmpty ? 'saved' : 'loading');
  }

  connect(): void {
    if (this.#abort) return;
    managers.add(this);
    const { signal } = (this.#abort = new AbortController());
    onPage('gone', this.#suspend.bind(this), { signal });
    onPage(
      'shown',
      ({ persisted }) => {
        if (persisted) this.#resume();
      },
      { signal },
    );
    this.#resume();
    whenParsed(this.update.bind(this));
  }

  disconnect(): void {
    managers.delete(this);
    this.#abort?.abort();
    this.#abort = undefined;
    this.#suspend();
  }

  /** Opens and closes sessions, as the settings and the page now say. */
  update(): void {
    if (!finders.has(this)) return;
    // With innerHTML, an element hears of its removal only after its successor has arrived.
    const forms = this.#settings.host.isConnected ? this.#findForms() : [];
    for (const [form] of this.#open) if (!forms.includes(form)) this.#close(form);
    for (const form of forms) this.#follow(form);
  }

  /** Has every session look at its controls again, as after a change to what is tracked. */
  refresh(): void {
    catchUp();
    for (const session of this.sessions) {
      this.#share(session);
      session.refresh();
    }
  }

  #follow(form: Element): void {
    const settings = this.#settings;
    const { user } = settings;
    const now = { given: settings.name, href: location.href };
    const before = this.#open.get(form);
    const old = before?.session;
    // Other forms may come and go, and this one keeps the name that its position gave it.
    const stays = before?.given === now.given && before.href === now.href;
    const name =
      settings.wholeName || (stays ? before.session.place.name : defaultName(form, settings));
    if (before && old?.place.name === name && old.place.user === user) {
      Object.assign(before, now);
      return;
    }
    this.#close(form);
    // A page that changes its address may still show the same form, with the same text.
    const follows = old?.place.user === user && !before?.given && !now.given;
    if (name)
      this.#start(form, name, follows ? editsToCarry(old.screen.tracker, old.draft) : [], now);
  }

  #start(
    form: Element,
    name: string,
    carried: Edit[],
    naming: { given: string; href: string },
  ): void {
    // Whoever has this form or this draft may have lost it, and not heard of that yet.
    for (const [other, { finder }] of [...watchedForms])
      if (finder !== this && (other === form || !other.isConnected)) finder.update();
    if (watchedForms.has(form)) return;
    const session = new DraftSession(this.#owner, form, { name, user: this.#settings.user });
    this.#open.set(form, { session, ...naming });
    this.#share(session);
    observe(form, { subtree: true, characterData: true });
    const { draft, screen } = session;
    watchedForms.set(form, {
      finder: this,
      mutated(records) {
        // With nothing to restore, a form is looked at once it is whole.
        if (!isParsing() || draft.edits.size || screen.activity.acted) screen.mutated(records);
      },
    });
    session.open(carried);
  }

  /** Of several forms, an editor belongs to those with a control of its name, or else to the first. */
  #share({ form, tracked }: DraftSession): void {
    tracked.clear();
    for (const [name, editor] of this.tracked) {
      const forms = [...this.#open.keys()];
      const homes = forms.filter((each) => controlsOf(each).some((one) => nameOf(one) === name));
      if (homes.length ? homes.includes(form) : form === forms[0]) tracked.set(name, editor);
    }
  }

  #resume(): void {
    addFinder(this, this.#settings.host.getRootNode());
    this.update();
  }

  #suspend(): void {
    const isLeaving = !!this.#abort;
    if (this.#settings.host.isConnected) catchUp();
    removeFinder(this);
    const freed = [...this.#open.keys()].some((form) => form.isConnected);
    for (const [form] of this.#open) this.#close(form);
    if (freed && !isLeaving) updateFinders();
  }

  #close(form: Element): void {
    const session = this.#open.get(form)?.session;
    if (!session) return;
    this.#open.delete(form);
    watchedForms.delete(form);
    session.close();
    this.#owner.changed();
  }

  #findForms(): Element[] {
    const settings = this.#settings;
    const { host } = settings;
    if (isIgnored(host)) return [];
    const selector = settings.selector('forms');
    if (selector) return matchingForms(host, selector);
    const [session] = this.sessions;
    const stays =
      !settings.for && session?.screen.entries.byKey.size && contains(host, session.form);
    const form = stays ? session.form : singleFormOf(host);
    return form ? [form] : [];
  }
}
