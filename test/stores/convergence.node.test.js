import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { observable, snapshot } from '../../src/models/index.js';
import { EntryStore } from '../../src/stores/entry-store.js';
import { persist } from '../../src/stores/index.js';
import { anyOperation, operate, startingData } from '../support/operations.js';
import { runs } from '../support/runs.js';

const turn = () => new Promise(setImmediate);

/** Tabs around one database. Each tab's requests keep their order, and wait until `step` picks them. */
function network() {
  const entries = new Map();
  const tabs = [];
  function connect() {
    const tab = { requests: [], messages: [], failing: false };
    tabs.push(tab);
    const request = (job) =>
      new Promise((resolve, reject) => tab.requests.push(() => job(resolve, reject)));
    const backend = {
      read: (keys) =>
        request((resolve) =>
          resolve(new Map((keys ?? [...entries.keys()]).map((key) => [key, entries.get(key)]))),
        ),
      write: (batch) =>
        request((resolve, reject) => {
          if (tab.failing) return reject(new Error('Disk trouble'));
          for (const [key, text] of batch)
            text === undefined ? entries.delete(key) : entries.set(key, text);
          for (const other of tabs)
            if (other !== tab) other.messages.push(() => other.changed?.([...batch.keys()]));
          resolve();
        }),
      watch: (changed) => ((tab.changed = changed), () => {}),
    };
    tab.store = new EntryStore('test', 'data', () => backend);
    return tab;
  }
  const queues = () =>
    tabs.flatMap((tab) => [tab.requests, tab.messages]).filter(({ length }) => length);
  async function step(choice) {
    const busy = queues();
    busy[choice % busy.length]?.shift()();
    await turn();
  }
  async function drain() {
    await turn();
    while (queues().length) await step(0);
  }
  return { connect, step, drain };
}

const defaults = () => ({
  deep: { a: { x: 0, y: 0, z: 0 } },
  rows: ['r0', 'r1', 'r2'].map((id) => ({ id, x: 0, y: 0, z: 0 })),
  shared: 0,
});

const action = fc.record({
  who: fc.nat(2),
  what: fc.constantFrom(
    'field',
    'cell',
    'cell',
    'add',
    'remove',
    'move',
    'shared',
    'fail',
    'wait',
    'wait',
    'wait',
    'wait',
  ),
  n: fc.nat(50),
});

test('three clients with random edits, delays and failures converge, and lose no edit', async (t) => {
  t.mock.method(console, 'error', () => {});
  const run = async (actions) => {
    const { connect, step, drain } = network();
    const open = () => {
      const [tab, model] = [connect(), observable(defaults())];
      return { tab, model, link: persist(model, tab.store) };
    };
    const clients = [open(), open(), open()];
    await drain();

    // Each client writes a column of its own, so what the end must hold is known.
    const expected = defaults();
    const removed = new Set();
    const shared = [];
    for (const [time, { who, what, n }] of actions.entries()) {
      const { model, tab } = clients[who];
      const [column, at, value] = ['xyz'[who], n % model.rows.length, time + 1];
      const row = model.rows[at];
      if (what === 'field') model.deep.a[column] = expected.deep.a[column] = value;
      if (what === 'cell' && row)
        row[column] = expected.rows.find(({ id }) => id === row.id)[column] = value;
      if (what === 'add') {
        expected.rows.push({ id: `n${time}`, x: 0, y: 0, z: 0 });
        model.rows.splice(n % 4, 0, { ...expected.rows.at(-1) });
      }
      if (what === 'remove' && row) removed.add(model.rows.splice(at, 1)[0].id);
      if (what === 'move' && row) model.rows.unshift(...model.rows.splice(at, 1));
      if (what === 'shared') shared.push((model.shared = value));
      if (what === 'fail') tab.failing = !tab.failing;
      await (what === 'wait' ? step(n) : turn());
    }
    for (const { tab } of clients) tab.failing = false;
    await drain();
    const flushed = Promise.all(clients.map(({ link }) => link.flush()));
    clients.push(open());
    await drain();
    await flushed;

    const [end, ...others] = clients.map(({ model }) => snapshot(model));
    for (const other of others) assert.deepEqual(other, end);
    const byId = (rows) => rows.toSorted((a, b) => a.id.localeCompare(b.id));
    assert.deepEqual(byId(end.rows), byId(expected.rows.filter(({ id }) => !removed.has(id))));
    assert.deepEqual(end.deep, expected.deep);
    assert.ok(shared.length ? shared.includes(end.shared) : end.shared === 0);
  };
  await fc.assert(fc.asyncProperty(fc.array(action, { maxLength: 50, size: 'max' }), run), {
    seed: 3,
    numRuns: runs(150),
  });
});

test('after any operations, a second tab and a later visit hold what the model does', async () => {
  const run = async (operations) => {
    const { connect, drain } = network();
    const map = new Map();
    for (const store of [() => connect().store, () => map]) {
      // The data is one row, since a deleted key that has a default rightly returns.
      const open = () => {
        const model = observable({ rows: [startingData()] });
        return { model, link: persist(model, store()) };
      };
      const clients = [open(), open()];
      await drain();
      for (const operation of operations) {
        operate(clients[0].model.rows[0], operation);
        if (operation.j) await drain();
      }
      await drain();
      clients.push(open());
      await drain();
      for (const { model, link } of clients) {
        assert.deepEqual([snapshot(model), link.state], [snapshot(clients[0].model), 'saved']);
      }
    }
  };
  await fc.assert(fc.asyncProperty(fc.array(anyOperation, { maxLength: 15, size: 'max' }), run), {
    seed: 5,
    numRuns: runs(150),
  });
});
