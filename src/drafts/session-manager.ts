import { isIgnored } from '../dom/ignored.js';
import { logOnce } from '../dom/log.js';
import { controlsOf } from '../page/form.js';
import { isParsing, whenParsed } from '../page/phase.js';
import { onPage } from '../page/presence.js';
import { isParsed } from './controls/collect.js';
import type { Tracked } from './controls/control.js';
import { WATCHED } from './mutations.js';
import { defaultName, route } from './naming.js';
import { DraftSession } from './session.js';
import { DAY, type Edit } from './storage/format.js';

const DEFAULT_MAX_AGE = 30;

/** The element's settings. A removed attribute gives `null`, and a framework may give a number. */
export interface Host extends HTMLElement {
  for?: string | null;
  name?: string | null;
  user?: string | number | null;
  maxAge?: number | string | null;
}

export interface SessionManagerOwner {
  asks(): boolean;
  changed(): void;
  restored(edits: Edit[]): void;
  fail(error: Error): void;
}

/** The manager that last opened the draft of each name. */
const managers = new Map<string, SessionManager>();

/** Finds the element's form, and keeps a session open for whichever form and name that is now. */
export class SessionManager {
  session: DraftSession | undefined;
  readonly tracked = new Map<string, Tracked>();
  readonly #host: Host;
  readonly #owner: SessionManagerOwner;
  readonly #observer = new MutationObserver(this.#mutated.bind(this));
  #abort: AbortController | undefined;
  /** What the session's name was last worked out from. */
  #naming = { given: '', href: '', route: '' };

  constructor(host: Host, owner: SessionManagerOwner) {
    this.#host = host;
    this.#owner = owner;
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

  /** Acts on the mutations that have not been delivered yet, and on a new address. */
  catchUp(): void {
    const records = this.#observer.takeRecords();
    if (records.length) this.#mutated(records);
    if (this.session && location.href !== this.#naming.href) this.update();
  }

  /** Moves to another form or another draft, if the settings or the page now say so. */
  update(): void {
    if (!this.#abort) return;
    const host = this.#host;
    const old = this.session;
    const form = this.#findForm();
    const before = this.#naming;
    const now = (this.#naming = { given: host.name ?? '', href: location.href, route: route() });
    const unnamed = old && old.form === form && !before.given && !now.given;
    // Other forms may come and go, and this one keeps the name that its position gave it.
    const stays = unnamed && before.href === now.href;
    const name = now.given || (stays ? old.place.name : form && defaultName(form));
    const user = String(host.user ?? '');
    if (old?.form === form && old?.place.name === name && old?.place.user === user) return;

    this.#close();
    if (!form || !name) return;
    // With innerHTML, an element hears of its arrival before the one that it replaces hears of its removal.
    const last = managers.get(name);
    if (last && !last.#host.isConnected) last.disconnect();
    managers.set(name, this);
    // A page that keeps its state in the query is still the same form, with the same text on screen.
    const follows = unnamed && old.place.user === user && before.route === now.route;
    const carried = follows ? old.screen.tracker.edited.map(({ edit }) => ({ ...edit })) : [];
    this.#observer.observe(form, { subtree: true, characterData: true });
    this.session = new DraftSession(
      {
        ...this.#owner,
        host,
        tracked: this.tracked,
        maxAge: this.#maxAge.bind(this),
        catchUp: this.catchUp.bind(this),
      },
      form,
      { name, user },
    );
    this.session.open(carried);
  }

  #resume(): void {
    this.#observer.observe(this.#host.getRootNode(), {
      subtree: true,
      childList: true,
      attributeOldValue: true,
      attributeFilter: WATCHED,
    });
    this.update();
  }

  #suspend(): void {
    if (this.#host.isConnected) this.catchUp();
    this.#observer.disconnect();
    this.#close();
  }

  #close(): void {
    const { session } = this;
    this.session = undefined;
    if (session && managers.get(session.place.name) === this) managers.delete(session.place.name);
    session?.close();
    this.#owner.changed();
  }

  #mutated(records: MutationRecord[]): void {
    const { session } = this;
    if (this.#findForm() !== session?.form) this.update();
    // With nothing to restore, a form is looked at once it is whole.
    else if (!isParsing() || session?.draft.edits.size || session?.screen.activity.acted)
      session?.screen.mutated(records);
  }

  /** A form of hidden inputs and a button, as for deleting, gives way to one that can be edited. */
  #findForm(): Element | undefined {
    const host = this.#host;
    if (isIgnored(host)) return undefined;
    if (host.for) {
      const named = (host.getRootNode() as Partial<Document>).getElementById?.(host.for);
      return named instanceof HTMLFormElement ? named : formIn(named);
    }
    const { session } = this;
    const stays = session?.screen.entries.byKey.size && host.contains(session.form);
    return stays ? session.form : formIn(host);
  }

  #maxAge(): number {
    const days = Number(this.#host.maxAge ?? DEFAULT_MAX_AGE);
    if (days > 0) return Math.min(days, 36_500) * DAY;
    logOnce(this.#host, `max-age must be a number of days above 0, such as ${DEFAULT_MAX_AGE}.`);
    return DEFAULT_MAX_AGE * DAY;
  }
}

function formIn(scope: Element | null | undefined): Element | undefined {
  const forms = [...(scope?.querySelectorAll('form') ?? [])];
  const isEditable = (form: Element) =>
    controlsOf(form).some((each) => !each.matches('button,[type=hidden],[type=submit]'));
  const form = (forms.length > 1 ? forms.find(isEditable) : undefined) ?? forms[0];
  // A <bound-form> needs no form, but one may be yet to come.
  const bound = scope?.matches('bound-form') ? scope : scope?.querySelector('bound-form');
  return form ?? (bound && isParsed(bound) ? bound : undefined);
}
