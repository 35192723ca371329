import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { deflateSync } from 'node:zlib';
import { shows, usePlayground } from '../support/playground.js';

const visit = usePlayground();

const axe = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
const ids = readdirSync(new URL('../../demo/examples', import.meta.url))
  .filter((name) => name.endsWith('.html'))
  .map((name) => name.replace('.html', ''));

async function violations(page) {
  for (const frame of page.frames()) {
    if (!(await frame.evaluate(() => 'axe' in window))) await frame.evaluate(axe);
  }
  const found = await page.evaluate(async () => (await window.axe.run()).violations);
  return found.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`));
}

async function linkTo(t, source) {
  const { page, write, press } = await visit(t);
  await write(source);
  await press('Share');
  await page.getByRole('dialog').waitFor();
  return page.getByLabel('Link', { exact: true }).inputValue();
}

test('an edit runs, outlives a reload and a visit to another example, and can be reverted', async (t) => {
  const { page, result, write, press, problems } = await visit(t);
  await write('<p>Mine</p>');
  await page.reload();
  await shows(result, 'Mine');
  await page.getByRole('link', { name: 'Checkout' }).click();
  await shows(result, 'Total');
  await page.goBack();
  await shows(result, 'Mine');

  await press('Revert');
  await shows(result, 'Hello, stranger');
  await press('Undo');
  await shows(result, 'Mine');
  assert.deepEqual(problems, []);
});

test('errors, rejections, failed loads and the library’s warnings show, until they are mended', async (t) => {
  const { page, log, result, write, press } = await visit(t);
  await write(`<bound-label model="nobody" path="x"></bound-label>
<script type="module">import { observable } from 'bound-elements';
missing(observable);</script>
<script>Promise.reject(new Error('Refused'))</script><script src="absent.js"></script>`);
  await shows(log, 'ReferenceError: missing is not defined');
  await shows(log, 'Unhandled rejection: Error: Refused');
  await shows(log, 'Could not load absent.js');
  await shows(log, 'No model is named "nobody"');
  assert.deepEqual(await violations(page), []);
  await press('Line 3');
  assert.match(await page.evaluate(() => getSelection().toString()), /^missing\(/);

  await write('<script>let = = 1</script>');
  await shows(log, 'SyntaxError');
  await write('<p>Mended</p>');
  await shows(result, 'Mended');
  assert.equal(await log.getByRole('listitem').count(), 0);
});

test('shared code runs only after the visitor agrees, and leaves their own edits alone', async (t) => {
  const link = await linkTo(t, '<p>Grüße 🌍</p><script>localStorage.ran = "yes"</script>');
  const { page, editor, result, write, press } = await visit(t);
  await write('<p>Mine</p>');
  await page.goto(link);
  await shows(page, 'Run the code from this link?');
  await page.reload();
  await shows(editor, 'Grüße 🌍');
  await editor.press('x');
  await editor.press('ControlOrMeta+Enter');
  await page.getByLabel('Two tabs').check();
  assert.equal(page.frames().length, 1);
  assert.equal(await page.evaluate(() => localStorage.ran), undefined);
  assert.deepEqual(await violations(page), []);

  await press('Run this code');
  await shows(result, 'Grüße 🌍');
  await page.waitForFunction(() => localStorage.ran === 'yes');
  await page.reload();
  await shows(result, 'Grüße 🌍');
  await page.getByRole('link', { name: 'A form that remembers' }).click();
  await shows(result, 'Mine');
});

test('a link that was cut short, or inflates too far, says that it cannot be read', async (t) => {
  const cut = (await linkTo(t, '<p>Something worth sharing</p>')).slice(0, -8);
  const huge = `#code=${deflateSync('x'.repeat(2e6)).toString('base64url')}`;
  for (const address of [cut, huge]) {
    const { page } = await visit(t, address);
    await shows(page, 'This link cannot be read');
    assert.equal(page.frames().length, 1);
  }
});

