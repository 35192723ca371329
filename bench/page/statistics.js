export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

/** The median of each figure in a list of `{ figure: value }`. */
export const medians = (samples) =>
  Object.fromEntries(
    Object.keys(samples[0]).map((name) => [name, median(samples.map((sample) => sample[name]))]),
  );

export const geometricMean = (values) =>
  values.reduce((product, value) => product * value, 1) ** (1 / values.length);
