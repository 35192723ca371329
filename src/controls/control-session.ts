import type { Place } from '../binding/scope.js';
import type { Secrecy } from '../dom/secrets.js';
import type { Keys } from '../models/path.js';

/** What a control needs of its form's secrets. */
export interface ControlSecrets {
  /** Whether a control's `secrecy` holds at `path`, where the page may have overridden a guess. */
  applies(path: Keys, secrecy: Secrecy): boolean;
  /** Keeps a path out of the store from now on. With `restored`, what came from there is dropped too. */
  add(path: Keys, secrecy: Secrecy, restored: boolean): void;
  /** Runs a write of a secret. Whatever else its setter writes, such as a backing field, is one too. */
  write(secrecy: Secrecy, write: () => void): void;
}

/** What a control needs of its form's dealings with one model. */
export interface ControlSession {
  /** The data is the form's own, and a model that arrives later takes over what was typed. */
  readonly provisional: boolean;
  /** Observable. */
  readonly loading: boolean;
  readonly secrets: ControlSecrets;
  /** The path of `place` within the form's data, if it is in there. */
  pathOf(place: Place | undefined): Keys | undefined;
  /** Takes on a path. `initial` is its default if the model has none. Throws if it cannot be held. */
  join(path: Keys, initial: unknown, secrecy?: Secrecy, passive?: boolean): void;
  /** Replaces a default that a control gave, as when its options came late. */
  updateDefault(path: Keys, findDefault: () => unknown): void;
  /** Whether a store that gets each change had a value at `path` when it loaded. */
  hasDraft(path: Keys): boolean;
}
