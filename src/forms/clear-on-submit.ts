import { MISSING, readPath } from '../models/access.js';
import { untracked } from '../models/graph.js';
import { recall, remember } from '../page/notes.js';
import { onPage } from '../page/presence.js';
import { loadedBy } from '../page/visit.js';
import { capture } from '../stores/capture.js';
import { decode, encode } from '../stores/codec.js';
import type { Persister, Settings } from '../stores/persister.js';
import type { FormSession } from './session.js';

export interface ClearHost {
  readonly element: Element & { store?: unknown };
  readonly settings: Settings;
  readonly session: FormSession | undefined;
  readonly persister: Persister | undefined;
  /** Takes in what scripts have put on screen. */
  readScreen(): void;
  restoreDefaults(): void;
}

/** What the tab keeps of a form that was sent, until it next loads that form. */
interface Sent {
  /** The encoded data, without its secrets. */
  text: string;
  /** The store is one that may not have finished erasing before the page went. */
  unsure: boolean;
}

/**
 * Clears a form after its submit, and never before the data is safe. A native submit may fail, and
 * only Back tells of that, so the screen stays, and the tab keeps a copy of what the store loses.
 */
export class ClearOnSubmit {
  readonly #host: ClearHost;
  /** The last submit, and what it waits for. An edit since then makes the data a new draft. */
  #submit: { text: string; until: 'gone' | 'reset' } | undefined;

  constructor(host: ClearHost) {
    this.#host = host;
  }

  /** For a submit that stays on the page. */
  clearNow(): void {
    const host = this.#host;
    host.persister?.erase().catch(() => undefined);
    // The page's listeners have yet to read the controls.
    const { session, persister } = host;
    setTimeout(() => {
      if (session === host.session && persister === host.persister) host.restoreDefaults();
    });
  }

  clearWhenPageGoes(): void {
    this.#submit = { text: this.#encodeData(), until: 'gone' };
    onPage('gone', this.#onPageGone, { once: true });
  }

  /** For a page that sends the form itself, and resets it when that has succeeded. */
  clearWhenPageResets(): void {
    this.#submit = { text: this.#encodeData(), until: 'reset' };
  }

  pageResets(): void {
    if (!this.#takeSubmit('reset')) return;
    const host = this.#host;
    host.persister?.erase().catch(() => undefined);
    host.restoreDefaults();
  }

  readonly #onPageGone = (): void => {
    const { persister } = this.#host;
    const text = this.#takeSubmit('gone');
    if (!persister || !text) return;
    persister.erase().catch(() => undefined);
    onPage('shown', this.#onPageBack, { once: true });
    remember(this.#key(), { text, unsure: persister.unsettled } satisfies Sent);
  };

  /** The page came back from the cache, with its screen and model as they were. */
  readonly #onPageBack = (): void => {
    const { persister, settings } = this.#host;
    this.#takeSent();
    if (!settings.manual) persister?.saveAll();
  };

  /** The store has loaded. On Back, what was sent returns; on a new visit, it is done with. */
  loaded(): void {
    const { session } = this.#host;
    const sent = this.#takeSent();
    if (!sent || !session) return;
    if (loadedBy() === 'new') {
      if (sent.unsure && sent.text === this.#encodeData()) this.clearNow();
      return;
    }
    const data = decode(sent.text);
    for (const slot of session.baseline.slots) {
      const value = readPath(data, slot.path);
      if (value !== MISSING && !session.hasDraft(slot.path)) session.baseline.restore(slot, value);
    }
  }

  /** The data of the submit that waited for `event`, unless it was edited since. */
  #takeSubmit(event: string): string | undefined {
    const submit = this.#submit;
    this.#submit = undefined;
    return submit?.until === event && submit.text === this.#encodeData() ? submit.text : undefined;
  }

  #key(): string {
    const { id, store } = this.#host.element;
    const { pathname, search } = location;
    return `bound-sent:${JSON.stringify([pathname + search, id, typeof store === 'string' && store])}`;
  }

  #takeSent(): Sent | undefined {
    const sent = recall(this.#key()) as Sent | undefined;
    remember(this.#key());
    return sent;
  }

  #encodeData(): string {
    const host = this.#host;
    host.readScreen();
    const { selection } = host.settings;
    return untracked(() =>
      encode(
        capture(
          {
            keeps: (path) => (path.length ? selection.keeps(path) : 'all'),
            refuse: () => undefined,
          },
          host.session?.data ?? {},
          MISSING,
          [],
        ),
      ),
    );
  }
}
