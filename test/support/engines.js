// End-to-end tests that run in Chromium, Firefox and WebKit. A tab's methods are in engines/tab.js.
import { after, test } from 'node:test';
import { withConsoleRelay } from './engines/console-relay.js';
import { launchChromium, launchFirefox } from './engines/puppeteer.js';
import { Tab } from './engines/tab.js';
import { launchWebKit } from './engines/webkit.js';
import { serve } from './serve.js';

const launchers = { chromium: launchChromium, firefox: launchFirefox, webkit: launchWebKit };
const engines = process.env.TEST_ENGINES?.split(',') ?? Object.keys(launchers);

/** How often to try what may be a race. A page load costs several times more outside Chromium. */
export const roundsIn = (engine) => (engine === 'chromium' ? 20 : 4);

/**
 * Returns a `test(name, options?, run)` that runs once in each engine, with empty storage and a
 * server for `pages` and `/blank` (see serve.js). `run` is given:
 *
 * - `open(address)`, which loads a path of this server, or a whole URL, in a new tab;
 * - `logs`, the console messages and uncaught errors of all its tabs so far;
 * - `engine`, the engine's name, `url`, the server's, and `t`, Node's test context.
 *
 * Back loads the page anew, unless the test has the option `backForwardCache: true`.
 */
export function testInEngines(pages = {}, { headers, root } = {}) {
  const browsers = new Map();
  const site = { '/blank': '<!doctype html><title>Blank</title>', ...pages };
  // After `no-store`, browsers may neither keep a page for Back nor restore its controls.
  const serving = { headers: { 'cache-control': 'no-cache', ...headers }, root };

  after(async () => {
    // A launch that failed has failed its tests already.
    for (const { value } of await Promise.allSettled(browsers.values())) await value?.close();
  });

  function browserFor(engine, backForwardCache) {
    const key = `${engine} ${backForwardCache}`;
    if (!browsers.has(key)) browsers.set(key, launchers[engine]({ backForwardCache }));
    return browsers.get(key);
  }

  return function testInEach(name, ...rest) {
    const run = rest.pop();
    const { backForwardCache = false, timeout = 240_000 } = rest[0] ?? {};
    for (const engine of engines) {
      test(`${engine}: ${name}`, { timeout }, async (t) => {
        const logs = [];
        const log = (message) => logs.push(message);
        const browser = await browserFor(engine, backForwardCache);
        const profile = await browser.newProfile(log);
        t.after(() => profile.close());
        const server = await serve(
          engine === 'webkit' ? withConsoleRelay(site, log) : site,
          serving,
        );
        t.after(() => server.close());
        async function open(address) {
          const tab = new Tab(await profile.newPage(), server.url);
          await tab.goto(address);
          return tab;
        }
        await run({ open, logs, engine, url: server.url, t });
      });
    }
  };
}
