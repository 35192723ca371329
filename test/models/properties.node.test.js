import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import {
  createHistory,
  batch,
  deletePath,
  effect,
  getPath,
  observable,
  onChange,
  setPath,
  snapshot,
} from '../../src/models/index.js';
import { anyOperation, operate, startingData } from '../support/operations.js';

const check = (body) =>
  fc.assert(fc.property(fc.array(anyOperation, { maxLength: 25, size: 'max' }), body), {
    seed: 7,
    numRuns: 200,
  });

test('random operations on a model match those on plain data, and an effect keeps up', () => {
  check((operations) => {
    const [plain, model] = [startingData(), observable(startingData())];
    let seen;
    effect(() => void (seen = snapshot(model)));
    for (const operation of operations) {
      assert.deepEqual(snapshot(operate(model, operation)), operate(plain, operation));
      assert.deepEqual(seen, plain);
    }
  });
});

test('replaying the change records rebuilds the model', () => {
  check((operations) => {
    const [replica, model] = [startingData(), observable(startingData())];
    const records = [];
    onChange(model, (changes) => records.push(...changes));
    for (const operation of operations) operate(model, operation);
    for (const { type, path, value, previous } of records) {
      if (type === 'splice')
        getPath(replica, path.slice(0, -1)).splice(path.at(-1), previous.length, ...value);
      else if (type === 'set') setPath(replica, path, value);
      else deletePath(replica, path);
    }
    assert.deepEqual(replica, snapshot(model));
  });
});

test('undoing everything returns to the start, and redoing it to the end', () => {
  check((operations) => {
    const model = observable(startingData());
    const history = createHistory(model);
    for (const operation of operations) batch(() => operate(model, operation));
    const end = snapshot(model);
    while (history.canUndo) history.undo();
    assert.deepEqual(snapshot(model), startingData());
    while (history.canRedo) history.redo();
    assert.deepEqual(snapshot(model), end);
  });
});
