import assert from 'node:assert/strict';
import { test } from 'node:test';
import { observable } from '../../src/models/index.js';
import { presentKeys, toJson } from '../../src/schema/json.js';
import { issuesOf, number, object, ref, text } from './read.js';

/** A schema, a value that it forbids, and each issue that it has. */
const CASES = {
  'missing keys': [
    { required: ['a', 'b', 'c'] },
    { b: 1 },
    ['a', 'schemaRequired'],
    ['c', 'schemaRequired'],
  ],
  'a limit behind a reference, in a row': [
    { items: object({ a: ref('a') }), $defs: { a: { minimum: 3 } } },
    [{ a: 3 }, { a: 2 }],
    ['1.a', 'schemaAtLeast', 3],
  ],
  'a key that is spelled like a keyword': [
    object({ contains: { maximum: 1 } }),
    { contains: 2 },
    ['contains', 'schemaAtMost', 1],
  ],
  'a key that a pointer escapes': [
    { additionalProperties: text },
    { 'a/b~%': 1 },
    ['a/b~%', 'schemaInvalid'],
  ],
  'a forbidden key': [{ additionalProperties: false }, { a: 1 }, ['a', 'schemaForbidden']],
  'a bad name': [{ propertyNames: { maxLength: 1 } }, { a: 1, bc: 1 }, ['bc', 'schemaBadName']],
  'too few keys': [{ minProperties: 1 }, {}, ['', 'schemaTooFew', 1]],
  'a repeated item': [
    { uniqueItems: true },
    [{ a: 1, b: 2 }, 1, { b: 2, a: 1 }],
    ['2', 'schemaRepeated'],
  ],
  'a list that lacks an item': [{ contains: { const: 1 } }, [2, 3], ['', 'schemaContains']],
  'an empty text that is too short': [{ minLength: 2 }, '', ['', 'schemaRequired']],
  'a fraction': [{ type: 'integer' }, 1.5, ['', 'schemaWholeNumber']],
  'another value than the constant': [{ const: 'a' }, 'b', ['', 'schemaExactly', '"a"']],
  'a consent that is not given': [{ const: true }, false, ['', 'schemaRequired']],
  'a pattern with an example': [
    { pattern: '^a', examples: ['abc'] },
    'b',
    ['', 'schemaExample', 'abc'],
  ],
  'a day that no month has': [{ format: 'date' }, '2023-02-29', ['', 'wrongType', '"2023-02-29"']],
  'the consequence of a condition': [
    { if: { required: ['a'] }, then: { required: ['b'] } },
    { a: 1 },
    ['b', 'schemaRequired'],
  ],
  'two branches of a oneOf': [
    { oneOf: [{ minimum: 1 }, { maximum: 9 }] },
    5,
    ['', 'schemaAmbiguous'],
  ],
  'the nearest branch of a union': [
    { anyOf: [{ ...text, minLength: 2 }, object({ a: number })] },
    'x',
    ['', 'tooShort', 2],
  ],
  'a union of constants': [{ anyOf: [{ const: 1 }, { const: 2 }] }, 3, ['', 'schemaChoose']],
  'a union that asks for one of several keys': [
    { anyOf: [{ required: ['a'] }, { required: ['b'] }] },
    {},
    ['a', 'schemaAnyRequired'],
  ],
};

for (const [name, [schema, json, ...issues]] of Object.entries(CASES)) {
  test(`an issue says where and what: ${name}`, () => {
    assert.deepEqual(issuesOf(schema, json), issues);
  });
}

test('a model is checked as the JSON that a server would get', () => {
  const model = observable({ at: new Date(0), gone: undefined, list: [undefined] });
  assert.deepEqual(toJson(model), { at: '1970-01-01T00:00:00.000Z', list: [null] });
  assert.deepEqual(presentKeys(model), ['at', 'list']);
});
