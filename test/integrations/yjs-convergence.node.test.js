import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import * as Y from 'yjs';
import { anyOperation, operate, startingData } from '../support/operations.js';
import { device, sync, turn } from './yjs-devices.js';
import { runs } from '../support/runs.js';

const options = { seed: 7, numRuns: runs(120) };

/** Three devices whose updates wait, and arrive in any order, until `deliver` picks them. */
async function network(defaults) {
  const devices = await Promise.all([0, 1, 2].map(() => device(defaults())));
  const queue = [];
  for (const [at, { doc, store }] of devices.entries()) {
    // Ties fall by client id, so random ids would make a run unrepeatable.
    doc.clientID = at + 1;
    doc.on('update', (update, origin) => {
      if (origin !== store) return;
      for (const other of devices) if (other.doc !== doc) queue.push([other.doc, update]);
    });
  }
  const deliver = (n) => queue.length && Y.applyUpdate(...queue.splice(n % queue.length, 1)[0]);

  /** Delivers the rest, and returns the data that all devices and a newcomer agree on. */
  async function settle() {
    await turn();
    while (queue.length) deliver(7);
    const late = await device(defaults());
    Y.applyUpdate(late.doc, Y.encodeStateAsUpdate(devices[0].doc));
    for (const [at, { data, link, doc }] of devices.entries()) {
      assert.deepEqual([data(), link.state, doc.clientID], [late.data(), 'saved', at + 1]);
    }
    return late.data();
  }
  return { devices, deliver, settle };
}

const steps = (step) =>
  fc.array(
    fc.record({ who: fc.nat(2), deliveries: fc.array(fc.nat(50), { maxLength: 2 }), step }),
    {
      maxLength: 30,
      size: 'max',
    },
  );

test('three devices with random edits and delays converge, and lose no edit', async () => {
  const defaults = () => ({
    deep: { a: { x: 0, y: 0, z: 0 } },
    map: new Map(Object.entries({ x: 0, y: 0, z: 0 })),
    rows: ['r0', 'r1', 'r2'].map((id) => ({ id })),
  });
  const kinds = ['field', 'entry', 'fresh', 'tag', 'cell', 'inner', 'add', 'remove', 'move'];
  const step = fc.record({ what: fc.constantFrom(...kinds), n: fc.nat(50) });

  const run = async (actions) => {
    const { devices, deliver, settle } = await network(defaults);
    // Each device writes a column of its own, so what the end must hold is known.
    const expected = defaults();
    const [moved, removed] = [new Set(), new Set()];
    for (const [time, { who, deliveries, step }] of actions.entries()) {
      const { model } = devices[who];
      const { what, n } = step;
      const [column, at, value] = ['xyz'[who], n % model.rows.length, time + 1];
      const id = model.rows[at]?.id;
      for (const data of [model, expected]) {
        const row = data === model ? data.rows[at] : data.rows.find((each) => each.id === id);
        const inside = (outer, key, empty = {}) => ((outer[key] ??= empty), outer[key]);
        if (what === 'field') data.deep.a[column] = value;
        if (what === 'entry') data.map.set(column, value);
        if (what === 'fresh') inside(inside(data, 'fresh'), `k${n % 2}`)[column] = value;
        if (what === 'tag') inside(data, 'tags', []).push(value);
        if (what === 'cell' && row) row[column] = value;
        if (what === 'inner' && row) inside(row, 'inner')[column] = value;
        if (what === 'add') data.rows.splice(n % 4, 0, { id: `n${time}` });
      }
      if (what === 'remove' && id) removed.add(model.rows.splice(at, 1)[0].id);
      if (what === 'move' && id && at > 0) {
        // A swap of neighbours can be made by moving either.
        if (at === 1) moved.add(model.rows[0].id);
        moved.add(id);
        model.rows.unshift(...model.rows.splice(at, 1));
      }
      await turn();
      deliveries.forEach(deliver);
    }

    const end = await settle();
    const certain = ({ rows, tags = [], ...rest }) => ({
      ...rest,
      tags: tags.toSorted(),
      rows: rows.filter(({ id }) => !moved.has(id)).sort((a, b) => a.id.localeCompare(b.id)),
    });
    expected.rows = expected.rows.filter(({ id }) => !removed.has(id));
    assert.deepEqual(certain(end), certain(expected));
    for (const { id } of expected.rows) assert.ok(end.rows.some((row) => row.id === id));
  };
  await fc.assert(fc.asyncProperty(steps(step), run), options);
});

// The data is one row, since a deleted key that has a default rightly returns.
const oneRow = () => ({ rows: [startingData()] });

test('three devices converge after any operations on any values', async () => {
  const run = async (actions) => {
    const { devices, deliver, settle } = await network(oneRow);
    for (const { who, deliveries, step } of actions) {
      operate(devices[who].model.rows[0], step);
      await turn();
      deliveries.forEach(deliver);
    }
    await settle();
  };
  await fc.assert(fc.asyncProperty(steps(anyOperation), run), options);
});

test('devices that take turns end with what the same operations make of plain data', async () => {
  const run = async (actions) => {
    const { devices, settle } = await network(oneRow);
    const expected = oneRow();
    for (const { who, step } of actions) {
      for (const data of [devices[who].model, expected]) operate(data.rows[0], step);
      await sync(...devices);
    }
    assert.deepEqual(await settle(), expected);
  };
  await fc.assert(fc.asyncProperty(steps(anyOperation), run), options);
});
