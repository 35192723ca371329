import { inDocumentOrder } from '../../dom/dom.js';
import { withoutSubmits } from '../../page/form.js';
import { scriptsStarted } from '../../page/phase.js';

export interface Announceable {
  readonly element: Element;
  readScreen(): void;
  /** Shows its value again, if a listener has changed the screen. */
  showAgain(): void;
  /** Fires the events for what was written to it. */
  announce(): void;
}

export interface AnnouncerHost {
  /** The controls whose values hold the work of the page's listeners already, as stored ones do. */
  settledControls(): Announceable[];
  /** Takes in what else the listeners have changed. */
  readScreen(): void;
}

/**
 * Fires the events for the controls that we wrote, one after another as a user would fill them in.
 * A listener that resets a later control, as for a dependent select, then does not have the last word.
 */
export class Announcer {
  readonly #host: AnnouncerHost;
  readonly #queue = new Set<Announceable>();
  /** While it announces, the ones whose screen is not the listeners' to change. */
  #protected: Set<Announceable> | undefined;

  constructor(host: AnnouncerHost) {
    this.#host = host;
  }

  get announcing(): boolean {
    return this.#protected !== undefined;
  }

  protects(group: Announceable): boolean {
    return this.#protected?.has(group) ?? false;
  }

  add(group: Announceable): void {
    if (!this.#queue.size) void scriptsStarted().then(this.flush.bind(this));
    this.#queue.add(group);
  }

  flush(): void {
    if (this.#protected || !this.#queue.size) return;
    const settled = new Set(this.#host.settledControls());
    // A script may have set a control since we did.
    for (const group of [...this.#queue, ...settled]) group.readScreen();
    const groups = [...this.#queue].sort((a, b) => inDocumentOrder(a.element, b.element));
    const guarded = (this.#protected = new Set([...groups, ...settled]));
    const forms = groups.map(({ element }) => (element as Partial<HTMLInputElement>).form);
    try {
      withoutSubmits(forms, () => {
        for (const group of groups) {
          group.showAgain();
          this.#queue.delete(group);
          group.announce();
          if (!settled.has(group)) guarded.delete(group);
        }
        // A listener that converts or clears another control has done so before, when the user was at it.
        for (const group of settled) group.showAgain();
        for (const group of settled) if (this.#queue.has(group)) group.announce();
        for (const group of settled) {
          group.showAgain();
          this.#queue.delete(group);
        }
      });
    } finally {
      this.#protected = undefined;
    }
    this.#host.readScreen();
    if (this.#queue.size) queueMicrotask(this.flush.bind(this));
  }
}
