import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { CEILINGS, measureSizes } from '../../scripts/lib/sizes.js';

const sizes = await measureSizes();

test('a label, bundled alone, has no lit-html', () => {
  assert.equal(sizes.label.hasLitHtml, false);
});

const manual = readFileSync(new URL('../../docs/performance.md', import.meta.url), 'utf8');

/** The bytes that the manual owns up to, where its table says that a ceiling is missed. */
function admitted(title) {
  const cells = manual
    .split('\n')
    .map((line) => line.split('|').map((cell) => cell.trim()))
    .find((row) => row[1] === title && row[4] === 'missed');
  return cells && parseFloat(cells[2]) * 1000;
}

for (const [id, { title, bytes }] of Object.entries(CEILINGS)) {
  const missed = admitted(title);
  const { gzip } = sizes[id];
  if (missed) {
    test(`${title} misses its ceiling of ${bytes / 1000} kB by no more than the manual says`, () => {
      assert.ok(gzip <= missed, `It has grown to ${gzip} bytes. Remove code.`);
      assert.ok(gzip > bytes, `It is ${gzip} bytes, so the manual must no longer say "missed".`);
    });
  } else {
    test(`${title} is within its ceiling of ${bytes / 1000} kB`, () => {
      assert.ok(gzip <= bytes, `It is ${gzip} bytes.`);
    });
  }
}
