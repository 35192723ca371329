// In a browser, the test's bundle has the value of `process.env.TEST_RUNS` written into it.
const asked = process.env.TEST_RUNS ?? '';
if (!/^(full|[1-9]\d*|)$/.test(asked)) {
  throw new Error(`TEST_RUNS must be "full" or a number of runs, not "${asked}".`);
}

/** How often a property test runs: a tenth of `full`, unless TEST_RUNS says "full" or a number. */
export function runs(full) {
  if (asked === 'full') return full;
  return asked ? Number(asked) : Math.ceil(full / 10);
}
