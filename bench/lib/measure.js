import { medians } from '../page/statistics.js';
import { takeSample } from './sample.js';
import { openSite } from './site.js';

/** Resolves to the median of each figure, by the id of its case. */
export async function measureSuite(browser, { name, cases }, samples) {
  const site = await openSite(cases, { minify: true });
  const taken = new Map(cases.map((each) => [each, []]));
  try {
    for (let round = 0; round < samples; round++) {
      console.error(`${name}: sample ${round + 1} of ${samples}`);
      // Each round starts one case later, so that none always has the same place.
      for (const at of cases.keys()) {
        const each = cases[(at + round) % cases.length];
        taken.get(each).push(await takeSample(browser, site, each));
      }
    }
  } finally {
    await site.close();
  }
  return Object.fromEntries([...taken].map(([{ id }, figures]) => [id, medians(figures)]));
}
