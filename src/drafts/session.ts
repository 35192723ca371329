import { toError } from '../models/report.js';
import { hasLoaded, whenParsed, widgetsStarted } from '../page/phase.js';
import { isPageHidden, onPage } from '../page/presence.js';
import { SaveTimer } from '../stores/save-timer.js';
import { PAUSE } from './activity.js';
import { borrow } from './carry.js';
import type { Tracked } from './controls/control.js';
import { Extras } from './extras.js';
import { FormEvents } from './form-events.js';
import { catchUp } from './page-changes.js';
import { missingEdits } from './pending.js';
import { Screen } from './screen.js';
import type { DraftSettings } from './settings.js';
import { sourceListener } from './source-listener.js';
import { Draft } from './storage/draft.js';
import { prefixOf, type Edit, type DraftName } from './storage/format.js';
import { removeCopies } from './storage/records.js';
import { StoredDrafts } from './storage/stored-drafts.js';
import { Submits } from './submits.js';

/** How soon after our events a submit, with no action of the user's, is taken to be their doing. */
const CAUSED_WITHIN = 1000;

const RENDER_EVENTS = ['turbo:morph', 'htmx:afterSwap', 'htmx:after:swap'];

/** The drafts that this page has opened so far, and the forms that it has opened any for. */
const opened = new Set<string>();
const met = new WeakSet<Element>();

export interface DraftSessionOwner {
  readonly settings: DraftSettings;
  changed(): void;
  restored(edits: Edit[]): void;
  fail(error: Error): void;
}

/**
 * Keeps one form's draft. `open` takes a stored draft from localStorage, and its edits come back while
 * the page is parsed. IndexedDB may then offer a better one. Once the page's scripts have started,
 * they get the events and `ready` resolves. From then on `Screen` records new edits, `Draft` saves
 * them, and `Submits` settles them. It closes when the form or the page goes, or the address changes.
 */
export class DraftSession {
  readonly draft: Draft;
  readonly storedDrafts: StoredDrafts;
  readonly screen: Screen;
  readonly submits: Submits;
  /** The page's editors that belong to this form, by name. */
  readonly tracked = new Map<string, Tracked>();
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

  constructor(
    owner: DraftSessionOwner,
    readonly form: Element,
    readonly place: DraftName,
  ) {
    this.#owner = owner;
    const { signal } = this.#abort;
    const { settings } = owner;
    const storage = {
      place,
      get maxAge() {
        return settings.maxAge;
      },
      scheduleSave: this.#scheduleSave.bind(this),
      settled: (...outcome: Parameters<Submits['inherit']>) => {
        this.submits.inherit(...outcome);
      },
      fail: owner.fail.bind(owner),
    };
    this.draft = new Draft(storage);
    this.storedDrafts = new StoredDrafts(storage, this.draft);
    this.#extras = new Extras(form, this.tracked);
    const screen = (this.screen = new Screen(
      {
        settings,
        form,
        reopened: opened.has(prefixOf(place)) || met.has(form),
        isInFlight: (edit) => this.submits.isInFlight(edit),
        cleared: (edit) => {
          this.submits.cleared(edit);
        },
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
    const { activity, tracker, replay } = screen;
    this.submits = new Submits(this.draft, screen.entries, tracker, {
      form,
      settings,
      isCausedByRestoring: () =>
        replay.announcedAt > activity.actedAt &&
        performance.now() - replay.announcedAt < CAUSED_WITHIN,
      settled: () => {
        // What the page writes next, such as the server's answer, is no edit.
        if (!tracker.edited.length) activity.acted = false;
        queueMicrotask(() => {
          if (this.state !== 'closed') screen.place();
        });
        owner.changed();
      },
    });
    this.#events = new FormEvents(
      {
        form,
        name: place.name,
        settings,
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

  /** The edits that are not on screen: those that are pending, and those that can only be named. */
  get missing(): Edit[] {
    return missingEdits(this.screen.entries, this.screen.tracker, this.storedDrafts);
  }

  get pending(): Edit[] {
    return this.missing.filter(({ unkept }) => !unkept);
  }

  /** Restores what it can before it returns. `carried` are edits that were made under another name. */
  open(carried: Edit[]): void {
    const { draft, screen } = this;
    const options = { capture: true, signal: this.#abort.signal };
    // The form may be back at an address that it has had.
    removeCopies(carried, prefixOf(this.place));
    this.#tryStorage(this.storedDrafts.takeAtOnce.bind(this.storedDrafts));
    const stored = new Map([...draft.edits].map((edit) => [edit, edit.value]));
    borrow(carried, screen.tracker, draft);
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
    screen.activity.wake();
    this.ready = this.#finishOpening(stored);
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
    const { tracker, writer } = this.screen;
    const isUnseen = this.state === 'starting' && writer.hasUnannounced;
    this.state = 'closed';
    this.screen.readAll();
    // A router changes the address before it replaces the form.
    if (!this.form.isConnected) for (const { edit } of tracker.edited) tracker.giveBack(edit);
    this.draft.close();
    // Another element has come for this form, and it must find the form as the server gave it.
    if (isUnseen && this.form.isConnected && tracker.edited.every((each) => writer.retract(each))) {
      opened.delete(prefixOf(this.place));
      met.delete(this.form);
    }
    this.#save.cancel();
    this.#abort.abort();
  }

  /** `stored` has the edits that localStorage gave, each with the value that it had then. */
  async #finishOpening(stored: Map<Edit, string>): Promise<void> {
    const { screen, storedDrafts } = this;
    const { tracker, restorer, entries } = screen;
    const { signal } = this.#abort;
    const isPath = (name: string) => !this.tracked.has(name);
    const connected = this.#extras.connect(
      sourceListener(screen, this.draft, this.#events, isPath),
      signal,
    );
    const started = widgetsStarted();
    const act = await storedDrafts.review();
    if (signal.aborted) return;
    this.#tryStorage(() => {
      const untouched = () => tracker.edited.filter(({ edit }) => stored.get(edit) === edit.value);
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
    if (!this.#catchUp()) return;
    screen.refresh();
    screen.sync(screen.activity.cause);
    screen.replay.run(true);
    await screen.replay.settled();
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
    if (this.state !== 'closed') catchUp();
    return this.state !== 'closed';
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
