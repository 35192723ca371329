import { MISSING, readPath } from '../models/access.js';
import { untracked } from '../models/graph.js';
import { arrivingSubmit, judgeArrival, noteDeparture, type Departure } from '../page/departure.js';
import { recall, remember } from '../page/notes.js';
import type { Outcome } from '../page/outcome.js';
import { onPage } from '../page/presence.js';
import { address, loadedBy } from '../page/visit.js';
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
  /** The answer was an error, or a sign-in page. */
  failed?: boolean;
}

/** `cleared` is the key of the `Sent` that waits for the outcome. */
type ClearingDeparture = Departure & { cleared?: string };

/** Any page that has the library may be the answer to a submit that has cleared a form. */
export function judgeClearingSubmit(): void {
  const settle = (
    { cleared = '', redirected }: Partial<ClearingDeparture> = {},
    outcome: Outcome,
  ) => {
    const sent = recall(cleared) as Sent | undefined;
    const failed = outcome === 'failed' || (outcome === 'unknown' && redirected);
    if (sent) remember(cleared, { ...sent, failed } satisfies Sent);
  };
  // The judge says nothing for as long as the outcome is unknown.
  settle(arrivingSubmit(), 'unknown');
  judgeArrival(settle);
}

/**
 * Clears a form after its submit, and never before the data is safe. A native submit may fail, so
 * the screen stays, and the tab keeps a copy of what the store loses. Back, or an answer that tells of
 * a failure, brings that copy back.
 */
export class ClearOnSubmit {
  readonly #host: ClearHost;
  /** The last submit, and what it waits for. An edit since then makes the data a new draft. */
  #submit: { text: string; until: 'gone' | 'reset' } | undefined;
  #departure: Departure | undefined;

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

  clearWhenPageGoes(to: string): void {
    this.#departure = { from: address(), to, started: Date.now() };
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
    const departure = { ...this.#departure, left: Date.now(), cleared: this.#key() };
    noteDeparture(departure as ClearingDeparture);
  };

  /** The page came back from the cache, with its screen and model as they were. */
  readonly #onPageBack = (): void => {
    const { persister, settings } = this.#host;
    this.#takeSent();
    if (!settings.manual) persister?.saveAll();
  };

  /** The store has loaded. On Back or after a failure, what was sent returns. Else it is done with. */
  loaded(): void {
    const { session } = this.#host;
    const sent = this.#takeSent();
    if (!sent || !session) return;
    if (loadedBy() === 'new' && !sent.failed) {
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
