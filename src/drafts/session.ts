import { toError } from '../models/report.js';
import { hasLoaded, whenParsed, widgetsStarted } from '../page/phase.js';
import { isPageHidden, onPage } from '../page/presence.js';
import { SaveTimer } from '../stores/save-timer.js';
import { PAUSE } from './activity.js';
import type { Tracked } from './controls/control.js';
import { Extras } from './extras.js';
import { FormEvents } from './form-events.js';
import { pendingEdits } from './pending.js';
import { Screen } from './screen.js';
import { sourceListener } from './source-listener.js';
import { Draft } from './storage/draft.js';
import { prefixOf, type Edit, type DraftName } from './storage/format.js';
import { StoredDrafts } from './storage/stored-drafts.js';
import { Submits } from './submits.js';

/** No event tells of a value that a script sets, so a form that is in use is read this often. */
const POLL = 250;

/** How soon after our events a submit, with no action of the user's, is taken to be their doing. */
const CAUSED_WITHIN = 1000;

const RENDER_EVENTS = ['turbo:morph', 'htmx:afterSwap', 'htmx:after:swap'];

/** The drafts that this page has opened so far, and the forms that it has opened any for. */
const opened = new Set<string>();
const met = new WeakSet<Element>();

export interface DraftSessionOwner {
  readonly host: Element;
  readonly tracked: ReadonlyMap<string, Tracked>;
  /** In milliseconds. */
  maxAge(): number;
  asks(): boolean;
  /** Acts on the mutations that have not been delivered yet, and on a new address. */
  catchUp(): void;
  changed(): void;
  restored(edits: Edit[]): void;
  fail(error: Error): void;
}

