import { contains } from '../dom/dom.js';
import { isIgnored } from '../dom/ignored.js';
import { controlsOf, nameOf } from '../page/form.js';
import { isParsing, whenParsed } from '../page/phase.js';
import { onPage } from '../page/presence.js';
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

  connect(): void {
    if (this.#abort) return;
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
    if (name) this.#start(form, name, follows ? old.editsToCarry() : [], now);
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
