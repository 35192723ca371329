import { untilQuiet } from './quiet.js';

/** Runs in the page. A driver returns its steps by name, and each step resolves to its figures. */
async function load({ driver, work }) {
  if (!crossOriginIsolated) throw new Error('The page is not isolated, so its timer is coarse.');
  const { default: drive } = await import(`/bench/page/${driver}.js`);
  const contender = await import(new URL('contender.js', location.href).href);
  window.steps = drive(contender, document.getElementById('stage'), work);
  return work.steps ?? Object.keys(window.steps);
}

async function settledHeap(session) {
  // What one collection frees on the DOM's side can hold script objects until the next.
  for (let pass = 0; pass < 2; pass++) await session.send('HeapProfiler.collectGarbage');
  return (await session.send('Runtime.getHeapUsage')).usedSize;
}

/**
 * Runs a case once, in a fresh page with empty storage, and resolves to its figures.
 * `around(step, run, session)` may wrap each step.
 */
export async function takeSample(browser, site, each, around = (step, run) => run()) {
  const context = await browser.newContext();
  try {
    const page = await context.newPage();
    const session = await context.newCDPSession(page);
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    await page.goto(site.urlOf(each));
    const steps = await page.evaluate(load, each);

    const figures = {};
    for (const step of steps) {
      // This also spares each step the garbage of the one before.
      const before = await settledHeap(session);
      await untilQuiet(browser);
      const run = () => page.evaluate((name) => window.steps[name](), step);
      Object.assign(figures, await around(step, run, session));
      if (step === 'mount') {
        figures.heap = (await settledHeap(session)) - before;
        figures.heapEach = figures.heap / each.work.size;
      }
    }
    if (errors.length) throw new Error(errors[0]);
    return figures;
  } catch (cause) {
    throw new Error(`The sample of "${each.title}" (${each.driver}) failed.`, { cause });
  } finally {
    await context.close();
  }
}
