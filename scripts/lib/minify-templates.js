import MagicString from 'magic-string';
import ts from 'typescript';

/** Stands for each `${...}` while a template's text is rewritten as a whole. */
const hole = '\0';
const quoted = `"[^"]*"|'[^']*'`;

function minifyCss(text) {
  const literal = String.raw`${quoted}|url\([^)]*\)`;
  const outsideLiterals = (source, pattern, replace) =>
    source.replace(
      new RegExp(`(${literal})|${pattern.source}`, 'gs'),
      (match, kept) => kept ?? replace(match),
    );
  text = outsideLiterals(text, /\/\*.*?\*\//, (comment) => (comment.includes(hole) ? comment : ''));
  // A space before `:` is a combinator, and calc() needs those around `+` and `-`.
  text = outsideLiterals(text, /\s*[{};,>]\s*|:\s+|\(\s+|\s+\)|\s+/, (run) => run.trim() || ' ');
  return outsideLiterals(text, /;\}/, () => '}').trim();
}

const tag = `<[a-z/](?:${quoted}|[^>"'])*>`;
const verbatim = String.raw`<(?<name>pre|textarea|script|style)\b.*?</\k<name>\s*>`;
const markup = new RegExp(String.raw`${verbatim}|${tag}|(?:[ \t\r\n]|<!--[^\0]*?-->)+`, 'gis');
const tagSpace = new RegExp(String.raw`(${quoted})|\s+(>$)|\s+`, 'g');

function minifyHtml(text) {
  return text.replace(markup, (match, verbatimName) => {
    if (verbatimName) return match;
    if (/^<[^!]/.test(match))
      return match.replace(tagSpace, (_, value, end) => value ?? end ?? ' ');
    // Space between inline elements shows, so indentation shrinks to one space and not to none.
    const space = match.replace(/<!--.*?-->/gs, '');
    return space.includes('\n') ? ' ' : space;
  });
}

const minifiers = new Map([
  ['css', minifyCss],
  ['html', minifyHtml],
  ['svg', minifyHtml],
]);

/** Where each piece of a template's text starts and ends, without its delimiters. */
function textRanges(template) {
  const { head, templateSpans } = template;
  const pieces = head ? [head, ...templateSpans.map((span) => span.literal)] : [template];
  return pieces.map((piece, i) => [piece.getStart() + 1, piece.end - (pieces[i + 1] ? 2 : 1)]);
}

/** A Vite plugin that drops comments and indentation from Lit templates, as minifiers can't. */
export const minifyTemplates = () => ({
  name: 'minify-templates',
  enforce: 'pre',
  transform(code, id) {
    if (!id.endsWith('.ts') || !/\b(css|html|svg)`/.test(code)) return undefined;
    const output = new MagicString(code);

    function visit(node) {
      ts.forEachChild(node, visit);
      const minify = ts.isTaggedTemplateExpression(node) && minifiers.get(node.tag.getText());
      if (!minify) return;
      const ranges = textRanges(node.template);
      const text = ranges.map((range) => code.slice(...range)).join(hole);
      // An escape could hide a quote or end in a space that matters.
      if (text.includes('\\')) return;
      for (const [i, piece] of minify(text).split(hole).entries()) {
        const [start, end] = ranges[i];
        if (start < end) output.update(start, end, piece);
      }
    }

    visit(ts.createSourceFile(id, code, ts.ScriptTarget.Latest, true));
    if (!output.hasChanged()) return undefined;
    return { code: output.toString(), map: output.generateMap({ hires: 'boundary' }) };
  },
});
