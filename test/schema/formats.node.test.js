import assert from 'node:assert/strict';
import { test } from 'node:test';
import { runInNewContext } from 'node:vm';
import { format as checks } from '@cfworker/json-schema';
import { accepted, issuesOf, object, ref, shapeOf, text } from './read.js';

/** For each format, texts that it takes and texts that it refuses. */
const FORMATS = {
  url: [
    [
      'http://localhost:8080/a?b#c',
      'http://192.168.1.20/hook',
      'https://[::1]/',
      'ftp://bücher.example',
    ],
    [
      'example.com',
      'http:example.com',
      'http:///a',
      'http://a b',
      'http://a:99999',
      'javascript:go()',
    ],
  ],
  email: [['ada@example.com'], ['ada@example', 'ada.lovelace@example', 'åda@example.com']],
  'idn-email': [
    ['åda@bücher.example', 'ada@example.com'],
    ['no address', 'å@bücher.example/a'],
  ],
  'idn-hostname': [
    ['bücher.example', 'localhost'],
    ['bücher.example:80', 'a b', '-a.example'],
  ],
  iri: [['https://example.com/größe'], ['größe', 'https://example.com/a b']],
  'iri-reference': [['größe#ü'], ['a b']],
  ipv4: [['10.0.0.1'], ['010.0.0.1', '10.1', '256.0.0.1']],
  duration: [
    ['PT1H30S', 'P2W'],
    ['P', 'P1DT', '1H'],
  ],
  constructor: [['anything'], []],
};

for (const [format, [good, bad]] of Object.entries(FORMATS)) {
  test(`the format ${format} takes what servers take`, () => {
    assert.deepEqual(accepted({ ...text, format }, [...good, ...bad]), good);
  });
}

const STARTS = ['', 'https://', 'https://a/', 'a:', 'a@', '"', '{', '#/', '0/', 'P', '00:00:00.'];
const RUNS = [
  'a',
  '1',
  'é',
  'a.',
  'a-',
  'a:',
  'a@',
  '/',
  '/a',
  '%41',
  '1:',
  '\\a',
  '{a}',
  'a,',
  '~0',
];

for (const format of new Set([...Object.keys(checks), ...Object.keys(FORMATS)])) {
  test(`the check of the format ${format} comes to an end on text that nearly fits`, () => {
    const shape = shapeOf({ ...text, format });
    const texts = STARTS.flatMap((start) =>
      RUNS.flatMap((run) => [40, 2000].map((count) => `${start}${run.repeat(count)} ~`)),
    );
    // A pattern that doubles its work with each letter would need years for these.
    const verdicts = runInNewContext(
      'texts.map((each) => shape.accepts(each))',
      { texts, shape },
      { timeout: 60_000 },
    );
    assert.equal(verdicts.length, texts.length);
  });
}

test('the validator that a page shares with us keeps its own checks', () => {
  shapeOf({ ...text, format: 'email' });
  assert.equal(checks.email('ada@example'), true);
});

test('lengths count characters', () => {
  const texts = ['🙂', '🙂🙂', 'ab', '🙂🙂🙂'];
  assert.deepEqual(accepted({ ...text, minLength: 2, maxLength: 2 }, texts), ['🙂🙂', 'ab']);
});

test('a rule beside a $ref counts only after draft 7', () => {
  const schema = { ...ref('text'), maxLength: 2, $defs: { text } };
  const $schema = 'http://json-schema.org/draft-07/schema#';
  assert.deepEqual(accepted(schema, ['abc', 1]), []);
  assert.deepEqual(accepted({ ...schema, $schema }, ['abc', 1]), ['abc']);
});

test('a repeated item is found whatever the order of its keys', () => {
  const list = [{ a: 1, b: 2 }, '1', 1, { b: 2, a: 1 }];
  assert.deepEqual(issuesOf(object({ list: { uniqueItems: true } }), { list }), [
    ['list.3', 'schemaRepeated'],
  ]);
});
