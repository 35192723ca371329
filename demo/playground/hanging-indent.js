import { Decoration, EditorView } from '@codemirror/view';

/** Deeper than this, a wrapped line would have no room left on a phone. */
const MAX_INDENT = 14;

/** Wraps long lines, and keeps what wraps to the right of where its line starts. */
export const hangingIndent = [
  EditorView.lineWrapping,
  EditorView.decorations.compute(['doc'], ({ doc }) => {
    const lines = Array.from({ length: doc.lines }, (_, at) => doc.line(at + 1));
    return Decoration.set(
      lines.map(({ text, from }) => {
        const width = Math.min(/^ */.exec(text)[0].length + 2, MAX_INDENT);
        const style = `margin-left: ${width}ch; text-indent: -${width}ch`;
        return Decoration.line({ attributes: { style } }).range(from);
      }),
    );
  }),
];
