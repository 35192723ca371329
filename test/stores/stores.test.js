import { expect } from 'chai';
import {
  indexedDbStore,
  observable,
  persist,
  sessionStore,
  setPath,
  deletePath,
} from '../../src/index.js';
import { sleep, unique } from '../support/dom.js';
import { storeContract } from './contract.js';

class Ledger extends Map {
  #writes = 0;
  get writes() {
    return this.#writes;
  }
  set(key, value) {
    this.#writes++;
    return super.set(key, value);
  }
}

function asyncDictionary() {
  const map = new Map();
  const slow =
    (name) =>
    async (...args) => (await sleep(0), map[name](...structuredClone(args)));
  return { get: slow('get'), set: slow('set'), delete: slow('delete'), keys: slow('keys') };
}

/** The store that the manual shows how to write. */
function handWrittenStore() {
  const data = {};
  const listeners = new Set();
  return {
    load: () => structuredClone(data),
    save(changes) {
      for (const { type, path, value } of changes) {
        if (type === 'set') setPath(data, path, structuredClone(value));
        else deletePath(data, path);
      }
      for (const listener of listeners) listener(changes);
    },
    subscribe: (listener) => (listeners.add(listener), () => listeners.delete(listener)),
  };
}

storeContract('a Map', () => new Map());
storeContract('a subclass of Map', () => new Ledger());
storeContract('a plain object', () => ({}));
storeContract('an async dictionary', asyncDictionary);
storeContract("a user's own store", handWrittenStore);
storeContract('localStorage', () => `local:${unique()}`);
storeContract('sessionStorage', () => sessionStore(unique()));
storeContract('IndexedDB', () => indexedDbStore(unique()));

describe('a dictionary', () => {
  it('holds one entry of plain data for each top-level key', async () => {
    const map = new Map([['foreign', () => {}]]);
    const model = observable({ address: { city: '', zip: '1' }, rows: [] });
    const link = persist(model, map, { exclude: ['foreign'] });
    model.address.city = 'Oslo';
    model.rows.push({ n: 1 });
    await link.flush();
    expect([...map.keys()]).to.deep.equal(['foreign', 'address', 'rows']);
    map.delete('foreign');
    // Cloning throws on a proxy.
    expect(Object.fromEntries(structuredClone(map))).to.deep.equal({
      address: { city: 'Oslo', zip: '1' },
      rows: [{ n: 1 }],
    });
    link.stop();
  });
});