/** The dealings of a `<bound-draft>` with one `<form>`, from its arrival until it or the page goes. */
export class DraftSession {
  readonly draft: Draft;
  readonly storedDrafts: StoredDrafts;
  readonly screen: Screen;
  readonly submits: Submits;
  state: 'starting' | 'open' | 'closed' = 'starting';
  ready: Promise<void> = Promise.resolve();
  /** Why the stored drafts could not be listed. */
  #fault: Error | undefined;
  readonly #owner: DraftSessionOwner;
  readonly #extras: Extras;
  readonly #events: FormEvents;
  readonly #abort = new AbortController();
  readonly #save = new SaveTimer((leaving) => {
    // A transaction would cost a page that is going its place in the cache for Back.
    if (!leaving) void this.#saveNow();
    else if (leaving.type === 'beforeunload') this.#scheduleSave();
  });
  readonly #openedAt = Date.now();

  constructor(
    owner: DraftSessionOwner,
    readonly form: Element,
    readonly place: DraftName,
  ) {
    this.#owner = owner;
    const { signal } = this.#abort;
    const { host } = owner;
    const storage = {
      place,
      get maxAge() {
        return owner.maxAge();
      },
      scheduleSave: this.#scheduleSave.bind(this),
      fail: owner.fail.bind(owner),
    };
    this.draft = new Draft(storage);
    this.storedDrafts = new StoredDrafts(storage, this.draft);
    this.#extras = new Extras(form, owner.tracked);
    const screen = (this.screen = new Screen(
      {
        host,
        form,
        reopened: opened.has(prefixOf(place)) || met.has(form),
        asks: () => owner.asks(),
        isInFlight: (edit) => this.submits.isInFlight(edit),
        catchUp: this.#catchUp.bind(this),
        edited: () => {
          this.submits.edited();
        },
        restored: owner.restored.bind(owner),
        changed: owner.changed.bind(owner),
        fail: (error) => {
          owner.fail(toError(error));
        },
      },
      this.draft,
      this.#extras,
      signal,
    ));
    opened.add(prefixOf(place));
    met.add(form);
    const { activity, tracker } = screen;
    this.submits = new Submits(this.draft, screen.entries, tracker, {
      isCausedByRestoring: () =>
        screen.announcedAt > activity.actedAt &&
        performance.now() - screen.announcedAt < CAUSED_WITHIN,
      settled: () => {
        // What the page writes next, such as the server's answer, is no edit.
        if (!tracker.edited.length) activity.acted = false;
        owner.changed();
      },
    });
    this.#events = new FormEvents(
      {
        form,
        name: place.name,
        hasSource: () => !!this.#extras.boundForm,
        actedAt: () => activity.actedAt,
        isStarting: () => this.state === 'starting' && !activity.acted,
        read: this.read.bind(this),
      },
      this.submits,
      signal,
    );
  }

  /** Why something that is on screen would not come back. */
  get error(): Error | undefined {
    const { tracker, entries } = this.screen;
    const [ofControl] = [...tracker.oversized.values(), ...entries.faults.values()];
    return this.draft.error ?? ofControl ?? this.#fault;
  }

  get pending(): Edit[] {
    return pendingEdits(this.screen.entries, this.screen.tracker, this.storedDrafts);
  }

  /** Restores what it can before it returns. `carried` are edits that were made under another name. */
  open(carried: Edit[]): void {
    const { draft, screen } = this;
    const options = { capture: true, signal: this.#abort.signal };
    this.#tryStorage(this.storedDrafts.takeAtOnce.bind(this.storedDrafts));
    for (const edit of carried) draft.edits.add(edit);
    draft.changed();
    screen.tracker.queueNewEdits();
    this.refresh();
    whenParsed(() => {
      if (this.state !== 'closed' && !hasLoaded()) this.refresh();
    });

    for (const type of RENDER_EVENTS)
      addEventListener(type, screen.sync.bind(screen, 'render'), options);
    onPage('switched', () => void this.#saveNow(), options);
    onPage(
      'leaving',
      () => {
        // A listener that leaves the page because of a restored value would do so every time.
        if (screen.writer.state === 'announcing') this.submits.begin();
      },
      options,
    );
    addEventListener(
      'storage',
      ({ key, newValue }) => {
        if (key === draft.key && newValue?.includes('"holder"')) draft.yieldKey();
      },
      options,
    );
    const poll = setInterval(this.#poll.bind(this), POLL);
    options.signal.addEventListener('abort', () => {
      clearInterval(poll);
    });
    this.ready = this.#finishOpening();
  }

  refresh(): void {
    this.screen.refresh();
    this.screen.place();
  }

  /** Reads every control, editors too. */
  read(): void {
    if (this.#catchUp()) this.screen.readAll();
  }

  async flush(): Promise<void> {
    this.read();
    await this.ready;
    await this.#saveNow();
    if (this.error) throw this.error;
  }

  close(): void {
    this.#events.catchUp();
    this.state = 'closed';
    this.screen.readAll();
    this.draft.close();
    this.#save.cancel();
    this.#abort.abort();
  }

  async #finishOpening(): Promise<void> {
    const { screen, storedDrafts } = this;
    const { tracker, restorer, entries } = screen;
    const { signal } = this.#abort;
    const isPath = (name: string) => !this.#owner.tracked.has(name);
    const connected = this.#extras.connect(sourceListener(screen, this.#events, isPath), signal);
    const started = widgetsStarted();
    const act = await storedDrafts.review();
    if (signal.aborted) return;
    this.#tryStorage(() => {
      const untouched = () => tracker.edited.filter(({ edit }) => edit.time < this.#openedAt);
      act(untouched().length < tracker.edited.length, () => {
        for (const entry of untouched()) {
          if (entry.given && !screen.writer.retract(entry)) screen.writer.write(entry, entry.given);
          tracker.detach(entry, 'spent');
        }
        tracker.absent.clear();
        restorer.restored.clear();
      });
    });
    tracker.queueNewEdits();
    screen.place();
    await Promise.all([started, connected]);
    screen.sync(screen.activity.cause);
    await screen.settled();
    if (this.state === 'closed') return;
    const done = [...storedDrafts.offered.keys()].filter((edit) => {
      const entry = entries.byKey.get(edit.key);
      return entry && restorer.serverHas(entry, edit);
    });
    storedDrafts.withdraw(done);
    this.state = 'open';
    await this.#saveNow();
  }

  #catchUp(): boolean {
    if (this.state !== 'closed') this.#events.catchUp();
    if (this.state !== 'closed') this.#owner.catchUp();
    return this.state !== 'closed';
  }

  #poll(): void {
    const { activity } = this.screen;
    if (isPageHidden() || activity.cause !== 'nothing') return;
    activity.followFocus();
    if (activity.acted || this.draft.edits.size) this.screen.sync('nothing');
    else this.#catchUp();
  }

  #scheduleSave(): void {
    if (!this.#save.delayed) this.#owner.changed();
    this.#save.request(PAUSE);
  }

  async #saveNow(): Promise<void> {
    if (isPageHidden()) this.read();
    this.#save.cancel();
    if (this.state === 'closed') return;
    await this.draft.save();
    this.#owner.changed();
  }

  #tryStorage(use: () => void): void {
    try {
      use();
    } catch (error) {
      if (!this.#fault) this.#owner.fail((this.#fault = toError(error)));
    }
  }
}
