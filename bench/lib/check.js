// The suite that times bound-check. Each sample is a whole process, as a user runs it.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from '../../scripts/lib/project.js';
import { median } from '../page/statistics.js';
import { CHECK } from '../suites.js';

const APP = 'demo/stockroom';
const COMMAND = join(root, 'dist/check/cli.js');
const TSC = join(root, 'node_modules/typescript/bin/tsc');

/** Pages that each have a script and a model of their own. */
function writePages(folder, count) {
  const page = readFileSync(join(root, 'demo/examples/todomvc.html'), 'utf8');
  mkdirSync(folder);
  for (let at = 0; at < count; at++)
    writeFileSync(join(folder, `${at}.html`), page.replaceAll(/\bTodo\b/g, `Todo${at}`));
  return folder;
}

/** The app as a user has it: with the built package, whose sources tsc then need not check. */
function writeConfig(folder) {
  const compilerOptions = {
    paths: { 'bound-elements': [join(root, 'dist/index.d.ts')] },
    typeRoots: [join(root, 'node_modules')],
  };
  const path = join(folder, 'tsconfig.json');
  writeFileSync(
    path,
    JSON.stringify({ extends: join(root, APP, 'tsconfig.json'), compilerOptions }),
  );
  return path;
}

function time(args) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: root });
  if (status !== 0) throw new Error(`${args.join(' ')} failed:\n${stdout}${stderr}`);
  return performance.now() - start;
}

/** Returns the suite and its results, as the report takes them. */
export function measureCheck(samples) {
  const folder = mkdtempSync(join(tmpdir(), 'bound-check-bench-'));
  try {
    const cases = [
      { id: 'check', title: `bound-check on ${APP}`, args: [COMMAND, APP] },
      {
        id: 'tsc',
        title: 'tsc --noEmit on it',
        args: [TSC, '--noEmit', '-p', writeConfig(folder)],
      },
      ...[10, 100].map((count) => ({
        id: `pages ${count}`,
        title: `pages: ${count}`,
        args: [COMMAND, writePages(join(folder, `${count}`), count)],
      })),
    ];
    const rounds = Array.from({ length: samples }, () => cases.map(({ args }) => time(args)));
    return {
      suite: { name: CHECK, title: 'Checking HTML', columns: { time: 'wall time, ms' }, cases },
      results: Object.fromEntries(
        cases.map(({ id }, at) => [id, { time: median(rounds.map((round) => round[at])) }]),
      ),
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
