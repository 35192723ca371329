import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { launch, serve } from '../support/e2e.js';

const page = `<!doctype html><html lang="en"><title>Profile</title>
<script type="module" src="/dist/bound-elements.js"></script>
<bound-form id="profile" store="local:profile">
  <form>
    <bound-text-field name="name" label="Name" required></bound-text-field>
    <label>City <input name="address.city"></label>
  </form>
  <p>Hello, <bound-label path="name" fallback="stranger"></bound-label></p>
</bound-form>
<bound-status-bar for="profile"></bound-status-bar>`;

let browser, server;
before(async () => ([browser, server] = await Promise.all([launch(), serve({ '/': page })])));
after(() => Promise.all([browser.close(), server.close()]));

test('the label follows the typing, the bar says saved, and a reload and a second tab have it', async () => {
  const context = await browser.newContext();
  context.setDefaultTimeout(5000);
  const problems = [];
  context.on('console', (message) => problems.push(message.text()));
  context.on('weberror', (error) => problems.push(error.error().message));
  const [first, second] = [await context.newPage(), await context.newPage()];
  for (const tab of [second, first]) await tab.goto(server.url);
  await first.getByText('Hello, stranger').waitFor();
  assert.equal(await first.getByText('Saved').count(), 0);

  await first.getByLabel('Name').pressSequentially('Ada');
  await first.getByLabel('City').pressSequentially('London');
  await first.getByText('Hello, Ada').waitFor();
  await first.getByText('Saved').waitFor();
  await second.getByText('Hello, Ada').waitFor();

  await first.reload();
  await first.getByText('Hello, Ada').waitFor();
  for (const tab of [first, second]) {
    assert.equal(await tab.getByLabel('Name').inputValue(), 'Ada');
    assert.equal(await tab.getByLabel('City').inputValue(), 'London');
  }
  assert.deepEqual(problems, []);
});
