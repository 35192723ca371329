import { widgetsStarted } from '../page/phase.js';
import type { AddedRows } from './added-rows.js';
import type { EditTracker } from './edit-tracker.js';
import type { DraftEntry, Entries } from './entries.js';
import type { Restorer } from './restorer.js';
import type { Edit } from './storage/format.js';
import type { Writer } from './writer.js';

/** Two controls whose listeners empty each other can never both be restored. */
const MAX_ROUNDS = 10;

export interface ReplayParts {
  readonly entries: Entries;
  readonly tracker: EditTracker;
  readonly writer: Writer;
  readonly restorer: Restorer;
  readonly rows: AddedRows;
}

export interface ReplayOwner {
  /** Acts on what has happened and not been heard of yet. Returns whether the form is still this one. */
  catchUp(): boolean;
  /** Stored edits have come back, and the page has had their events. */
  restored(edits: Edit[]): void;
  /** What the notice says may have changed. */
  changed(): void;
}

/** Does for the page's listeners what the user once did: it fires the events, and adds the rows. */
export class Replay {
  /** When the page last had the events of stored edits. */
  announcedAt = -Infinity;
  readonly #parts: ReplayParts;
  readonly #owner: ReplayOwner;
  readonly #signal: AbortSignal;
  /** The restored edits that the page has been told of. */
  readonly #reported = new WeakSet<Edit>();
  #planned: Promise<void> | undefined;

  constructor(parts: ReplayParts, owner: ReplayOwner, signal: AbortSignal) {
    this.#signal = signal;
    this.#parts = parts;
    this.#owner = owner;
  }

  /** Resolves when the page has had the events of all that was written, and has taken or refused it. */
  async settled(): Promise<void> {
    await this.#planned;
    await this.#parts.writer.verified;
  }

  /** If there is anything to replay, calls `prepare` and does so, once the form's widgets have started. */
  plan(prepare: () => void): void {
    if (this.#planned || !(this.#parts.writer.hasUnannounced || this.#nextButton())) return;
    this.#planned = widgetsStarted().then(() => {
      this.#planned = undefined;
      if (!this.#owner.catchUp()) return;
      prepare();
      this.run();
    });
  }

  /** Replays now. With `starts`, what has waited for the page's scripts follows the rest. */
  run(starts = false): void {
    const { writer, tracker, restorer } = this.#parts;
    if (!this.#announce()) return;
    if (starts) {
      restorer.hasStarted = true;
      restorer.place();
    }
    for (let button; this.#announce() && (button = this.#nextButton());) {
      writer.asOurs(button.click.bind(button));
      if (!this.#owner.catchUp()) return;
      restorer.place();
    }
    const news = tracker.edited.map(({ edit }) => edit).filter(this.#isNews);
    for (const edit of news) this.#reported.add(edit);
    if (news.length) this.#owner.restored(news);
    this.#owner.changed();
  }

  readonly #isNews = (edit: Edit): boolean =>
    this.#parts.restorer.restored.has(edit) && !this.#reported.has(edit);

  #nextButton(): HTMLElement | undefined {
    const { restorer, rows } = this.#parts;
    return restorer.hasStarted ? rows.next(restorer.mayReturn.bind(restorer)) : undefined;
  }

  /** Fires the events of what was written, which may bring more. Returns whether the form is still there. */
  #announce(): boolean {
    const { writer, restorer, entries } = this.#parts;
    for (let round = 0; round < MAX_ROUNDS && writer.hasUnannounced; round++) {
      if ([...restorer.restored].some(this.#isNews)) this.announcedAt = performance.now();
      writer.announce();
      if (this.#signal.aborted) return false;
      for (const entry of entries.all) this.#absorb(entry);
      if (!this.#owner.catchUp()) return false;
      restorer.place();
    }
    return true;
  }

  /**
   * Whatever a listener wrote when the user made the edits is in the draft too. So where our events
   * make one write something else, the user had changed that again, as after "select all".
   */
  #absorb(entry: DraftEntry): void {
    const { entries, tracker, writer, restorer } = this.#parts;
    const { edit, control, seen } = entry;
    const value = entries.read(control) ?? seen;
    if (value === seen) return;
    entry.seen = value;
    if (value === edit?.value || restorer.takeDerived(entry)) return;
    // A read-only total is the page's to work out.
    if (control.locked?.()) {
      if (edit) tracker.record(entry);
    } else if (!writer.write(entry, edit?.value ?? seen)) {
      tracker.detach(entry, 'waiting');
    }
  }
}
