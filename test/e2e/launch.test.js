import assert from 'node:assert/strict';
import { test } from 'node:test';
import { launch } from '../support/e2e.js';

test('our switch for Chromium’s features keeps off all that Playwright turns off', async (t) => {
  const browser = await launch();
  t.after(() => browser.close());
  const session = await browser.newBrowserCDPSession();
  const { commandLine } = await session.send('SystemInfo.getInfo');
  const lists = [...commandLine.matchAll(/--disable-features=(\S+)/g)].map(([, names]) =>
    names.split(','),
  );
  assert.ok(lists.length > 1, commandLine);
  assert.deepEqual(
    lists[0].filter((name) => !lists.at(-1).includes(name)),
    [],
  );
});
