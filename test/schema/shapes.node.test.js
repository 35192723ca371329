import assert from 'node:assert/strict';
import { test } from 'node:test';
import { humanize, titleOf } from '../../src/schema/titles.js';
import { bestBranch, taggedBranch, unionsOf } from '../../src/schema/unions.js';
import { number, object, ref, shapeOf, text } from './read.js';

test('a shape has the keys of all that it extends, and the most specific keyword', () => {
  const shape = shapeOf({
    allOf: [ref('base'), { required: ['b'] }],
    properties: { a: { maxLength: 2 } },
    $defs: { base: object({ a: { ...text, maxLength: 9 } }) },
  });
  assert.deepEqual([[...shape.keys], [...shape.required]], [['a', 'b'], ['b']]);
  const a = shape.property('a');
  assert.deepEqual([a.kinds, a.get('maxLength')], [['string'], 2]);
});

test('a key has the shape of its name, of its patterns, or else of the rest', () => {
  const shape = shapeOf(
    object(
      { a: text },
      { patternProperties: { '^n': number }, additionalProperties: { type: 'boolean' } },
    ),
  );
  assert.deepEqual(
    ['a', 'n1', 'toString'].map((key) => shape.property(key).kinds),
    [['string'], ['number'], ['boolean']],
  );
});

test('an item has the shape of its place in a tuple, or else of the rest', () => {
  const shape = shapeOf({ prefixItems: [text], items: number });
  assert.deepEqual([shape.item(0).kinds, shape.item(1).kinds], [['string'], ['number']]);
});

test('the kinds of a shape come from its types, options, branches or keywords', () => {
  for (const [schema, kinds] of [
    [{ type: ['integer', 'number', 'null'] }, ['number']],
    [{ allOf: [{ type: ['string', 'array'] }, text] }, ['string']],
    [{ enum: [1, 'a', null] }, ['number', 'string']],
    [{ anyOf: [text, { type: 'boolean' }] }, ['string', 'boolean']],
    [{ required: ['a'] }, ['object']],
    [{ type: 'null' }, []],
    [{ title: 'Anything' }, undefined],
  ])
    assert.deepEqual(shapeOf(schema).kinds, kinds, JSON.stringify(schema));
});

test('the options of a shape are those that every list has, with the titles of their branches', () => {
  const oneOf = [{ const: 's', title: 'Small' }, { const: 'l' }, { const: null }];
  assert.deepEqual(shapeOf({ oneOf, enum: ['s', 'm', null] }).options, [
    { value: 's', title: 'Small' },
  ]);
  assert.equal(shapeOf({ anyOf: [{ const: 'auto' }, number] }).options, undefined);
});

test('a title that only repeats the name of its definition names no field', () => {
  const titled = (title) => titleOf(shapeOf({ ...ref('Pet'), $defs: { Pet: { title } } }));
  assert.deepEqual([titled('Pet'), titled('Your pet')], [undefined, 'Your pet']);
});

test('a key becomes words', () => {
  const keys = ['firstName', 'zip_code', 'avatarURL', '_'];
  assert.deepEqual(keys.map(humanize), ['First name', 'Zip code', 'Avatar URL', '_']);
});

test('a union needs no choice if it only adds null or rules, or if one field takes it all', () => {
  for (const schema of [
    { anyOf: [object({ a: text }), { type: 'null' }] },
    object({ a: text, b: text }, { anyOf: [{ required: ['a'] }, { required: ['b'] }] }),
    { anyOf: [text, number] },
  ])
    assert.deepEqual(unionsOf(shapeOf(schema)), [], JSON.stringify(schema));
});

const tagged = (kind, key) => object({ kind: { const: kind }, [key]: text }, { required: [key] });

test('the tag of a union is the key whose constants tell its branches apart, also nested ones', () => {
  const inner = { oneOf: [tagged('b', 'y'), tagged('c', 'z')] };
  const [{ tag }] = unionsOf(shapeOf({ oneOf: [tagged('a', 'x'), inner] }));
  assert.deepEqual([tag.key, tag.options.map(({ value }) => value)], ['kind', ['a', 'b', 'c']]);
  const [alike] = unionsOf(shapeOf({ oneOf: [tagged('a', 'x'), tagged('a', 'y')] }));
  assert.equal(alike.tag, undefined);
});

test('an object is in the branch that its tag names, or with no tag in the only one that takes it', () => {
  const [union] = unionsOf(shapeOf({ oneOf: [tagged('a', 'x'), tagged('b', 'y')] }));
  const indexOf = (json) => union.branches.indexOf(taggedBranch(union, 'kind', json));
  assert.deepEqual(
    [{ kind: 'b', x: '' }, { y: '' }, { kind: 'c' }, {}].map(indexOf),
    [1, 1, -1, -1],
  );
});

test('a value opens the branch that takes it, or else the one that has fields for it', () => {
  const closed = (key) => object({ [key]: text }, { additionalProperties: false });
  const anyOf = [text, closed('a'), closed('b')];
  const [{ branches }] = unionsOf(shapeOf({ anyOf }));
  const indexOf = (json, preferred) => branches.indexOf(bestBranch(branches, json, preferred));
  assert.deepEqual([indexOf('x'), indexOf({ b: 'x' }), indexOf({ a: 'x', c: 1 })], [0, 2, 1]);
  assert.deepEqual([indexOf({}, branches[2]), indexOf({ a: 'x' }, branches[2])], [2, 1]);
});
