import { showsNoChoice, watchPicture } from './controls/pictures.js';
import { frameworkMarks } from './controls/widgets.js';
import type { Entries, DraftEntry } from './entries.js';

/** How long a widget or a framework may take to follow a write, in milliseconds. */
const FOLLOWS_WITHIN = 100;

interface Write {
  value: string;
  before: string;
  /** Whether a widget shows the control, and has not followed. */
  isIgnored: (() => boolean) | undefined;
}

export interface WriterOwner {
  /** The page has turned the write down, and the entry shows what it did before. */
  refused(entry: DraftEntry): void;
  fail(error: unknown): void;
}

/** Writes to controls as a user would: first the value, and the events when the page can hear them. */
export class Writer {
  /** While it is `announcing`, the events in the form are its own. */
  state: 'idle' | 'announcing' = 'idle';
  readonly #entries: Entries;
  readonly #owner: WriterOwner;
  readonly #unannounced = new Map<DraftEntry, Write>();
  /** What frameworks had put on each entry's element when its value was announced. */
  readonly #marks = new WeakMap<DraftEntry, number>();
  #verifications: Promise<unknown> = Promise.resolve();

  constructor(entries: Entries, owner: WriterOwner) {
    this.#entries = entries;
    this.#owner = owner;
  }

  get hasUnannounced(): boolean {
    return this.#unannounced.size > 0;
  }

  /** Resolves when it is known of every write so far whether the page has taken it. */
  get verified(): Promise<unknown> {
    return this.#verifications;
  }

  /** Returns whether the control shows the value now. `announce` must follow. */
  write(entry: DraftEntry, value: string): boolean {
    const isIgnored = value === entry.seen ? undefined : watchPicture(entry.control.elements[0]);
    const write = { before: entry.seen, isIgnored, ...this.#unannounced.get(entry), value };
    if (!this.#set(entry, value)) return false;
    this.#unannounced.set(entry, write);
    return true;
  }

  /** Takes back a write that no one has heard of. */
  retract(entry: DraftEntry): boolean {
    const write = this.#unannounced.get(entry);
    if (write && entry.seen === write.value) this.#set(entry, write.before);
    return this.#unannounced.delete(entry);
  }

  /** The page or the user has given the entry another value since. */
  forget(entry: DraftEntry): void {
    this.#unannounced.delete(entry);
    this.#marks.delete(entry);
  }

  /** Whether a framework has hydrated the control since it was told of the value, and so missed it. */
  isHydratedSince(entry: DraftEntry): boolean {
    return frameworkMarks(entry.control.elements[0]) > (this.#marks.get(entry) ?? Infinity);
  }

  /** Fires the events of all the writes, in document order, or of one. */
  announce(entries: DraftEntry[] = this.#entries.all): void {
    this.asOurs(() => {
      for (const entry of entries) {
        const write = this.#unannounced.get(entry);
        if (!write) continue;
        this.#unannounced.delete(entry);
        this.#marks.set(entry, frameworkMarks(entry.control.elements[0]));
        this.#tell(entry, write.value);
        // React hydrates a control at its first event, too late to see a change in it.
        if (this.isHydratedSince(entry) && entry.control.elements.some(isWatched)) {
          this.#marks.set(entry, frameworkMarks(entry.control.elements[0]));
          this.#tell(entry, write.value);
        }
        this.#verify(entry, write);
      }
    });
  }

  #tell(entry: DraftEntry, value: string): void {
    const { control } = entry;
    // The listener of an earlier control may have written to this one.
    if (this.#entries.read(control) !== entry.seen && !control.locked?.()) this.#set(entry, value);
    control.announce?.();
    entry.seen = this.#entries.read(control) ?? entry.seen;
  }

  #verify(entry: DraftEntry, { value, before, isIgnored }: Write): void {
    const { seen, edit } = entry;
    const isRefused = () =>
      value !== before &&
      (this.#entries.read(entry.control) === before ||
        (isIgnored ? isIgnored() : showsNoChoice(entry.control.elements[0])));
    if (!isRefused()) return;
    const later = new Promise((resolve) => setTimeout(resolve, FOLLOWS_WITHIN)).then(() => {
      if (entry.seen !== seen || entry.edit !== edit || !isRefused()) return;
      if (seen !== before && this.#set(entry, before)) {
        this.asOurs(() => entry.control.announce?.());
      }
      this.#owner.refused(entry);
    });
    this.#verifications = Promise.all([this.#verifications, later]);
  }

  #set(entry: DraftEntry, value: string): boolean {
    return this.asOurs(() => {
      try {
        if (!entry.control.write(value)) return false;
      } catch (error) {
        this.#owner.fail(error);
        return false;
      }
      entry.seen = this.#entries.read(entry.control) ?? value;
      return true;
    });
  }

  /** Runs what fires events in the form, so that none is taken for the user's. */
  asOurs<T>(run: () => T): T {
    const outer = this.state;
    this.state = 'announcing';
    try {
      return run();
    } finally {
      this.state = outer;
    }
  }
}

const isWatched = (element: Element) =>
  Object.hasOwn(element, 'value') || Object.hasOwn(element, 'checked');
