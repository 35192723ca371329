import type { Place } from '../binding/scope.js';
import type { ControlSecrets } from '../controls/control-session.js';
import { logErrors, logOnce } from '../dom/log.js';
import type { Secrecy } from '../dom/secrets.js';
import { MISSING, readKey, writeKey } from '../models/access.js';
import { batch, untracked } from '../models/graph.js';
import { isArray, type Key } from '../models/kinds.js';
import { toRaw } from '../models/observed.js';
import { formatPath, type Keys } from '../models/path.js';
import { withOrigin, type WriteEvent } from '../models/relay.js';
import type { Persister, Settings } from '../stores/persister.js';
import { Selection } from '../stores/selection.js';
import { shareSecret, watchSharedSecrets } from './shared-secrets.js';

export interface SecretsHost {
  readonly element: Element;
  readonly settings: Settings;
}

interface SecretsSession {
  readonly data: object;
  readonly record: object;
  readonly place: Place;
  readonly persister: { readonly value: Persister | undefined };
}

/** What a secret was before its first edit. */
interface FirstValue {
  path: Keys;
  value: unknown;
}

/** What holds for one row holds for all. */
const patternOf = (path: Keys) =>
  formatPath(path.map((key) => (typeof key === 'number' ? '*' : key)));

/** The objects that `path` leads to, through any row. */
function objectsAt(data: object, path: Keys): unknown[] {
  return path
    .reduce<unknown[]>(
      (found, key) => found.flatMap((each) => (isArray(each) ? [...each] : [readKey(each, key)])),
      [data],
    )
    .map(toRaw);
}

/** Keeps a form's secrets out of its store, and keeps reset and undo from bringing them back. */
export class Secrets implements ControlSecrets {
  readonly #host: SecretsHost;
  readonly #session: SecretsSession;
  /** Hidden and file inputs are not stored, but are no secrets from this page, and not in here. */
  readonly #public = new Selection().include([]);
  readonly #included = new Set<string>();
  readonly #guesses = new Set<string>();
  readonly #firstValues = new Map<object, Map<Key, FirstValue>>();
  /** Tells `note` that a write comes from the setter of a secret. */
  #writing: Secrecy | undefined;

  constructor(host: SecretsHost, session: SecretsSession) {
    this.#host = host;
    this.#session = session;
  }

  has(path: Keys): boolean {
    return !this.#public.keeps(path);
  }

  /** The page names `path` as one to store, whatever its name suggests. */
  include(path: Keys): void {
    this.#included.add(patternOf(path));
  }

  applies(path: Keys, secrecy: Secrecy): boolean {
    return secrecy !== 'guessed' || !this.#included.has(patternOf(path));
  }

  add(path: Keys, secrecy: Secrecy, restored: boolean): void {
    this.#exclude(path, secrecy, restored);
    const { model, keys } = this.#session.place;
    if (secrecy !== 'type') shareSecret(model, [...keys, ...path], secrecy);
  }

  /** Adds the path of a control that has just bound, and the field that a setter usually keeps it in. */
  addControl(path: Keys, secrecy: Secrecy): void {
    this.add(path, secrecy, true);
    this.add([...path.slice(0, -1), `_${path.at(-1) ?? ''}`], secrecy, true);
    if (secrecy !== 'guessed') return;
    this.#guesses.add(patternOf(path));
    this.warnOfGuesses();
  }

  /** Takes on the secrets of other forms on the same data. Returns the function that ends this. */
  follow(): () => void {
    return watchSharedSecrets(this.#session.record, (path, secrecy) => {
      if (this.applies(path, secrecy)) this.#exclude(path, secrecy, false);
    });
  }

  write(secrecy: Secrecy, write: () => void): void {
    batch(() => {
      this.#writing = secrecy;
      try {
        write();
      } finally {
        this.#writing = undefined;
      }
    });
  }

  note({ path, write, target, origin }: WriteEvent): void {
    if (this.#writing) this.add(path, this.#writing, false);
    if (origin === 'load' || write.type !== 'set' || !this.has(path)) return;
    const values = this.#firstValues.get(target.raw) ?? new Map<Key, FirstValue>();
    const key = write.key as Key;
    if (!values.has(key)) values.set(key, { path, value: write.added ? MISSING : write.previous });
    this.#firstValues.set(target.raw, values);
  }

  /** Returns every secret to what it was before it was entered. */
  forgetAll(): void {
    this.#forget(() => true);
  }

  /** Does so in the objects that have left the data, since an undo may put those back. */
  forgetRemoved(): void {
    this.#forget(
      (holder, path) => !objectsAt(this.#session.data, path.slice(0, -1)).includes(holder),
    );
  }

  /** Only a form with a store does anything differently for a guess. */
  warnOfGuesses(): void {
    if (!untracked(() => this.#session.persister.value)) return;
    for (const path of this.#guesses) {
      const message = `"${path}" is not stored, since its name suggests a secret. Name it in "include" to store it, or give it data-transient.`;
      logOnce(this.#host.element, message, 'warn');
    }
  }

  #exclude(path: Keys, secrecy: Secrecy, restored: boolean): void {
    const { selection } = this.#host.settings;
    const wasKept = selection.keeps(path);
    selection.exclude(path);
    if (secrecy !== 'type') this.#public.exclude(path);
    const persister = this.#session.persister.value;
    // A guess may be wrong, so it deletes nothing.
    if (!wasKept) return;
    if (secrecy === 'guessed') persister?.forgetDefault(path);
    else persister?.removeSecret(path, restored);
  }

  #forget(applies: (holder: object, path: Keys) => boolean): void {
    withOrigin('load', () => {
      for (const [holder, values] of this.#firstValues) {
        for (const [key, { path, value }] of values) {
          if (!applies(holder, path)) continue;
          logErrors(this.#host.element, writeKey.bind(null, holder, key, value));
          values.delete(key);
        }
        if (!values.size) this.#firstValues.delete(holder);
      }
    });
  }
}
