import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { deletePath, getPath, hasPath, observable, setPath } from '../../src/models/index.js';
import { formatPath, parsePath } from '../../src/models/path.js';

const seeded = { seed: 20, numRuns: 1000 };

test('the fallback is returned at the first missing step', () => {
  const data = { name: 'Ada', none: null, unset: undefined };
  for (const path of ['nothing.length', 'none.length', 'toString', 'name.nothing']) {
    assert.deepEqual([getPath(data, path, 'n/a'), hasPath(data, path)], ['n/a', false]);
  }
  assert.deepEqual(
    [getPath(data, 'name.length'), getPath(data, 'none', 1), hasPath(data, 'unset')],
    [3, null, true],
  );
});

test('negative indexes, quoted keys and Map keys read and write', () => {
  for (const wrap of [(it) => it, observable]) {
    const data = wrap({
      friends: [{}, { settings: { themes: ['a', 'b'] } }],
      map: new Map([
        ['a.b', 1],
        [2, 'two'],
      ]),
    });
    const path = 'friends[-1].settings["themes"][1]';
    assert.equal(getPath(data, path), 'b');
    setPath(data, path, 'c');
    setPath(data, 'map["a.b"]', 5);
    assert.deepEqual(
      [data.friends[1].settings.themes[1], data.map.get('a.b'), getPath(data, 'map[2]')],
      ['c', 5, 'two'],
    );
  }
});

test('setPath makes missing containers, and none when it is refused', () => {
  const data = {};
  setPath(data, 'a.list[0].b', 1);
  assert.throws(() => setPath(data, 'c.list[3]', 1), /list of 0 has no index 3/);
  assert.throws(() => setPath(data, 'a.list[0].b.c', 1), /: b is not an object/);
  assert.deepEqual(data, { a: { list: [{ b: 1 }] } });
});

test('deletePath removes a key or closes the gap in a list', () => {
  const data = { a: 1, list: [1, 2, 3] };
  assert.deepEqual(
    ['a', 'list[1]', 'x.y'].map((path) => deletePath(data, path)),
    [true, true, false],
  );
  assert.deepEqual(data, { list: [1, 3] });
});

test('a malformed path is a syntax error that gives the position', () => {
  for (const [path, at] of [
    ['friends.pop(0)', 11],
    ['a..b', 2],
    ['a.', 2],
    ['a[0', 1],
    ['a b', 1],
    ['a[0]b', 4],
  ]) {
    assert.throws(
      () => getPath({}, path),
      (error) => error instanceof SyntaxError && error.message.includes(`position ${at} `),
    );
  }
  assert.throws(() => getPath({}, 'a'.repeat(1001)), /1000 characters/);
  assert.throws(() => getPath({}, `a${'.a'.repeat(64)}`), /64 steps/);
});

test('no path call reaches a prototype', () => {
  for (const path of [
    '__proto__.x',
    'constructor.prototype.x',
    'a["__proto__"].x',
    ['__proto__', 'x'],
    [['__proto__'], 'x'],
  ]) {
    for (const call of [getPath, setPath, hasPath, deletePath])
      assert.throws(() => call({ a: {} }, path, 1), SyntaxError);
  }
  setPath({}, 'toString.x', 1);
  assert.deepEqual([{}.x, {}.toString.x], [undefined, undefined]);
});

test('the parser only ever parses or throws its own error', () => {
  const text = fc.oneof(
    fc.string({ unit: fc.constantFrom(...'a0-.[]"\'\\( $') }),
    fc.string({ unit: 'binary' }),
  );
  fc.assert(
    fc.property(text, (path) => {
      let keys;
      try {
        keys = parsePath(path);
      } catch (error) {
        assert.ok(error instanceof SyntaxError);
        return;
      }
      assert.deepEqual(parsePath(formatPath(keys)), keys);
    }),
    seeded,
  );
});
