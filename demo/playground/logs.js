import { view } from './state.js';
import { describe } from './values.js';

const MAX_ROWS = 100;
const MAX_TEXT = 500;

const clip = (text) => (text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT)}…` : text);

/** The newest row comes first, so that it is in sight with no scrolling. */
function prepend(rows, row) {
  rows.unshift(row);
  if (rows.length > MAX_ROWS) rows.pop();
}

const formatPath = (keys) =>
  keys
    .map((key, at) => (typeof key === 'number' ? `[${key}]` : `${at ? '.' : ''}${String(key)}`))
    .join('');

function outcome({ type, value, previous }) {
  if (type === 'set') return `= ${describe(value)}`;
  if (type === 'delete') return 'deleted';
  if (!value.length) return `− ${previous.map(describe).join(', ')}`;
  if (!previous.length) return `+ ${value.map(describe).join(', ')}`;
  return `${previous.length} out, ${value.length} in`;
}

export function logChange(change, tab) {
  prepend(view.changes, {
    path: formatPath(change.path),
    outcome: clip(outcome(change)),
    origin: change.origin,
    tab: `tab ${tab}`,
  });
}

/** `level` is `error`, `warn` or `log`; `line` is in the editor's source. */
export function logMessage(level, text, line) {
  prepend(view.messages, { level, text: clip(text), line });
}

export function clearLogs() {
  view.changes = [];
  view.messages = [];
}
