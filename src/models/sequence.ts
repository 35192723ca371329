/**
 * Given where each item of a reordered list used to be (-1 for a new one), returns the new indexes
 * of the most items that can stay put, last first: a longest increasing subsequence.
 */
function longestRun(sources: readonly number[]): number[] {
  const ends: number[] = [];
  const before: number[] = [];
  let highest = -1;
  for (let index = 0; index < sources.length; index++) {
    const source = sources[index] as number;
    // Most items follow the one before.
    let low = source > highest || source < 0 ? ends.length : 0;
    for (let high = ends.length; low < high;) {
      const middle = (low + high) >> 1;
      if ((sources[ends[middle] as number] as number) < source) low = middle + 1;
      else high = middle;
    }
    before.push(low ? (ends[low - 1] as number) : -1);
    if (source < 0) continue;
    ends[low] = index;
    if (low === ends.length - 1) highest = source;
  }
  const kept: number[] = [];
  for (let index = ends.at(-1) ?? -1; index >= 0; index = before[index] as number) kept.push(index);
  return kept;
}

/** The new indexes of the most items that can stay put. */
export const unmoved = (sources: readonly number[]): Set<number> => new Set(longestRun(sources));

/** The indexes, in order, of the items that are new or not `unmoved`. */
export function misplaced(sources: readonly number[]): number[] {
  const staying = longestRun(sources);
  const found: number[] = [];
  for (let index = 0, next = staying.pop(); index < sources.length; index++) {
    if (index === next) next = staying.pop();
    else found.push(index);
  }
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
    const key = previous[at];
    if (at < end && Object.is(key, next[at])) sources[at] = at;
    else if (next.length && !places.get(key)?.push(at)) places.set(key, [at]);
  }
  for (let at = head; at < end; at++) {
    if (sources[at] === -1) sources[at] = places.get(next[at])?.pop() ?? -1;
  }
  for (const left of places.values())
    for (const at of left) if (sources[at] === -1 && edited(at)) sources[at] = at;
  return sources;
}
