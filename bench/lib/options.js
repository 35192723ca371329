import { parseArgs } from 'node:util';
import { CHECK, NAMES, PRODUCT, SIZES, suites } from '../suites.js';

const suiteNames = [...suites.map(({ name }) => name), CHECK, SIZES];
const contenders = Object.keys(NAMES);

const usage = `Usage: npm run bench -- [suite...] [--samples N] [--only a,b] [--profile]
Suites: ${suiteNames.join(', ')}
Contenders: ${contenders.join(', ')}`;

function assertKnown(kind, names, known) {
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new Error(`There is no ${kind} "${unknown}".`);
}

function parse(args) {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      samples: { type: 'string' },
      only: { type: 'string' },
      profile: { type: 'boolean' },
    },
  });
  const { profile } = values;
  const names = positionals.length ? positionals : suiteNames;
  const only = values.only?.split(',') ?? contenders;
  const samples = Number(values.samples ?? (profile ? 1 : 5));
  assertKnown('suite', names, suiteNames);
  assertKnown('contender', only, contenders);
  if (!Number.isInteger(samples) || samples < 1) {
    throw new Error('--samples needs a whole number, 1 or more.');
  }

  const runs = ({ contender }) => only.includes(contender) && (!profile || contender === PRODUCT);
  const chosen = suites
    .filter(({ name }) => names.includes(name))
    .map((suite) => ({ ...suite, cases: suite.cases.filter(runs) }))
    .filter(({ cases }) => cases.length);
  const [check, sizes] = [CHECK, SIZES].map(
    (name) => names.includes(name) && only.includes(PRODUCT) && !profile,
  );
  if (!chosen.length && !check && !sizes) throw new Error('These options leave nothing to run.');
  return { suites: chosen, check, sizes, samples, profile };
}

/** What the command line asks for. A mistake ends the process with the usage. */
export function readOptions(args) {
  try {
    return parse(args);
  } catch (error) {
    console.error(`${error.message}\n\n${usage}`);
    process.exit(2);
  }
}
