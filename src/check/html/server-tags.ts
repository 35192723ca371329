// Takes the tags of Django, Jinja, ERB, Blade and their kin out of a page, and keeps every offset.

/** Fills the place of a server's tag. It is a letter, so it may stand in a name, in HTML or in a script. */
export const HOLE = 'ǂ';

const COMMENTS = [
  /\{%-?\s*comment\b.*?endcomment\s*-?%\}/,
  /\{#.*?#\}/,
  /\{\{--.*?--\}\}/,
  /\{\{!--.*?--\}\}/,
  /<%#.*?%>/,
];

const BLADE_CALL =
  'if|elseif|unless|isset|empty|for|foreach|forelse|while|switch|case|can|cannot|error|env|auth|guest|' +
  'include\\w*|each|extends|section|yield|push|stack|component|slot|livewire|props|method|vite|' +
  'json|js|lang|class|style|checked|selected|disabled|readonly|required|php';

/** Brackets, nested up to five deep. Blade's hold `->` and `=>`, which would end an HTML tag. */
const BRACKETS = [1, 2, 3, 4].reduce((inner) => `\\((?:[^()]|${inner})*\\)`, '\\([^()]*\\)');

const TAGS = [
  /\{\{.*?\}\}\}?/,
  /\{%.*?%\}/,
  /\{!!.*?!!\}/,
  /<%.*?%>/,
  /<\?(?:php|=).*?(?:\?>|$)/,
  new RegExp(`(?<![\\w@])@(?:${BLADE_CALL}) ?${BRACKETS}`),
  /@php\b.*?@endphp/,
  /(?<![\w@])@(?:else|csrf|end(?:if|unless|foreach|forelse|for|section))\b/,
];

const anyOf = (patterns: RegExp[]) => patterns.map(({ source }) => source).join('|');
const PATTERN = new RegExp(`(${anyOf(COMMENTS)})|${anyOf(TAGS)}`, 'gs');

/** The text with spaces for the server's comments, and holes for its other tags. */
export const withHoles = (text: string): string =>
  text.replace(PATTERN, (tag, comment) => (comment ? ' ' : HOLE).repeat(tag.length));

/** Whether an attribute's value is filled in later: also by `${}`, `{}`, Razor's `@` or Vite's `%NAME%`. */
export const isFilledIn = (value: string): boolean =>
  value.includes(HOLE) || /\{.*\}|@[\w(]|%[A-Z]\w*%|\[\[.*\]\]|__\w+__/s.test(value);
