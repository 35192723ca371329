/** How many letters must be added, dropped, replaced or swapped to turn one word into the other. */
function distance(a: string, b: string): number {
  const width = b.length + 1;
  const costs: number[] = [];
  const cost = (i: number, j: number) => costs[i * width + j] ?? Infinity;
  for (let i = 0; i <= a.length; i++) {
    for (let j = 0; j <= b.length; j++) {
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      costs[i * width + j] =
        i && j
          ? Math.min(
              cost(i - 1, j) + 1,
              cost(i, j - 1) + 1,
              cost(i - 1, j - 1) + (a[i - 1] === b[j - 1] ? 0 : 1),
              isSwap ? cost(i - 2, j - 2) + 1 : Infinity,
            )
          : i + j;
    }
  }
  return cost(a.length, b.length);
}

/** The name to suggest for a word that is known to be wrong. */
export function closest(word: string, names: Iterable<string>): string | undefined {
  let limit = word.length < 2 ? 0 : Math.max(1, Math.floor(word.length / 3));
  let best;
  for (const name of names) {
    if (Math.abs(name.length - word.length) > limit) continue;
    const edits = distance(word.toLowerCase(), name.toLowerCase());
    if (edits <= limit) [best, limit] = [name, edits - 1];
  }
  return best;
}

const plain = (word: string) => word.toLowerCase().replace(/(?<=.)[-_]/g, '');
const sorted = (word: string) => Array.from(word).sort().join('');

/** Without what sets purposely similar names apart: tag and tags, line1 and line2, sizeX and sizeY. */
const stem = (word: string) => word.replace(/^[_$]|\d+$|(?<=[a-z])[A-Z]$|_[a-z]$|s$/g, '');

function isSlip(word: string, name: string): boolean {
  const [a, b] = [plain(word), plain(name)];
  if (a === b) return word !== name;
  if (Math.abs(a.length - b.length) > 1 || stem(word) === stem(name)) return false;
  if (distance(a, b) !== 1) return false;
  if (sorted(a) === sorted(b)) return a.length > 2;
  // Short words, and those with another first letter, are often words of their own: date and rate.
  return a[0] === b[0] && Math.max(a.length, b.length) >= (a.length === b.length ? 5 : 4);
}

/** The name of which a word is a slip of the finger, for where the word might also be meant. */
export function nearMiss(word: string, names: Iterable<string>): string | undefined {
  // A slip keeps the first letter, or swaps it with the second. That spares most names the comparison.
  const starts = word.slice(0, 2).toLowerCase() + word.slice(0, 2).toUpperCase();
  return Array.from(names).find((name) => starts.includes(name.charAt(0)) && isSlip(word, name));
}

export const didYouMean = (name: string | undefined): string =>
  name === undefined ? '' : ` Did you mean "${name}"?`;
