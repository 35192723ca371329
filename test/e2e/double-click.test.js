import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { launch, serve } from '../support/e2e.js';
import { htmlPage } from '../support/form-page.js';
import { visit } from '../support/visit.js';

const NEXT = '<button data-bound-action="next">Next</button>';
const PAGE = htmlPage(`<bound-form><form><bound-steps>
  <div data-step="One">${NEXT}</div><div data-step="Two">${NEXT}</div>
  <div data-step="Three"><button>Order</button></div></bound-steps></form></bound-form>
  <script>orders = 0; addEventListener('bound-submit', () => orders++)</script>`);

let browser, server;
before(async () => ([browser, server] = await Promise.all([launch(), serve({ '/': PAGE })])));
after(() => Promise.all([browser.close(), server.close()]));

test('a double or triple click on Next moves one step, and presses nothing else', async (t) => {
  const page = await visit(t, browser, server.url);
  const state = () =>
    page.evaluate(() => [document.querySelector('bound-steps').step, window.orders]);
  await page.getByRole('button', { name: 'Next' }).click({ clickCount: 3 });
  assert.deepEqual(await state(), [1, 0]);
  await page.getByRole('button', { name: 'Next' }).dblclick();
  assert.deepEqual(await state(), [2, 0]);
  await page.getByRole('button', { name: 'Order' }).click();
  assert.deepEqual(await state(), [2, 1]);
});
