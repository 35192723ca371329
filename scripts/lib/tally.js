import { sideBySide } from './side-by-side.js';

const SLOWEST_SHOWN = Number(process.env.TEST_SLOWEST ?? 8);

const seconds = (milliseconds) => `${(milliseconds / 1000).toFixed(1)} s`;

/** Runs the jobs of runners.js and adds them up. Whatever goes wrong outside a test is one failure. */
export class Tally {
  #counts = new Map();
  #times = [];
  #otherFailures = 0;

  fail(message) {
    console.error(message);
    this.#otherFailures++;
  }

  async run(jobs) {
    for (const { title } of jobs) this.#counts.set(title, { passed: 0, failed: 0, skipped: 0 });
    await sideBySide(jobs, (job) =>
      this.#runOne(job).catch((error) => this.fail(`FAIL ${job.title}: ${error.message}`)),
    );
  }

  /** Prints the slowest files, each title's counts and the total, and sets the exit code. */
  finish() {
    const slowest = this.#times.sort((a, b) => b.time - a.time).slice(0, SLOWEST_SHOWN);
    if (slowest.length > 1) {
      console.log('The slowest files:');
      for (const { time, file, title } of slowest) {
        console.log(`${seconds(time).padStart(9)}  ${file} (${title})`);
      }
    }

    const total = { passed: 0, failed: this.#otherFailures };
    for (const [title, { passed, failed, skipped }] of this.#counts) {
      total.passed += passed;
      total.failed += failed;
      const notes = [failed && `${failed} failing`, skipped && `${skipped} skipped`];
      console.log(`${title}: ${[`${passed} ok`, ...notes.filter(Boolean)].join(', ')}`);
    }
    console.log(`${total.passed} passed, ${total.failed} failed`);
    process.exitCode = total.failed > 0 ? 1 : 0;
  }

  async #runOne({ title, files, prepare, run }) {
    await prepare?.();
    const start = performance.now();
    const { results, output, brokeOff } = await run();
    if (output.trim()) console.log(output.trimEnd());
    if (brokeOff) this.fail(`FAIL ${files.join(' ')}: The runner broke off (${brokeOff}).`);

    const times = results.times ?? { [files[0]]: performance.now() - start };
    for (const [file, time] of Object.entries(times)) this.#times.push({ time, file, title });
    const counts = this.#counts.get(title);
    for (const name of Object.keys(counts)) counts[name] += results[name] ?? 0;
  }
}
