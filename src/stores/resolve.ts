import { isObject } from '../models/kinds.js';
import { toRaw } from '../models/observed.js';
import { dictionaryStore } from './dictionary.js';
import { indexedDbStore } from './indexed-db.js';
import type { Store } from './store.js';
import { localStore, sessionStore } from './web-storage.js';

/** A store, a dictionary, or a name such as `"local:profile"`. */
export type StoreSource = Store | object | string;

const kinds = new Map([
  ['local', localStore],
  ['session', sessionStore],
  ['indexeddb', indexedDbStore],
]);

export function resolveStore(source: StoreSource): Store {
  if (isObject(source) && !('getItem' in source)) {
    const { load, save } = source as Record<string, unknown>;
    const isStore = typeof load === 'function' && typeof save === 'function';
    return isStore ? (toRaw(source) as Store) : dictionaryStore(source);
  }
  const [, kind = '', name = ''] =
    /^(.*?):(.+)$/s.exec(typeof source === 'string' ? source : '') ?? [];
  const open = kinds.get(kind);
  if (!open) {
    throw new TypeError(
      `Unknown store${typeof source === 'string' ? ` "${source}"` : ''}. ` +
        'Use "local:NAME", "session:NAME", "indexeddb:NAME", a dictionary or a store object.',
    );
  }
  return open(name);
}
