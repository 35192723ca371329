// Between two animation-frame callbacks of one frame, the browser runs every pending microtask
// and nothing else: no style, layout or paint. So a pair of them times any library's script,
// without knowing how that library schedules its updates.
import { median } from './statistics.js';

const PATIENCE = 20_000;

/** Calls the functions in one frame, each after the microtasks of the one before. */
function inOneFrame(callbacks) {
  return new Promise((resolve, reject) => {
    for (const callback of [...callbacks, resolve]) {
      requestAnimationFrame(() => {
        try {
          callback();
        } catch (error) {
          reject(error);
        }
      });
    }
  });
}

const nextTask = () => scheduler.postTask(() => {}, { priority: 'background' });

export function assert(condition, message) {
  if (!condition) throw new Error(message);
}

/**
 * The milliseconds from `act()` until its microtasks have run and `isDone()` holds.
 * The time that `isDone` itself takes is left out. With `layout`, a forced layout is added.
 */
export async function time(act, isDone, { layout = false } = {}) {
  let start, elapsed;
  let checking = 0;
  const check = () => {
    const end = performance.now();
    if (isDone()) {
      const checked = performance.now();
      if (layout) document.body.getBoundingClientRect();
      elapsed = end - start - checking + (layout ? performance.now() - checked : 0);
    }
    checking += performance.now() - end;
  };
  const begin = () => {
    start = performance.now();
    act();
  };
  // A frame of its own for whatever went before.
  await inOneFrame([]);
  await inOneFrame([begin, check]);
  while (elapsed === undefined) {
    assert(performance.now() - start < PATIENCE, 'The page never showed what it should.');
    await nextTask();
    check();
  }
  return elapsed;
}

/** Like `time`, as `script`. The `total` adds the style, layout and paint of the frame that follows. */
export async function timeWithFrame(act, isDone) {
  const script = await time(act, isDone);
  // This is still a microtask of the frame's last callback, and the task comes once it is drawn.
  const start = performance.now();
  await scheduler.postTask(() => {}, { priority: 'user-blocking' });
  return { script, total: script + performance.now() - start };
}

/** The mean milliseconds of `count` operations, less the cost of timing them. */
async function timeBatch(next, count) {
  let operation, start;
  let total = 0;
  const once = [
    // The same pair with nothing to do comes first: its time would pull ratios toward 1.
    () => (start = performance.now()),
    () => (total -= performance.now() - start),
    () => (operation = next()),
    () => {
      start = performance.now();
      operation.act();
    },
    () => {
      total += performance.now() - start;
      assert(operation.isDone(), 'An operation was not done by the end of its microtasks.');
    },
  ];
  await inOneFrame(Array.from({ length: count }, () => once).flat());
  return total / count;
}

/**
 * The microseconds of an operation too short to time once: the median of five batches of `count`,
 * after two to warm up. `next()` is not timed, and returns the next `{ act, isDone }`.
 */
export async function timeShort(next, count) {
  const batches = [];
  while (batches.length < 7) batches.push(await timeBatch(next, count));
  const result = 1000 * median(batches.slice(2));
  assert(result > 0, 'Noise drowned the measurement. Run it on a quieter machine.');
  return result;
}
