import assert from 'node:assert/strict';
import { test } from 'node:test';
import { CEILINGS, measureSizes } from '../../scripts/lib/sizes.js';

const sizes = await measureSizes();

test('a label, bundled alone, has no lit-html', () => {
  assert.equal(sizes.label.hasLitHtml, false);
});

for (const [id, { title, bytes }] of Object.entries(CEILINGS)) {
  test(`${title} is within its ceiling of ${bytes / 1000} kB`, () => {
    assert.ok(sizes[id].gzip <= bytes, `It is ${sizes[id].gzip} bytes.`);
  });
}
