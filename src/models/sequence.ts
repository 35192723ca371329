/**
 * Given where each item of a reordered list used to be (-1 for a new one), returns the new indexes
 * of the most items that can stay put: a longest increasing subsequence.
 */
export function unmoved(sources: readonly number[]): Set<number> {
  const ends: number[] = [];
  const before: (number | undefined)[] = [];
  sources.forEach((source, index) => {
    if (source < 0) return;
    // Most items follow the one before.
    let low = (sources[ends.at(-1) ?? index] ?? 0) < source ? ends.length : 0;
    for (let high = ends.length; low < high;) {
      const middle = (low + high) >> 1;
      if ((sources[ends[middle] ?? 0] ?? 0) < source) low = middle + 1;
      else high = middle;
    }
    before[index] = ends[low - 1];
    ends[low] = index;
  });
  const kept = new Set<number>();
  for (let index = ends.at(-1); index !== undefined; index = before[index]) kept.add(index);
  return kept;
}

/** The indexes, in order, of the items that are new or not `unmoved`. */
export function misplaced(sources: readonly number[]): number[] {
  let latest = -1;
  const ordered = sources.every((source) => source < 0 || latest < (latest = source));
  const staying = ordered ? undefined : unmoved(sources);
  const found: number[] = [];
  sources.forEach((source, index) => {
    if (source < 0 || staying?.has(index) === false) found.push(index);
  });
  return found;
}

/**
 * For each of `next`, the index of the same key in `previous`, or -1. Equal keys pair in order. An
 * item left over pairs with one left over at its own index, if `edited` says that it is that one.
 */
export function pair(
  previous: readonly unknown[],
  next: readonly unknown[],
  edited: (index: number) => boolean,
): number[] {
  const sources = next.map(() => -1);
  // Matching both ends first keeps an edited item from taking the place of an equal neighbour.
  const shared = Math.min(previous.length, next.length);
  const shift = previous.length - next.length;
  let head = 0;
  let end = next.length;
  for (; head < shared && Object.is(previous[head], next[head]); head++) sources[head] = head;
  while (next.length - end < shared - head && Object.is(previous[end - 1 + shift], next[end - 1])) {
    sources[--end] = end + shift;
  }
  const places = new Map<unknown, number[]>();
  for (let at = end + shift - 1; at >= head; at--) {
    const others = places.get(previous[at]);
    if (at < end && Object.is(previous[at], next[at])) sources[at] = at;
    else if (others) others.push(at);
    else places.set(previous[at], [at]);
  }
  for (let at = head; at < end; at++) {
    if (sources[at] === -1) sources[at] = places.get(next[at])?.pop() ?? -1;
  }
  for (const at of [...places.values()].flat()) {
    if (sources[at] === -1 && edited(at)) sources[at] = at;
  }
  return sources;
}
