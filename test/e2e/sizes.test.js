import assert from 'node:assert/strict';
import { test } from 'node:test';
import { measureSizes } from '../../scripts/lib/sizes.js';

const { label, bundle } = await measureSizes();

test('a label, bundled alone, is at most 11 kB gzip and has no lit-html', () => {
  assert.ok(label.gzip <= 11_000, `It is ${label.gzip} bytes.`);
  assert.equal(label.hasLitHtml, false);
});

// The target is 40 kB and is missed; see docs/performance.md. This only stops further growth.
test('the single-file bundle grows no further from its target', () => {
  assert.ok(bundle.gzip <= 61_000, `It is ${bundle.gzip} bytes.`);
});
