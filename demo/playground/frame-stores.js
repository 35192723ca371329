import { indexedDbStore, localStore, sessionStore } from 'bound-elements';
import { copyOut, kindOf } from './values.js';

const NAMED = { local: localStore, session: sessionStore, indexeddb: indexedDbStore };

// The example's own form reports what cannot be read.
const ignore = () => undefined;

export const storingForms = (document) =>
  [...document.querySelectorAll('bound-form')].filter((form) => form.store);

async function read(store) {
  if (typeof store === 'string') {
    const [, kind, name] = /^(.*?):(.+)$/s.exec(store);
    return NAMED[kind](name).load(ignore);
  }
  if (typeof store.load === 'function') return store.load(ignore);
  if (typeof store.keys !== 'function') return store;
  const entries = [];
  for await (const key of await store.keys()) entries.push([key, await store.get(key)]);
  return Object.fromEntries(entries);
}

/** What the stores of a frame's forms hold. It is read from them, never inferred from the model. */
export async function readStores(document, snapshot) {
  const stores = [...new Set(storingForms(document).map((form) => form.store))];
  const names = stores.map((store) => (typeof store === 'string' ? store : kindOf(store)));
  const contents = await Promise.all(
    stores.map((store) => read(store).then((data) => copyOut(data ?? {}, snapshot), ignore)),
  );
  const data =
    stores.length > 1
      ? Object.fromEntries(contents.map((each, at) => [`${at + 1}. ${names[at]}`, each]))
      : contents[0];
  return { name: names.join(', '), data: data && Object.keys(data).length ? data : null };
}
