import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as Y from 'yjs';
import { device, sync, turn } from './yjs-devices.js';

const defaults = () => ({
  address: { city: '', geo: { lat: 0, lon: 0 } },
  rows: [{ n: 1 }, { n: 2 }, { n: 3 }],
  scores: new Map(Object.entries({ a: 0, b: 0 })),
});

const pair = (make = defaults) => Promise.all([device(make()), device(make())]);
const numbers = ({ model }) => model.rows.map(({ n }) => n);

async function agreed(a, b) {
  await sync(a, b);
  assert.deepEqual(a.data(), b.data());
  return a.data();
}

test('two devices that start offline on an empty document keep all their edits', async () => {
  const [a, b] = await pair();
  a.model.address.geo.lat = a.model.rows[0].n = 10;
  a.model.scores.set('a', 1);
  b.model.address.geo.lon = b.model.rows[2].n = 30;
  b.model.scores.set('b', 2).set('c', 3);
  assert.deepEqual(await agreed(a, b), {
    address: { city: '', geo: { lat: 10, lon: 30 } },
    rows: [{ n: 10 }, { n: 2 }, { n: 30 }],
    scores: new Map(Object.entries({ a: 1, b: 2, c: 3 })),
  });
});

test('a device that joins late does not bring back a default row that was removed', async () => {
  const [a, b] = await pair();
  a.model.rows.shift();
  b.model.rows[1].n = 20;
  const row = b.model.rows[1];
  assert.deepEqual((await agreed(a, b)).rows, [{ n: 20 }, { n: 3 }]);
  assert.equal(b.model.rows[0], row);
});

test('rows keep their objects when another device moves or removes rows', async () => {
  const [a, b] = await pair();
  const [, second, third] = b.model.rows;
  a.model.rows.shift();
  await sync(a, b);
  a.model.rows.reverse();
  await sync(a, b);
  assert.ok(b.model.rows[0] === third && b.model.rows[1] === second);
});

test('two devices that each add an equal row get two rows', async () => {
  for (const make of [() => ({ rows: [] }), () => ({})]) {
    const [a, b] = await pair(make);
    for (const { model } of [a, b]) model.rows = [{ n: 0 }];
    assert.deepEqual(await agreed(a, b), { rows: [{ n: 0 }, { n: 0 }] });
  }
});

test('devices with different default rows keep the rows and edits of both', async () => {
  const [a, b] = [await device({ rows: [{ n: 1 }] }), await device({ rows: [{ n: 2 }] })];
  a.model.rows[0].n = 10;
  b.model.rows[0].n = 20;
  const own = b.model.rows[0];
  await agreed(a, b);
  own.n = 21;
  await agreed(a, b);
  assert.deepEqual(numbers(a).sort(), [10, 21]);
});

test('containers that two devices make again after a clear merge, each time', async () => {
  const [a, b] = await pair();
  for (const round of [1, 2, 3]) {
    a.model.address.geo.lat = a.model.rows[0].n = 10 * round;
    b.model.address.geo.lon = b.model.rows[1].n = 20 * round;
    const { address } = await agreed(a, b);
    assert.deepEqual(address.geo, { lat: 10 * round, lon: 20 * round });
    assert.deepEqual(numbers(a), [10 * round, 20 * round, 3]);
    await a.link.clear();
    assert.deepEqual(await agreed(a, b), defaults());
  }
});

test('an object that two devices add to one row merges', async () => {
  const [a, b] = await pair();
  a.model.rows.push({ n: 4 });
  await sync(a, b);
  a.model.rows[3].extra = { a: 1 };
  b.model.rows[3].extra = { b: 2 };
  assert.deepEqual((await agreed(a, b)).rows[3], { n: 4, extra: { a: 1, b: 2 } });
});

test('stores on nested maps merge, and stay apart from each other', async () => {
  const docs = [new Y.Doc(), new Y.Doc()];
  for (const name of ['one', 'two']) docs[0].getMap('all').set(name, new Y.Map());
  Y.applyUpdate(docs[1], Y.encodeStateAsUpdate(docs[0]));
  const on = (doc, name) => device(defaults(), { doc, map: doc.getMap('all').get(name) });
  const [a, b, c] = [await on(docs[0], 'one'), await on(docs[1], 'one'), await on(docs[1], 'two')];
  a.model.address.geo.lat = 1;
  b.model.address.geo.lon = 2;
  c.model.address.geo.lat = 3;
  await sync(a, b);
  assert.deepEqual(docs[0].getMap('all').toJSON(), {
    one: { address: { geo: { lat: 1, lon: 2 } } },
    two: { address: { geo: { lat: 3 } } },
  });
});

test('a move beats an edit that races it, and two moves of one row leave two rows', async () => {
  const [a, b] = await pair();
  a.model.rows.push(a.model.rows.shift());
  b.model.rows[0].n = 10;
  await agreed(a, b);
  assert.deepEqual(numbers(a), [2, 3, 1]);
  for (const { model } of [a, b]) model.rows.push(model.rows.shift());
  await agreed(a, b);
  a.model.rows[3].n = 20;
  await agreed(a, b);
  assert.deepEqual(numbers(b), [3, 1, 2, 20]);
});

test('a removal beats an edit inside it from a device that had not heard of it', async () => {
  const [a, b] = await pair();
  a.model.address.city = 'Oslo';
  await turn();
  await a.link.clear();
  b.model.address.geo.lat = 1;
  assert.deepEqual(await agreed(a, b), defaults());
});
