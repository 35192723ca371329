import { attributeOf, queryAll, rootOf } from '../dom/dom.js';
import { isParsing, widgetsStarted } from '../page/phase.js';
import { currentVisit } from '../page/visit.js';
import { Activity } from './activity.js';
import { Entries, type DraftEntry } from './entries.js';
import type { Extras } from './extras.js';
import { EditTracker } from './edit-tracker.js';
import { changesOf } from './mutations.js';
import { EditRecorder, type Cause } from './recorder.js';
import { Restorer } from './restorer.js';
import type { Draft } from './storage/draft.js';
import type { Edit } from './storage/format.js';
import { ignore } from './storage/records.js';
import { Writer } from './writer.js';

/** Two controls whose listeners empty each other can never both be restored. */
const MAX_ROUNDS = 10;

const isReplacedFallback = ({ control }: DraftEntry) =>
  'form' in (control.elements[0]?.closest('[slot=fallback]')?.parentElement ?? {});

export interface ScreenOwner {
  /** The `<bound-draft>`. */
  readonly host: Element;
  readonly form: Element;
  readonly reopened: boolean;
  asks(): boolean;
  isInFlight(edit: Edit): boolean;
  /** Acts on what has happened and not been heard of yet. Returns whether the form is still this one. */
  catchUp(): boolean;
  edited(): void;
  /** Stored edits have come back, and the page has had their events. */
  restored(edits: Edit[]): void;
  /** What the notice says may have changed. */
  changed(): void;
  fail(error: unknown): void;
}

/** Keeps a form's controls and its draft in step, in both directions. */
export class Screen {
  readonly entries: Entries;
  readonly tracker: EditTracker;
  readonly recorder: EditRecorder;
  readonly writer: Writer;
  readonly restorer: Restorer;
  readonly activity: Activity;
  /** When the page last had the events of stored edits. */
  announcedAt = -Infinity;
  readonly #owner: ScreenOwner;
  readonly #signal: AbortSignal;
  /** The restored edits that the page has been told of. */
  readonly #reported = new WeakSet<Edit>();
  #announcing: Promise<void> | undefined;
  /** The tags of the custom elements in the form that are not defined yet. */
  readonly #awaited = new Set<string>();

  constructor(owner: ScreenOwner, draft: Draft, extras: Extras, signal: AbortSignal) {
    this.#owner = owner;
    this.#signal = signal;
    const { form, host } = owner;
    const fail = owner.fail.bind(owner);
    const isRestoredByBrowser = (key: string, value: string) =>
      (owner.reopened || currentVisit() !== 'new') &&
      [...draft.edits].some((edit) => edit.key === key && edit.value === value);
    const entries = (this.entries = new Entries({
      form,
      files: draft.files,
      extras: () => extras.controls(),
      covers: (element) => extras.covers(element),
      isRestoredByBrowser,
      fail,
    }));
    const tracker = (this.tracker = new EditTracker(draft, entries, fail));
    this.recorder = new EditRecorder(entries, tracker, {
      acted: () => this.activity.acted,
      isInFlight: (edit) => owner.isInFlight(edit),
      isRestoredByBrowser,
      cleared: (edit) => {
        edit.fate = 'sent';
        draft.changed();
      },
      edited: (entry) => {
        this.writer.forget(entry);
        owner.edited();
      },
    });
    this.writer = new Writer(entries, {
      refused: (entry) => {
        tracker.detach(entry, 'declined');
        // After Discard, what a widget goes on showing must not become a draft again.
        if (!signal.aborted && this.activity.acted) tracker.record(entry);
        owner.changed();
      },
      fail,
    });
    this.restorer = new Restorer(draft, entries, tracker, this.writer, owner);
    const entryOf = (event: Event) =>
      event
        .composedPath()
        .map((each) => entries.of(each))
        .find(Boolean);
    this.activity = new Activity(
      {
        form,
        entryOf,
        originOf: (event) => {
          const path = event.composedPath();
          const inNotice = (path[0] as Partial<Node>).getRootNode?.() === host.shadowRoot;
          if (inNotice || this.writer.state === 'announcing') return 'ours';
          return path.includes(form) || path.includes(host) || entryOf(event)
            ? 'inside'
            : 'outside';
        },
        prepare: () => {
          this.sync('nothing');
          this.announce();
        },
        check: (entry) => {
          if (owner.catchUp()) this.recorder.check(entry, 'event');
        },
        scan: this.sync.bind(this),
      },
      signal,
    );
  }

  /** Resolves when the page has had the events of all that was written, and has taken or refused it. */
  async settled(): Promise<void> {
    await this.#announcing;
    await this.writer.verified;
  }

  /** Reads every control, editors too, and writes nothing. */
  readAll(): void {
    const { recorder } = this;
    if (this.writer.state !== 'idle') return;
    recorder.scan(this.activity.cause);
    for (const entry of this.entries.all)
      if (entry.control.inEditor?.()) recorder.check(entry, 'pause');
  }

