import { createEditor } from './editor.js';
import { examples } from './examples.js';
import { hungBefore } from './hang-guard.js';
import * as result from './result.js';
import { carriesCode, fromHash, toHash } from './share.js';
import { drafts, view } from './state.js';

const TYPING_PAUSE = 600;

const SHARED = {
  id: 'shared',
  title: 'Shared page',
  hint: 'This code came from a link, and is not one of the examples.',
};

/** The open example. A shared page has no `source` to go back to. */
let example;
let timer;

export const editor = createEditor(document.querySelector('#editor'), {
  onEdit(text) {
    if (text === example.source) delete drafts[example.id];
    else drafts[example.id] = text;
    view.edited = example !== SHARED && text !== example.source;
    clearTimeout(timer);
    timer = setTimeout(rerun, TYPING_PAUSE);
  },
  onRun: () => rerun(),
});

/** Runs the editor's code afresh, unless it waits for the visitor's word. */
export function rerun() {
  clearTimeout(timer);
  if (!view.held) result.run(editor.text);
}

function show(next, text, held) {
  example = next;
  const foreign = held === 'shared' || held === 'broken';
  const { id, title, hint, source = text } = next;
  Object.assign(view, { id: foreign ? '' : id, title, hint, held, edited: text !== source });
  document.title = `${title} · bound-elements playground`;
  editor.open(text, { readOnly: foreign });
  result.stop();
  rerun();
}

/** Opens what the address names: an example, or code that waits for consent. */
export async function openAddress() {
  const { hash } = location;
  if (carriesCode(hash)) {
    const text = await fromHash(hash).catch(() => undefined);
    if (hash === location.hash) show(SHARED, text ?? '', text === undefined ? 'broken' : 'shared');
    return;
  }
  const choices = drafts.shared === undefined ? examples : [...examples, SHARED];
  const next = choices.find(({ id }) => hash === `#${id}`) ?? examples[0];
  const draft = drafts[next.id];
  show(next, draft ?? next.source, draft !== undefined && hungBefore(next.id) ? 'hung' : '');
}

/** Runs held code. Only now is a shared page kept, so no reload can run it unasked. */
export function release() {
  if (view.held === 'shared') {
    drafts.shared = editor.text;
    history.replaceState(null, '', '#shared');
  }
  show(example, editor.text, '');
}

/** Puts the example's own code back. Returns the function that undoes this. */
export function revert() {
  const [{ id, source }, text] = [example, editor.text];
  editor.replace(source);
  view.held = '';
  rerun();
  return () => {
    if (example.id === id) editor.replace(text);
    else drafts[id] = text;
  };
}

export async function shareableLink() {
  const hash = editor.text === example.source ? `#${example.id}` : await toHash(editor.text);
  return new URL(hash, location.href).href;
}
