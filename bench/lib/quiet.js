import { setTimeout as pause } from 'node:timers/promises';

const WINDOW_MS = 100;
const QUIET_WINDOWS = 2;
/** The share of one core under which the browser counts as idle. */
const IDLE = 0.15;
const PATIENCE_MS = 10_000;

/**
 * Resolves once all of the browser's processes are idle. For half a second after it opens a page it
 * keeps more than a core busy, which on a small machine nearly doubles any time taken meanwhile.
 */
export async function untilQuiet(browser) {
  const session = await browser.newBrowserCDPSession();
  const busyMs = async () => {
    const { processInfo } = await session.send('SystemInfo.getProcessInfo');
    return processInfo.reduce((sum, { cpuTime }) => sum + cpuTime * 1000, 0);
  };
  try {
    let before = await busyMs();
    for (let quiet = 0, waited = 0; quiet < QUIET_WINDOWS; waited += WINDOW_MS) {
      if (waited > PATIENCE_MS) throw new Error('The browser never went idle. Run it again.');
      await pause(WINDOW_MS);
      const now = await busyMs();
      // The sum falls when a process ends.
      quiet = Math.abs(now - before) < IDLE * WINDOW_MS ? quiet + 1 : 0;
      before = now;
    }
  } finally {
    await session.detach();
  }
}
