import { attributeOf, queryAll, rootOf } from '../dom/dom.js';
import { isParsing } from '../page/phase.js';
import { currentVisit } from '../page/visit.js';
import { Activity } from './activity.js';
import { AddedRows } from './added-rows.js';
import { isRefillOf, listedOptions } from './controls/options.js';
import { Entries, type DraftEntry } from './entries.js';
import type { Extras } from './extras.js';
import { EditTracker } from './edit-tracker.js';
import { changesOf } from './mutations.js';
import { EditRecorder, type Cause } from './recorder.js';
import { Replay, type ReplayOwner } from './replay.js';
import { Restorer } from './restorer.js';
import type { DraftSettings } from './settings.js';
import type { Draft } from './storage/draft.js';
import type { Edit } from './storage/format.js';
import { ignore } from './storage/records.js';
import { Writer } from './writer.js';

const isReplacedFallback = ({ control }: DraftEntry) =>
  'form' in (control.elements[0]?.closest('[slot=fallback]')?.parentElement ?? {});

export interface ScreenOwner extends ReplayOwner {
  readonly settings: DraftSettings;
  readonly form: Element;
  readonly reopened: boolean;
  isInFlight(edit: Edit): boolean;
  /** The page has emptied a control after its submit. */
  cleared(edit: Edit): void;
  edited(): void;
  fail(error: unknown): void;
}

/**
 * Keeps a form's controls and its draft in step, in both directions. `Entries` lists the controls,
 * and `EditTracker` knows which of them shows which edit. From screen to draft, `Activity` follows the
 * user and `EditRecorder` decides what is an edit. From draft to screen, `Restorer` decides what comes
 * back, `Writer` sets it, and `Replay` tells the page.
 */
export class Screen {
  readonly entries: Entries;
  readonly tracker: EditTracker;
  readonly recorder: EditRecorder;
  readonly writer: Writer;
  readonly restorer: Restorer;
  readonly activity: Activity;
  readonly rows: AddedRows;
  readonly replay: Replay;
  readonly #owner: ScreenOwner;
  readonly #signal: AbortSignal;
  /** The tags of the custom elements in the form that are not defined yet. */
  readonly #awaited = new Set<string>();

  constructor(owner: ScreenOwner, draft: Draft, extras: Extras, signal: AbortSignal) {
    this.#owner = owner;
    this.#signal = signal;
    const { form, settings } = owner;
    const { host } = settings;
    const fail = owner.fail.bind(owner);
    const isRestoredByBrowser = (key: string, value: string) =>
      (owner.reopened || currentVisit() !== 'new') &&
      [...draft.edits].some((edit) => edit.key === key && isRefillOf(edit, value));
    const entries = (this.entries = new Entries({
      form,
      files: draft.files,
      settings,
      extras: () => extras.controls(settings.selector('transient')),
      covers: (element) => extras.covers(element),
      isRestoredByBrowser,
      fail,
    }));
    const tracker = (this.tracker = new EditTracker(draft, entries, fail));
    this.recorder = new EditRecorder(entries, tracker, {
      acted: () => this.activity.acted,
      isInFlight: (edit) => owner.isInFlight(edit),
      isRestoredByBrowser,
      activeEntry: () => this.activity.entry,
      cleared: owner.cleared.bind(owner),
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
    this.rows = new AddedRows(owner, entries, tracker, signal);
    this.replay = new Replay(this, owner, signal);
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
          const isWrapped = path.includes(host) && !settings.selector('forms');
          return path.includes(form) || isWrapped || entryOf(event) ? 'inside' : 'outside';
        },
        prepare: () => {
          this.sync('nothing');
          this.replay.run();
        },
        check: (entry) => {
          if (owner.catchUp()) this.recorder.check(entry, 'event');
        },
        scan: this.sync.bind(this),
        poll: () => {
          if (this.activity.acted || draft.edits.size) this.sync('nothing');
          else owner.catchUp();
        },
      },
      signal,
    );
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
    // A widget may start with no change to the form's controls, and only then have its adapter.
    if (cause === 'nothing' && this.entries.outdated) this.refresh();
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
    this.replay.plan(() => {
      this.sync(this.activity.cause);
    });
    this.#owner.changed();
  }

  /** Looks for controls that have come, gone or changed. */
  refresh(): void {
    const before = new Map(
      this.tracker.edited.map((entry) => [entry, entry.key + String(entry.context)]),
    );
    const fallbacks = this.entries.all.filter(isReplacedFallback);
    const { removed, created, replaced } = this.entries.refresh();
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
      if (!moved || !entry.control.elements[0]?.isConnected || !this.writer.retract(entry))
        continue;
      this.restorer.restored.delete(entry.edit);
      this.tracker.detach(entry, 'waiting');
      // Its successor was made while it still showed the edit.
      const successor = this.entries.of(entry.control.elements[0]);
      if (successor) successor.given = successor.seen = entry.seen;
    }
    for (const entry of removed) this.writer.forget(entry);
    for (const entry of replaced) {
      this.#noteOptions(entry);
      this.recorder.check(entry, 'render');
    }
    this.rows.follow(created);
    this.tracker.follow(removed, this.activity.hasChosen);
    this.#awaitUpgrades();
  }

  mutated(records: MutationRecord[]): void {
    const { structure, markup, text, elements, selects } = changesOf(
      records,
      this.#owner.form,
      this.entries,
    );
    const { cause, acted } = this.activity;
    for (const select of selects) this.#noteOptions(this.entries.of(select));
    const parsing = isParsing();
    if (structure || parsing) this.refresh();
    else if (elements) this.#awaitUpgrades();
    if (markup) this.sync(cause === 'action' ? cause : 'render');
    else if (text && cause === 'nothing' && acted) this.sync('redraw');
    else if (structure || parsing) this.place();
    else if (text && !acted && this.tracker.absent.size) this.sync('nothing');
  }

  /** Options that come with an edit of another control are the page's, as a dependent select's are. */
  #noteOptions(entry: DraftEntry | undefined): void {
    const { acted, entry: active = entry } = this.activity;
    if (entry && (!acted || active !== entry)) entry.listed = listedOptions(entry.control);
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
