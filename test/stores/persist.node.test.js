import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assign, notify, observable, snapshot } from '../../src/models/index.js';
import { persist } from '../../src/stores/index.js';

/** Persists a fresh model, edits it, and returns a second fresh model that has loaded the result. */
async function roundTrip(make, edit, options, store = new Map()) {
  const [first, second] = [observable(make()), observable(make())];
  const link = persist(first, store, options);
  await link.ready;
  edit(first);
  await link.flush();
  link.stop();
  await persist(second, store, options).flush();
  return second;
}

/** A dictionary that keeps text, so that no row keeps an id. */
function jsonDictionary(texts = new Map()) {
  return {
    get: (key) => JSON.parse(texts.get(key) ?? 'null') ?? undefined,
    set: (key, value) => texts.set(key, JSON.stringify(value)),
    delete: (key) => texts.delete(key),
    keys: () => texts.keys(),
  };
}

test('an object that stands in two places is filled only if both agree', async () => {
  const make = () => {
    const users = [{ name: 'Ann' }, { name: 'Bob' }];
    return { users, selected: users[0] };
  };
  const moved = await roundTrip(make, (model) => (model.selected = model.users[1]));
  assert.deepEqual(
    [...moved.users, moved.selected].map(({ name }) => name),
    ['Ann', 'Bob', 'Bob'],
  );
  const renamed = await roundTrip(make, (model) => (model.selected.name = 'Anna'));
  assert.ok(renamed.selected === renamed.users[0] && renamed.selected.name === 'Anna');

  const address = { city: '' };
  const model = assign(observable({ a: address, b: address }), {
    a: { city: 'X' },
    b: { city: 'Y' },
  });
  assert.deepEqual([model.a.city, model.b.city], ['X', 'Y']);
});

test('an excluded value stays with its own row, also in a store that keeps no ids', async () => {
  const make = () => ({
    accounts: [
      { host: 'a', token: 'A' },
      { host: 'b', token: 'B' },
    ],
  });
  const model = await roundTrip(
    make,
    ({ accounts }) => accounts.shift(),
    { exclude: ['accounts.*.token'] },
    jsonDictionary(),
  );
  assert.deepEqual(snapshot(model.accounts), [{ host: 'b', token: 'B' }]);
});

test('* in an excluded path stands for any key of an object or a Map', async () => {
  const edit = (model) =>
    Object.assign(model, {
      byName: { al: { token: 1, n: 2 } },
      byId: new Map([[7, { token: 1, n: 2 }]]),
    });
  const store = new Map();
  await roundTrip(() => ({}), edit, { exclude: ['byName.*.token', 'byId[7].token'] }, store);
  assert.deepEqual(Object.fromEntries(store), {
    byName: { al: { n: 2 } },
    byId: new Map([[7, { n: 2 }]]),
  });
});

test('a getter that notify names is not stored', async () => {
  class Ship {
    #speed = 0;
    get speed() {
      return this.#speed;
    }
    faster() {
      this.#speed++;
      notify(this, 'speed');
    }
  }
  const store = new Map();
  await roundTrip(
    () => new Ship(),
    (ship) => ship.faster(),
    {},
    store,
  );
  assert.equal(store.size, 0);
});

test('a stored "12" or "true" converts to the type of its default', async () => {
  const model = observable({ n: 0, on: false, code: 0 });
  await persist(model, { n: '12', on: 'true', code: '007' }).ready;
  assert.deepEqual(snapshot(model), { n: 12, on: true, code: '007' });
});

test('clear loads again after a failed load, and spares data of a newer version', async (t) => {
  t.mock.method(console, 'error', () => {});
  const map = new Map([['a', 1]]);
  t.mock.method(map, 'keys', () => assert.fail('Offline'), { times: 1 });
  const link = persist({ a: 0 }, map);
  await link.ready;
  await link.clear();
  assert.equal(map.size, 0);

  const newer = { a: 1, $version: 2 };
  await assert.rejects(persist({ a: 0 }, newer, { version: 1 }).clear(), /newer/);
  assert.deepEqual(newer, { a: 1, $version: 2 });
});

test('older data that arrives after the load is migrated', async () => {
  const map = new Map();
  const [model, old] = [observable({ b: 0 }), observable({})];
  const links = [
    persist(model, map, { version: 2, migrate: ({ a }) => ({ b: a }) }),
    persist(old, map, { version: 1 }),
  ];
  await Promise.all(links.map(({ ready }) => ready));
  old.a = 5;
  links[1].stop();
  await links[1].flush();
  await links[0].flush();
  assert.deepEqual([model.b, Object.fromEntries(map)], [5, { b: 5, $version: 2 }]);
});

test('a store or version that cannot work is refused by name', () => {
  assert.throws(() => persist({}, { get() {} }), /all of get, set, delete and keys/);
  assert.throws(() => persist({}, 'local:'), /Unknown store "local:"/);
  assert.throws(() => persist({}, new Map(), { version: 1.5 }), /whole number/);
});

test('a change from elsewhere that a slow load has missed is not lost', async () => {
  let tell;
  const model = observable({ a: '' });
  const link = persist(model, {
    async load() {
      tell([{ type: 'set', path: ['a'], value: 'newer' }]);
      return { a: 'older' };
    },
    save() {},
    subscribe: (listener) => void (tell = listener),
  });
  await link.ready;
  assert.equal(model.a, 'newer');
});
