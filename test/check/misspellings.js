// Finds the words of a page's paths, methods and formats by patterns alone, with no help from the checker.
import fc from 'fast-check';

const ATTRIBUTES =
  /(?<=<([\w-]+)\s(?:[^<>]*\s)?)(name|path|options-path|key|format|data-bound-(?:text|format|attr|on|each|key))="([^"]*)"/g;
const CONTROL = /^(input|select|textarea|bound-(?!draft).*)$/;
const READS = /^bound-(label|show|scope|status-bar|inspector)$/;

const LETTERS = 'etaoinrl';
const SLIPS = [
  (word, at) => word.slice(0, at) + word.slice(at + 1),
  (word, at) => word.slice(0, at) + word[at] + word.slice(at),
  (word, at) => word.slice(0, at - 1) + word[at] + word[at - 1] + word.slice(at + 1),
  (word, at, letter) => word.slice(0, at) + letter + word.slice(at + 1),
];

/** The value with spaces in the place of all that is no step of a path and no name of a format. */
function stepsOf(name, value) {
  const blank = (text) => ' '.repeat(text.length);
  if (name.endsWith('format')) return value.replace(/:.*/s, blank);
  if (!/-(attr|on)$/.test(name)) return value;
  return value.replace(/'[^']*'|(?<=^|;)\s*\S+?:(?=\s)|\bis( not)?\b/g, blank);
}

/**
 * The page once for each such word, with that word misspelt, and its `place` as line:column.
 * A word `isFree` if it names a control in a form that has no model, where any name is right.
 */
export function misspellings(text, seed) {
  const markup = text.replace(/<(script|style)\b.*?<\/\1>|<!--.*?-->/gs, (part) =>
    part.replace(/./g, ' '),
  );
  const words = [...markup.matchAll(ATTRIBUTES)].flatMap(({ 1: tag, 2: name, 3: value, index }) => {
    const form = markup.lastIndexOf('<bound-form', index);
    const isInForm = form > markup.lastIndexOf('</bound-form', index);
    const hasModel = /^[^>]*\s(model|path)=|^[^>]*>\s*<script type="application/.test(
      text.slice(form),
    );
    if (name === 'name' && !(CONTROL.test(tag) && isInForm)) return [];
    return Array.from(stepsOf(name, value).matchAll(/[$a-z]\w+/gi), (found) => ({
      word: found[0],
      at: index + name.length + 2 + found.index,
      isFree: isInForm && !hasModel && /^(name|path)$/.test(name) && !READS.test(tag),
    }));
  });
  const dice = fc.sample(fc.noBias(fc.tuple(fc.nat(), fc.nat(), fc.nat())), {
    seed,
    numRuns: words.length || 1,
  });
  return words.map(({ word: right, at, isFree }, index) => {
    const [slip, spot, letter] = dice[index];
    const where = 1 + (spot % (right.length - 1));
    const tried = SLIPS[slip % SLIPS.length](right, where, LETTERS[letter % LETTERS.length]);
    const word = tried === right ? SLIPS[1](right, where) : tried;
    const lines = text.slice(0, at).split('\n');
    const place = `${lines.length}:${lines.at(-1).length + 1}`;
    return { word, place, isFree, text: text.slice(0, at) + word + text.slice(at + right.length) };
  });
}
