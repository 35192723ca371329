import { closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { html } from '@codemirror/lang-html';
import { HighlightStyle, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { EditorState } from '@codemirror/state';
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { hangingIndent } from './hanging-indent.js';

const colours = HighlightStyle.define([
  { tag: [tags.tagName, tags.keyword], color: 'var(--accent)' },
  { tag: [tags.attributeName, tags.number, tags.bool, tags.className], color: 'var(--amber)' },
  { tag: [tags.string, tags.attributeValue], color: 'var(--green)' },
  { tag: [tags.comment, tags.angleBracket, tags.punctuation], color: 'var(--muted)' },
  { tag: tags.function(tags.propertyName), color: 'var(--blue)' },
]);

const look = EditorView.theme({
  '&': { height: '100%', fontSize: 'var(--code-size)' },
  '&.cm-focused': { outline: '2px solid var(--accent)', outlineOffset: '-2px' },
  '.cm-scroller': { fontFamily: 'var(--mono)', lineHeight: '1.7' },
  '.cm-content': { padding: '0.875rem 0', caretColor: 'var(--text) !important' },
  '.cm-gutters': { border: 'none', background: 'var(--surface)', color: 'var(--muted)' },
  '.cm-lineNumbers .cm-gutterElement': { minWidth: '2.25rem', paddingRight: '0.5rem' },
});

/** The source editor. Tab is left unbound, so that it never traps the keyboard. */
export function createEditor(parent, { onEdit, onRun }) {
  const editor = new EditorView({ parent });
  const extensions = [
    lineNumbers(),
    // Invisible characters could disguise what shared code does.
    highlightSpecialChars(),
    history(),
    indentOnInput(),
    closeBrackets(),
    html(),
    syntaxHighlighting(colours),
    look,
    hangingIndent,
    keymap.of([
      { key: 'Mod-Enter', run: () => (onRun(), true) },
      ...closeBracketsKeymap,
      ...defaultKeymap,
      ...historyKeymap,
    ]),
    EditorView.contentAttributes.of({ 'aria-label': 'Source code', tabindex: '0' }),
    EditorView.updateListener.of(({ docChanged, state }) => {
      if (docChanged) onEdit(state.doc.toString());
    }),
  ];

  return {
    get text() {
      return editor.state.doc.toString();
    },

    /** Shows another document, with a history of its own. */
    open(doc, { readOnly = false } = {}) {
      const review = EditorState.readOnly.of(readOnly);
      editor.setState(EditorState.create({ doc, extensions: [extensions, review] }));
      editor.scrollDOM.scrollTo(0, 0);
    },

    /** Replaces the text, as an edit that can be undone. */
    replace(insert) {
      editor.dispatch({ changes: { from: 0, to: editor.state.doc.length, insert } });
    },

    selectLine(number) {
      const { doc } = editor.state;
      const { from, to } = doc.line(Math.min(number, doc.lines));
      editor.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
      editor.focus();
    },
  };
}
