// Each runner is a process of its own, and hands its results back through a file.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  closeSync,
  existsSync,
  mkdtempSync,
  openSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from './project.js';

/**
 * For a runner's reporter, once it has seen every test. `results` has the counts `passed`, `failed`
 * and `skipped`, and `times`, the milliseconds of each file, if the runner had several.
 */
export function submitResults(results) {
  if (process.env.TEST_RESULTS) writeFileSync(process.env.TEST_RESULTS, JSON.stringify(results));
}

/**
 * Runs Node with `args`, which must start a runner whose reporter calls `submitResults`. Resolves to
 * those `results`, its `output`, and `brokeOff`, the reason if it failed outside any test.
 */
export async function runProcess(args, env) {
  const folder = mkdtempSync(join(tmpdir(), 'bound-elements-'));
  const [resultsFile, outputFile] = [join(folder, 'results.json'), join(folder, 'output')];
  // Held back, so that two runners' lines don't mix. A pipe would stay open for a stray browser.
  const output = openSync(outputFile, 'w');
  try {
    const runner = spawn(process.execPath, args, {
      cwd: root,
      env: { ...process.env, ...env, TEST_RESULTS: resultsFile },
      stdio: ['ignore', output, output],
    });
    const [status, signal] = await once(runner, 'exit');
    const results = existsSync(resultsFile) && JSON.parse(readFileSync(resultsFile, 'utf8'));
    const isExplained = results && (status === 0 || results.failed > 0);
    return {
      results,
      output: readFileSync(outputFile, 'utf8'),
      brokeOff: isExplained ? undefined : (signal ?? `exit code ${status}`),
    };
  } finally {
    closeSync(output);
    rmSync(folder, { recursive: true });
  }
}
