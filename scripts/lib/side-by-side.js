import { availableParallelism } from 'node:os';

function chooseLanes() {
  const asked = process.env.TEST_JOBS;
  // A browser is several processes, so more than this only makes its timers late.
  if (!asked) return Math.min(availableParallelism(), 6);
  if (!/^[1-9]\d*$/.test(asked)) throw new Error(`TEST_JOBS must be 1 or more, not "${asked}".`);
  return Number(asked);
}

/** How many jobs run at once. */
export const lanes = chooseLanes();

/** Awaits `run` for each of `jobs`, starting the next in order whenever a lane is free. */
export async function sideBySide(jobs, run) {
  const waiting = jobs.values();
  async function work() {
    for (const job of waiting) await run(job);
  }
  await Promise.all(Array.from({ length: lanes }, work));
}
