import { readFileSync } from 'node:fs';
import os from 'node:os';
import { CEILINGS } from '../../scripts/lib/sizes.js';
import { targets } from '../targets.js';
import { table } from './markdown.js';

const number = (value) =>
  value.toLocaleString(
    'en',
    value < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 },
  );

function peerVersions() {
  const { packages } = JSON.parse(readFileSync(new URL('../package-lock.json', import.meta.url)));
  return Object.keys(packages[''].dependencies)
    .map((name) => `${name} ${packages[`node_modules/${name}`].version}`)
    .join(', ');
}

export function describeRun(browser, samples) {
  const memory = (os.totalmem() / 2 ** 30).toFixed(0);
  return [
    '# Benchmark\n',
    `- Browser: Chromium ${browser.version()}, headless`,
    `- Hardware: ${os.cpus()[0]?.model}, ${os.availableParallelism()} cores, ${memory} GiB`,
    `- System: ${os.type()} ${os.arch()}, load ${os.loadavg()[0].toFixed(1)} at the start`,
    `- Peers: ${peerVersions()}`,
    `- Samples for each median: ${samples}`,
  ].join('\n');
}

export function figuresTable({ name, title, columns, cases, more }, results) {
  const rows = cases.map((each) => [
    each.title,
    ...Object.keys(columns).map((metric) =>
      results[each.id][metric] === undefined ? '' : number(results[each.id][metric]),
    ),
  ]);
  const own = `## ${title}\n\n${table([name, ...Object.values(columns)], rows)}`;
  return more ? `${own}\n\n${figuresTable({ name, cases, ...more }, results)}` : own;
}

export function sizesTable(sizes) {
  const { label, field, form } = sizes;
  const rows = [
    ['`bound-elements/label` bundled alone', number(label.gzip)],
    ['`bound-elements/text-field` bundled alone', number(field.gzip)],
    ['`bound-elements/form` bundled alone', number(form.gzip)],
    ...Object.entries(CEILINGS).map(([id, { title }]) => [title, number(sizes[id].gzip)]),
  ];
  return `## Sizes\n\n${table(['file', 'gzip, bytes'], rows)}`;
}

function judge({ value, meets, show, needs = [] }, results) {
  const measured = value(results);
  if (Number.isNaN(measured)) return ['', 'not measured'];
  if (!meets(measured)) return [show(measured), '**missed**'];
  // A peer that was left out might have been the best.
  return [show(measured), needs.every((peer) => peer in results) ? 'met' : 'needs every peer'];
}

export function targetsTable(results) {
  const rows = targets
    .filter(({ suite }) => suite in results)
    .map((target) => [target.title, target.goal, ...judge(target, results[target.suite])]);
  return `## Targets\n\n${table(['measure', 'target', 'measured', 'result'], rows)}`;
}