test('an unedited example is shared by its name, and the link is copied', async (t) => {
  const permissions = ['clipboard-read', 'clipboard-write'];
  const { page, result, press } = await visit(t, '#undo', { permissions });
  await shows(result, 'Trip to');
  await press('Share');
  await page.getByRole('dialog').waitFor();
  assert.deepEqual(await violations(page), []);
  await press('Copy link');
  await shows(page, 'Link copied.');
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), page.url());
});

test('a draft whose last run never finished waits before it runs again', async (t) => {
  const { page, write } = await visit(t);
  // A parser that waits for ever is a hang that the test can leave.
  await page.route('**/never.js', () => undefined);
  await write('<script src="never.js"></script>');
  await page.waitForRequest('**/never.js');
  const storageState = await page.context().storageState();

  const next = await visit(t, '', { storageState });
  await shows(next.page, 'The last run never finished');
  assert.equal(next.page.frames().length, 1);
  await next.write('<p>Mended</p>');
  await next.press('Run again');
  await shows(next.result, 'Mended');
});

test('the switches reach the playground and the running example, and are remembered', async (t) => {
  const { page, result } = await visit(t, '#checkout');
  const looks = (place) =>
    place.locator('html').evaluate((root) => [root.dir, getComputedStyle(root).color]);
  await shows(result, '€51.00');
  await page.getByLabel('Theme').selectOption('dark');
  await page.getByLabel('Language').selectOption('de');
  await page.getByLabel('Right to left').check();
  await result.getByLabel('Quantity').first().fill('3');
  await shows(result, 'Gespeichert');

  await page.reload();
  await shows(result, /59,50\s€/);
  for (const place of [page, result]) {
    assert.deepEqual(await looks(place), ['rtl', 'rgb(231, 233, 239)']);
  }
});

test('Clear empties the example’s store and restores its defaults', async (t) => {
  const { result, store, press } = await visit(t);
  await result.getByLabel('Name').fill('Ada');
  await shows(store, '"Ada"');
  await press('Clear');
  await shows(store, 'Nothing is stored yet.');
  assert.equal(await result.getByLabel('Name').inputValue(), '');
});

test('the keyboard reaches the example, the editor and the panes after it', async (t) => {
  const { page, result, editor, model } = await visit(t);
  const tab = async (times) => {
    for (let count = 0; count < times; count++) await page.keyboard.press('Tab');
  };
  const focused = (place) => place.evaluate((element) => element === document.activeElement);
  await shows(result, 'Hello, stranger');
  await tab(1);
  await page.keyboard.press('Enter');
  await tab(4);
  await page.keyboard.type('Ada');
  await shows(result, 'Hello, Ada');
  await tab(2);
  assert.ok(await focused(editor));
  await tab(1);
  assert.ok(await focused(model));
});

for (const [width, colorScheme, rtl] of [
  [1440, 'light', false],
  [360, 'dark', true],
]) {
  test(`at ${width} px in ${colorScheme}, every example fits and axe finds nothing`, async (t) => {
    const viewport = { width, height: 900 };
    const { page, result, problems } = await visit(t, '', { viewport, colorScheme });
    await page.getByLabel('Right to left').setChecked(rtl);
    for (const id of ids) {
      if (rtl) await page.getByLabel('Example', { exact: true }).selectOption(id);
      else await page.locator(`nav [href="#${id}"]`).click();
      await page.locator(`[href="#${id}"][aria-current]`).waitFor({ state: 'attached' });
      await result.locator('input, button').first().waitFor();
      await page.frames()[1].waitForLoadState();
      assert.deepEqual(await violations(page), [], id);
      const { height } = await page.locator('[title="Result"]').boundingBox();
      assert.ok(height > 80, `${id} has shrunk to ${height} px`);
      for (const frame of page.frames()) {
        const excess = await frame.evaluate(
          () => document.documentElement.scrollWidth - innerWidth,
        );
        assert.ok(excess <= 0, `${id} is ${excess} px too wide`);
      }
    }
    assert.deepEqual(problems, []);
  });
}
