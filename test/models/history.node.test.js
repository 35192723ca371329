import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  batch,
  createHistory,
  effect,
  observable,
  onChange,
  snapshot,
} from '../../src/models/index.js';
import { persist } from '../../src/stores/index.js';

test('a write, a batch and a run of typing are one step each', () => {
  const model = observable({ name: '', a: 0, b: 0 });
  const history = createHistory(model);
  for (const name of ['A', 'Ad', 'Ada']) model.name = name;
  model.a = 1;
  batch(() => Object.assign(model, { a: 2, b: 2 }));
  const states = [];
  while (history.canUndo) {
    history.undo();
    states.push(Object.values(model).join());
  }
  assert.deepEqual(states, ['Ada,1,0', 'Ada,0,0', ',0,0']);
});

test('canUndo and canRedo are observable, and a new edit ends the redo', () => {
  const model = observable({ n: 0 });
  const history = createHistory(model);
  const [seen, origins] = [[], []];
  effect(() => void seen.push(`${history.canUndo} ${history.canRedo}`));
  onChange(model, ([{ origin }]) => origins.push(origin));
  model.n = 1;
  history.undo();
  model.n = 2;
  assert.deepEqual(seen, ['false false', 'true false', 'false true', 'true false']);
  assert.deepEqual(origins, ['local', 'history', 'local']);
});

test('what an effect derives is part of the step, and does not end the redo', () => {
  const model = observable({ n: 0, double: 0 });
  effect(() => void (model.double = model.n * 2));
  const history = createHistory(model);
  model.n = 1;
  history.undo();
  assert.deepEqual(
    [snapshot(model), history.canUndo, history.canRedo],
    [{ n: 0, double: 0 }, false, true],
  );
});

test('loading and changes from elsewhere are no steps, and survive an undo', async () => {
  const store = new Map([['rows', [{ n: 1 }, { n: 2 }]]]);
  const [mine, theirs] = [observable({}), observable({})];
  const history = createHistory(mine);
  const links = [persist(mine, store), persist(theirs, store)];
  await Promise.all(links.map(({ ready }) => ready));
  assert.equal(history.canUndo, false);
  mine.rows[1].n = 20;
  mine.rows.push({ n: 3 });
  await links[0].flush();
  theirs.rows.shift();
  theirs.note = 'theirs';
  await links[1].flush();
  while (history.canUndo) history.undo();
  assert.deepEqual(snapshot(mine), { rows: [{ n: 2 }], note: 'theirs' });
});

test('only the last 200 steps are kept', () => {
  const model = observable({ n: 0 });
  const history = createHistory(model);
  while (model.n < 1000) model.n++;
  while (history.canUndo) history.undo();
  assert.equal(model.n, 800);
});
