import { SourceMap } from 'node:module';
import { table } from './markdown.js';
import { takeSample } from './sample.js';
import { openSite } from './site.js';

const TOP = 20;

/** The file and line that a function of the bundle came from. */
function origin(map, { lineNumber, columnNumber }) {
  const { originalSource = '', originalLine = 0 } = map.findEntry(lineNumber, columnNumber);
  return `${originalSource.replace(/^.*node_modules\/|^(\.\.\/)+/, '')}:${originalLine + 1}`;
}

/** Adds the self time of the contender's functions, the built-ins they call, and the collector. */
function addSelfTimes(totals, { nodes, samples, timeDeltas }, map) {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const names = new Map();
  const visit = ({ id, callFrame, children = [] }, inside) => {
    const { functionName, url } = callFrame;
    const own = url.endsWith('/contender.js');
    const name = `\`${functionName || '(anonymous)'}\``;
    if (own) names.set(id, `${name} ${origin(map, callFrame)}`);
    else if (inside || functionName === '(garbage collector)') names.set(id, name);
    for (const child of children) visit(byId.get(child), inside || own);
  };
  visit(nodes[0], false);
  for (const [at, id] of samples.entries()) {
    const name = names.get(id);
    if (name) totals.set(name, (totals.get(name) ?? 0) + (timeDeltas[at + 1] ?? 0) / 1000);
  }
}

function topFunctions(totals, samples) {
  const sum = [...totals.values()].reduce((a, b) => a + b, 0);
  const rows = [...totals]
    .sort((a, b) => b[1] - a[1])
    .slice(0, TOP)
    .map(([name, ms]) => [name, (ms / samples).toFixed(1), `${((100 * ms) / sum).toFixed(1)}%`]);
  return table(['function', 'self ms', 'share'], rows);
}

/** Resolves to Markdown: the top functions by self time, for each step of each case. */
export async function profileSuite(browser, { name, cases }, samples) {
  const site = await openSite(cases, { minify: false });
  const sections = [];
  try {
    for (const each of cases) {
      const map = new SourceMap(site.sourceMapOf(each));
      const steps = {};
      const record = async (step, run, session) => {
        await session.send('Profiler.enable');
        await session.send('Profiler.setSamplingInterval', { interval: 200 });
        await session.send('Profiler.start');
        await run();
        const { profile } = await session.send('Profiler.stop');
        addSelfTimes((steps[step] ??= new Map()), profile, map);
      };
      for (let round = 0; round < samples; round++) await takeSample(browser, site, each, record);
      for (const [step, totals] of Object.entries(steps)) {
        // Counting is no cost of the product's.
        if (step === 'count') continue;
        sections.push(`## ${name}, ${each.title}, ${step}`, topFunctions(totals, samples));
      }
    }
  } finally {
    await site.close();
  }
  return sections.join('\n\n');
}
