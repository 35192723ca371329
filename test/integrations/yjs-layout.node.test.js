import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import * as Y from 'yjs';
import { device, sync } from './yjs-devices.js';

// A device with these defaults made the fixture. Documents like it are in use: never make it anew.
const fixture = JSON.parse(readFileSync(new URL('../fixtures/yjs-1.json', import.meta.url)));
const defaults = () => ({
  address: { city: '', zip: '' },
  rows: [{ n: 1 }, { n: 2 }],
  scores: new Map(Object.entries({ b: 0, a: 0 })),
});

function stored() {
  const doc = new Y.Doc();
  Y.applyUpdate(doc, Buffer.from(fixture.update, 'base64'));
  return { doc };
}

test('a document in layout 1 opens, and looks to other Yjs code as the manual says', async () => {
  const { map, data } = await device({}, stored());
  assert.deepEqual(map.toJSON(), fixture.json);
  assert.deepEqual(data(), {
    name: 'Ada',
    born: new Date('1815-12-10'),
    address: { city: 'London' },
    rows: [{ n: 10 }, { n: 2 }],
    scores: new Map(Object.entries({ b: 5n, a: 0 })),
  });
});

test('what a new device writes offline merges with a document in layout 1', async () => {
  const fresh = await device(defaults());
  fresh.model.address.zip = 'W1';
  fresh.model.rows[1].n = 20;
  fresh.model.scores.set('a', 1);
  await sync(fresh, stored());
  const { address, rows, scores } = fresh.data();
  assert.deepEqual(
    [address, rows, Object.fromEntries(scores)],
    [{ city: 'London', zip: 'W1' }, [{ n: 10 }, { n: 20 }], { b: 5n, a: 1 }],
  );
});
