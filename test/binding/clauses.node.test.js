import assert from 'node:assert/strict';
import { test } from 'node:test';
import { clausesOf, parseAttrClause, parseOnClause } from '../../src/binding/attributes/clauses.js';
import { formatValue, parseFormat } from '../../src/locale/format.js';
import { parsePath, stepOffsets } from '../../src/models/path.js';

const isNative = (type) => ['click', 'keydown'].includes(type);
const attr = (text) => parseAttrClause(clausesOf(text).at(-1));
const on = (text) => parseOnClause(clausesOf(text).at(-1), isNative);

test('each step of a path has its offset, and so has a mistake', () => {
  assert.deepEqual(stepOffsets('pet.name'), [0, 4]);
  assert.deepEqual(stepOffsets('a[10]["b.c"].d'), [0, 1, 5, 13]);
  assert.throws(() => parsePath('ab..c'), { name: 'SyntaxError', at: 3 });
});

test('the parts of a clause have their offsets in the whole attribute', () => {
  assert.deepEqual(attr(`title: a["x;y"] ;  class.on : id is not $root.id;`), {
    name: { text: 'class.on', at: 19 },
    negations: 1,
    path: { text: 'id', at: 30, keys: ['id'] },
    other: { text: '$root.id', at: 40, keys: ['$root', 'id'] },
  });
  assert.deepEqual(on(`click: a; keydown.ctrl.esc: $root.sortBy( 'a)b' )`), {
    event: { text: 'keydown.ctrl.esc', at: 10 },
    type: 'keydown',
    keyNames: ['ctrl', 'escape'],
    method: { text: '$root.sortBy', at: 28, keys: ['$root', 'sortBy'] },
    argument: { text: `'a)b'`, at: 42, value: 'a)b' },
  });
});

test('"is" takes a quoted text or a number on either side, and is a name elsewhere', () => {
  for (const [text, keys, value] of [
    [`a: tab is 'my files'`, ['tab'], 'my files'],
    [`a: tab is "it's \\"so\\""`, ['tab'], `it's "so"`],
    [`a: tab is ''`, ['tab'], ''],
    [`a: -1.5 is b[ 'c is d' ]`, ['b', 'c is d'], -1.5],
    [`a: is is 0`, ['is'], 0],
    [`a: !is`, ['is'], undefined],
  ]) {
    const { path, other } = attr(text);
    assert.deepEqual([path.keys, other?.value], [keys, value], text);
  }
});

test('a malformed clause says where it goes wrong, and what to write', () => {
  for (const [parse, text, at, message] of [
    [attr, 'a: b; title', 6, /name: path/],
    [attr, 'a: b is', 5, /a is b/],
    [attr, 'a: b is not', 5, /a is b/],
    [attr, 'a: b == c', 4, /Write paths like/],
    [attr, 'a: !b is c', 6, /is not/],
    [attr, 'a: b is c or d', 10, /bind a getter/],
    [attr, `a: b is 'c`, 8, /Unexpected/],
    [attr, 'a: b is c..d', 10, /Unexpected/],
    [on, 'click: sort(qty)', 11, /quoted text or number/],
    [on, 'click: sort(1, 2)', 11, /quoted text or number/],
    [on, 'click: sort(1', 11, /quoted text or number/],
    [on, 'click: count = 1', 13, /Name a method/],
    [on, 'click: a; keydown.entr: b', 10, /No key is named/],
  ])
    assert.throws(() => parse(text), { at, message }, text);
});

test('a plural picks an exact number, then the category of the language, then "other"', () => {
  const items = 'plural:0=No items|one=# item|other=# items';
  const files = 'plural: one=# plik | few=# pliki | other=# plików';
  for (const [value, format, language, text] of [
    [0, items, 'en', 'No items'],
    [1, items, 'en', '1 item'],
    ['1', items, 'en', '1 item'],
    [1234.5, items, 'de', '1.234,5 items'],
    [1.5, items, 'fr', '1,5 item'],
    [22, files, 'pl', '22 pliki'],
    [5, files, 'pl', '5 plików'],
    [0, 'plural:0=|other=a=#', 'en', ''],
    [2, 'plural:0=|other=a=#', 'en', 'a=2'],
    ['many', items, 'en', 'many'],
  ])
    assert.equal(formatValue(value, format, language), text);
});

test('a format says what it is for, and a malformed plural where it goes wrong', () => {
  assert.deepEqual(['time', 'currency:EUR', 'plural:1=a|other=b'].map(parseFormat), [
    { kind: 'date' },
    { kind: 'number' },
    {
      kind: 'plural',
      forms: [
        { key: 1, text: 'a', at: 7 },
        { key: 'other', text: 'b', at: 11 },
      ],
    },
  ]);
  assert.throws(() => parseFormat('money'), /Unknown format/);
  assert.throws(() => parseFormat('plural'), /has no colon/);
  assert.throws(() => parseFormat('plural:one=a'), /has no "other"/);
  assert.throws(() => parseFormat('plural:one=a|others=b'), { at: 13, message: /"others=b"/ });
});
