export { indexedDbStore } from './indexed-db.js';
export { persist, type Persistence, type PersistOptions } from './persist.js';
export type { SaveState } from './persister.js';
export type { Store, StoreChange } from './store.js';
export { localStore, sessionStore } from './web-storage.js';