  /** Reads every control, and gives back the edits that can be. */
  sync(cause: Cause): void {
    if (this.writer.state !== 'idle' || !this.#owner.catchUp()) return;
    for (const entry of this.tracker.edited) {
      if (!this.writer.isHydratedSince(entry)) continue;
      this.recorder.check(entry, 'redraw');
      if (entry.edit as Edit | undefined) this.writer.write(entry, entry.edit.value);
    }
    // A row without an id is known by its markup.
    if (this.recorder.scan(cause)) this.refresh();
    this.place();
  }

  place(): void {
    this.restorer.place();
    if (this.writer.hasUnannounced) {
      this.#announcing ??= widgetsStarted().then(() => {
        this.#announcing = undefined;
        if (this.#signal.aborted) return;
        this.sync(this.activity.cause);
        this.announce();
      });
    }
    this.#owner.changed();
  }

  /** Looks for controls that have come, gone or changed. */
  refresh(): void {
    const before = new Map(
      this.tracker.edited.map((entry) => [entry, entry.key + String(entry.context)]),
    );
    const fallbacks = this.entries.all.filter(isReplacedFallback);
    const { removed, replaced } = this.entries.refresh();
    // A field spells values in its own way, and reports its fallback's edit as its own.
    for (const entry of fallbacks) {
      if (removed.includes(entry)) this.tracker.remove(entry.edit);
      else if (!entry.edit && replaced.includes(entry))
        entry.given = entry.markup = entry.seen = this.entries.read(entry.control) ?? entry.seen;
    }
    for (const entry of this.entries.all) this.recorder.checkEarlyEdit(entry);
    // A row's id may come after its controls, which were then taken for others. So until the page has
    // heard of a restored value, that value stays only with a control that is still known as it was.
    for (const [entry, identity] of before) {
      const moved = removed.includes(entry) || identity !== entry.key + String(entry.context);
      if (!moved || !entry.control.elements[0]?.isConnected || !this.writer.retract(entry)) continue;
      this.restorer.restored.delete(entry.edit);
      this.tracker.detach(entry, 'waiting');
      // Its successor was made while it still showed the edit.
      const successor = this.entries.of(entry.control.elements[0]);
      if (successor) successor.given = successor.seen = entry.seen;
    }
    for (const entry of removed) this.writer.forget(entry);
    for (const entry of replaced) this.recorder.check(entry, 'render');
    this.tracker.follow(removed);
    this.#awaitUpgrades();
  }

  mutated(records: MutationRecord[]): void {
    const { structure, markup, text, elements } = changesOf(
      records,
      this.#owner.form,
      this.entries,
    );
    const { cause } = this.activity;
    const parsing = isParsing();
    if (structure || parsing) this.refresh();
    else if (elements) this.#awaitUpgrades();
    if (markup) this.sync(cause === 'action' ? cause : 'render');
    else if (text && cause === 'nothing' && this.activity.acted) this.sync('redraw');
    else if (structure || parsing) this.place();
  }

  /** Fires the events of what was written. They may enable controls, or bring new ones. */
  announce(): void {
    const { writer, tracker, restorer } = this;
    for (let round = 0; round < MAX_ROUNDS && writer.hasUnannounced; round++) {
      const news = [...restorer.restored].filter((edit) => !this.#reported.has(edit));
      if (news.length) this.announcedAt = performance.now();
      writer.announce();
      if (this.#signal.aborted) return;
      for (const entry of this.entries.all) this.#absorb(entry);
      if (!this.#owner.catchUp()) return;
      restorer.place();
    }
    const news = tracker.edited
      .map(({ edit }) => edit)
      .filter((edit) => restorer.restored.has(edit) && !this.#reported.has(edit));
    for (const edit of news) this.#reported.add(edit);
    if (news.length) this.#owner.restored(news);
    this.#owner.changed();
  }

  /**
   * Whatever a listener wrote when the user made the edits is in the draft too. So where our events
   * make one write something else, the user had changed that again, as after "select all".
   */
  #absorb(entry: DraftEntry): void {
    const { edit, control, seen } = entry;
    const value = this.entries.read(control) ?? seen;
    if (value === seen) return;
    entry.seen = value;
    if (value === edit?.value) return;
    // A read-only total is the page's to work out.
    if (control.locked?.()) {
      if (edit) this.tracker.record(entry);
    } else if (!this.writer.write(entry, edit?.value ?? seen)) {
      this.tracker.detach(entry, 'waiting');
    }
  }

  /** A custom element joins its form when it is defined, and no mutation says so. */
  #awaitUpgrades(): void {
    const { form } = this.#owner;
    const root = rootOf(form) as ParentNode;
    const scope = [
      ...queryAll(form, ':not(:defined)'),
      ...(attributeOf(form, 'id') ? root.querySelectorAll('[form]:not(:defined)') : []),
    ];
    for (const tag of new Set(scope.map((element) => element.localName))) {
      if (this.#awaited.has(tag) || !tag.includes('-')) continue;
      this.#awaited.add(tag);
      customElements.whenDefined(tag).then(() => {
        if (this.#signal.aborted) return;
        this.refresh();
        this.place();
      }, ignore);
    }
  }
}
