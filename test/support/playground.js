import { after, before } from 'node:test';
import { buildPlayground, playgroundSite } from '../../scripts/lib/builds.js';
import { launch, serve } from './e2e.js';

/**
 * Serves the built site under a sub-path, for the calling test file. Returns the function
 * that opens it, at a fragment or a whole URL, for a visitor who has never been there.
 */
export function usePlayground() {
  let browser, server;

  before(async () => {
    // The runner has done this already for the files whose names start with "playground".
    await buildPlayground();
    [browser, server] = await Promise.all([launch(), serve({}, { root: playgroundSite.root })]);
  });

  after(() => Promise.all([browser?.close(), server?.close()]));

  return async function visit(t, address = '', options = {}) {
    const site = `${server.url}/${playgroundSite.path}/`;
    const context = await browser.newContext({
      viewport: { width: 1440, height: 900 },
      ...options,
    });
    t.after(() => context.close());
    context.setDefaultTimeout(15_000);
    const problems = [];
    context.on('weberror', (error) => problems.push(error.error().message));
    context.on('console', (message) => {
      if (['error', 'warning'].includes(message.type())) problems.push(message.text());
    });
    context.on('request', (request) => {
      if (!request.url().startsWith(site)) problems.push(`Asked for ${request.url()}`);
    });
    const page = await context.newPage();
    await page.goto(new URL(address, site).href);
    return { ...partsOf(page), problems };
  };
}

function partsOf(page) {
  const region = (name) => page.getByRole('region', { name, exact: true });
  const editor = page.getByRole('textbox', { name: 'Source code' });
  return {
    page,
    editor,
    result: page.frameLocator('[title="Result"]'),
    second: page.frameLocator('[title="Result, second tab"]'),
    model: region('Model'),
    changes: region('Changes'),
    store: region('Store'),
    log: page.getByRole('log'),
    press: (name) => page.getByRole('button', { name, exact: true }).click(),
    async write(source) {
      await editor.press('ControlOrMeta+a');
      await page.keyboard.insertText(source);
    },
  };
}

/** Waits until `text` shows in `place`, and fails the test if it never does. */
export const shows = (place, text) =>
  place.getByText(text).filter({ visible: true }).first().waitFor();
