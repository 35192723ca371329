import assert from 'node:assert/strict';
import { test } from 'node:test';
import { z } from 'zod';
import { readSchema } from '../../src/schema/read-schema.js';
import { accepted, number, object, shapeOf, text } from './read.js';

/** A schema in another dialect, the values that it takes, and those that it refuses. */
const DIALECTS = {
  "draft 4's exclusive limits": [
    { minimum: 1, exclusiveMinimum: true, maximum: 5, exclusiveMaximum: false },
    [2, 5],
    [1, 6],
  ],
  'a tuple in items': [{ items: [text], additionalItems: number }, [['a', 1]], [[1], ['a', 'b']]],
  'dependencies on keys and on schemas': [
    { dependencies: { a: ['b'], c: object({ d: text }) } },
    [{ a: 1, b: 1 }, { d: 1 }, 'no object'],
    [{ a: 1 }, { c: 1, d: 1 }],
  ],
  'dependentRequired and dependentSchemas': [
    { dependentRequired: { a: ['b'] }, dependentSchemas: { c: { required: ['d'] } } },
    [{}, { c: 1, d: 1 }],
    [{ a: 1 }, { c: 1 }],
  ],
  'a const beside an enum': [{ const: 1, enum: [2] }, [], [1, 2]],
  "draft 3's required and any": [{ type: 'any', required: true }, [1, 'a', {}], []],
  "OpenAPI's nullable type": [{ ...text, nullable: true }, ['a', null], [1]],
  "OpenAPI's nullable reference": [
    { $ref: '#/$defs/a', nullable: true, $defs: { a: text } },
    ['a', null],
    [1],
  ],
  "OpenAPI's int32": [{ format: 'int32' }, [2 ** 31 - 1, -(2 ** 31)], [2 ** 31]],
  "Python's patterns": [{ pattern: '\\A(?P<n>[\\w\\_]+)\\-1\\Z' }, ['b_-1'], ['b-2', ' b-1']],
  'true and false as schemas': [object({ a: true, b: false }), [{ a: 1 }], [{ b: 1 }]],
};

for (const [name, [schema, good, bad]] of Object.entries(DIALECTS)) {
  test(`a schema is read with ${name}`, () => {
    assert.deepEqual(accepted(schema, [...good, ...bad]), good);
  });
}

test('reading leaves the given schema as it was', () => {
  const schema = object({ a: { const: 1, nullable: true }, b: { $ref: '#', items: [text] } });
  const before = structuredClone(schema);
  readSchema(schema);
  assert.deepEqual(schema, before);
});

test('a schema object that holds itself is read once', () => {
  const node = object({ name: text });
  node.properties.next = node;
  const chain = (name) => ({ next: { next: { name } } });
  assert.deepEqual(accepted(node, [chain('a'), chain(1)]), [chain('a')]);
});

test('a malformed keyword is named, and the keywords beside it are still checked', () => {
  const shape = shapeOf(
    object({ a: { type: 'strng' }, b: { ...text, pattern: '(' }, c: 5, d: { title: 1 } }),
  );
  assert.deepEqual(
    [...shape.keys].map((key) => shape.property(key).get('unreadable')),
    ['type strng', 'pattern (', '5 is no schema', undefined],
  );
  assert.deepEqual([shape.accepts({ a: 1, b: 'x' }), shape.accepts({ b: 1 })], [true, false]);
});

test('what is no schema is refused with the reason', () => {
  assert.throws(() => readSchema([text]), /must be an object/);
  assert.throws(() => readSchema({ name: 'Ada' }), /no keyword of JSON Schema/);
  assert.throws(() => readSchema(z.object({})), /z\.toJSONSchema/);
});
