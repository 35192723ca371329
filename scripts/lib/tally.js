// Each runner is a process of its own, and hands its counts back through a file.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from './project.js';

/** For a runner's reporter, once it has seen every result. */
export function submitCounts(counts) {
  if (process.env.TEST_COUNTS) writeFileSync(process.env.TEST_COUNTS, JSON.stringify(counts));
}

/** Adds up test runs. Whatever goes wrong outside a test counts as one failure. */
export class Tally {
  #passed = 0;
  #failed = 0;

  fail(message) {
    console.error(message);
    this.#failed++;
  }

  /** Runs Node with `args`, which must start a runner whose reporter calls `submitCounts`. */
  run(title, args, env) {
    const folder = mkdtempSync(join(tmpdir(), 'bound-elements-'));
    const file = join(folder, 'counts.json');
    const { status, signal, error } = spawnSync(process.execPath, args, {
      cwd: root,
      env: { ...process.env, ...env, TEST_COUNTS: file },
      stdio: ['ignore', 'inherit', 'inherit'],
    });
    const counts = existsSync(file) && JSON.parse(readFileSync(file, 'utf8'));
    rmSync(folder, { recursive: true });

    if (counts) {
      const { passed, failed, skipped } = counts;
      this.#passed += passed;
      this.#failed += failed;
      const notes = [failed && `${failed} failing`, skipped && `${skipped} skipped`];
      console.log(`${title}: ${[`${passed} ok`, ...notes.filter(Boolean)].join(', ')}`);
    }
    if (!counts || (status !== 0 && counts.failed === 0)) {
      this.fail(`${title}: the runner broke off (${error ?? signal ?? `exit code ${status}`}).`);
    }
  }

  /** Prints the total and sets the exit code. */
  finish() {
    console.log(`${this.#passed} passed, ${this.#failed} failed`);
    process.exitCode = this.#failed > 0 ? 1 : 0;
  }
}
