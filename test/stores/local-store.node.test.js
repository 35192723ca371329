import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { observable } from '../../src/models/index.js';
import { localStore, persist } from '../../src/stores/index.js';

/** The storage refuses any text that holds this. */
let refused;
globalThis.localStorage = Object.create({
  get length() {
    return Object.keys(this).length;
  },
  getItem(key) {
    return this[key] ?? null;
  },
  setItem(key, text) {
    if (refused && text.includes(refused)) throw new DOMException('Full', 'QuotaExceededError');
    this[key] = text;
  },
  removeItem(key) {
    delete this[key];
  },
});

async function collect() {
  await sleep(0);
  globalThis.gc();
}

async function useOnce(name, data) {
  const model = observable({});
  const link = persist(model, `local:${name}`);
  await link.ready;
  Object.assign(model, data);
  await link.flush();
  link.stop();
  return new WeakRef(localStore(name));
}

test('a store leaves memory with its last user, and opens again whole', async () => {
  const store = await useOnce('left', { a: 1, b: { c: 2 } });
  await collect();
  assert.equal(store.deref(), undefined);
  await localStore('left').save([{ type: 'delete', path: ['b'] }]);
  assert.deepEqual(await localStore('left').load(), { a: 1 });
});

test('a store stays while it holds what it failed to write', async () => {
  refused = '1';
  await assert.rejects(localStore('failed').save([{ type: 'set', path: ['a'], value: 1 }]));
  refused = undefined;
  await collect();
  await collect();
  assert.deepEqual(await localStore('failed').load(), { a: 1 });
});

test('a save that fills the storage halfway leaves what was there', async () => {
  await useOnce('half', { a: 'old', b: 'old' });
  const before = { ...globalThis.localStorage };
  refused = 'too long';
  const changes = [
    { type: 'set', path: ['a'], value: 'new' },
    { type: 'set', path: ['b'], value: 'too long' },
  ];
  await assert.rejects(localStore('half').save(changes));
  refused = undefined;
  assert.deepEqual({ ...globalThis.localStorage }, before);
});
