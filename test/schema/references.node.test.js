import assert from 'node:assert/strict';
import { test } from 'node:test';
import { accepted, object, ref, shapeOf, text } from './read.js';

const small = { maximum: 1 };

const WAYS = {
  'a pointer': { $ref: '#/definitions/a', definitions: { a: small } },
  'an escaped pointer': { $ref: '#/$defs/a~1b~0c%20d', $defs: { 'a/b~c d': small } },
  'a pointer with a bare percent sign': { $ref: '#/$defs/100%', $defs: { '100%': small } },
  'a pointer into a list': { $ref: '#/$defs/a/anyOf/1', $defs: { a: { anyOf: [text, small] } } },
  'an anchor': { $ref: '#small', $defs: { a: { $anchor: 'small', ...small } } },
  "draft 4's id": { $ref: '#small', definitions: { a: { id: '#small', ...small } } },
  'a dynamic anchor': { $dynamicRef: '#a', $defs: { a: { $dynamicAnchor: 'a', ...small } } },
  'a URN': { $ref: 'urn:example:a', $defs: { a: { $id: 'urn:example:a', ...small } } },
  'the address of an embedded document': {
    $id: 'https://example.com/a.json',
    $ref: 'b.json#/$defs/c',
    $defs: { d: text, b: { $id: 'b.json', $defs: { c: ref('d'), d: small } } },
  },
};

for (const [way, schema] of Object.entries(WAYS)) {
  test(`a reference is followed by ${way}`, () => {
    assert.deepEqual(accepted(schema, [1, 2]), [1]);
  });
}

for (const $ref of ['other.json', '#/$defs/none', '#/toString', '#']) {
  test(`the reference ${$ref}, which leads to no other schema, is named and checks nothing`, () => {
    const shape = shapeOf({ $ref });
    assert.deepEqual([shape.get('unreadable'), shape.accepts(1)], [`$ref ${$ref}`, true]);
  });
}

test('a branch that cannot be read does not make every value of a oneOf ambiguous', () => {
  assert.deepEqual(accepted({ oneOf: [text, { $ref: 'other.json' }] }, ['a']), ['a']);
});

test('a discriminator gives each branch its tag, by its mapping or else by its name', () => {
  const schema = {
    oneOf: [ref('Cat'), ref('Dog')],
    discriminator: { propertyName: 'kind', mapping: { hound: '#/$defs/Dog' } },
    $defs: { Cat: object({}), Dog: object({}) },
  };
  const good = [{ kind: 'Cat' }, { kind: 'hound' }];
  assert.deepEqual(accepted(schema, [...good, { kind: 'Dog' }, {}]), good);
});

test('a base may list the subtypes that extend it', () => {
  const subtype = (key) => ({ allOf: [ref('Pet'), { required: [key] }] });
  const $defs = {
    Pet: { required: ['name'], oneOf: [ref('Cat'), ref('Dog')] },
    Cat: subtype('lives'),
    Dog: subtype('breed'),
  };
  const cat = { name: 'a', lives: 9 };
  assert.deepEqual(accepted({ ...ref('Pet'), $defs }, [cat, { lives: 9 }, { name: 'a' }]), [cat]);
});

test('references that multiply the work end a check with an error', () => {
  const level = (at) => ({ allOf: [ref(at + 1), ref(at + 1)] });
  const $defs = { ...Array.from({ length: 40 }, (_, at) => level(at)), 40: text };
  assert.throws(() => shapeOf({ ...ref(0), $defs }).accepts('a'), /too many steps/);
});
