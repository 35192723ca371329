import { rowAt } from '../../binding/scope.js';
import { listenTo, propertyOf } from '../../dom/dom.js';
import { afterPress, watchPresses } from '../../dom/press.js';
import { isInstance } from '../../dom/windows.js';
import { Row } from './row.js';

/** Controls that are changed by one act, whose result should show at once. */
const CHOICES = /^(checkbox|radio|button|submit|reset|image|file)$/;

function isTyping(event: Event): boolean {
  const [target] = event.composedPath();
  if (isInstance(event, KeyboardEvent) && event.key === 'Tab') return false;
  if (isInstance(target, HTMLInputElement)) return !CHOICES.test(target.type);
  return (
    isInstance(target, HTMLTextAreaElement) ||
    (isInstance(target, HTMLElement) && target.isContentEditable)
  );
}

const hasFocusWithin = ({ nodes }: Row) =>
  nodes.some(
    (node) =>
      isInstance(node, Element) && node.contains((node.getRootNode() as Document).activeElement),
  );

/** The row that an event comes from, among those in the element that listens. */
function rowOf(event: Event): Row | undefined {
  const path = event.composedPath();
  const node = path[path.indexOf(event.currentTarget as Node) - 1];
  const row = node && rowAt(node as Node);
  return row instanceof Row ? row : undefined;
}

function begin(event: Event): void {
  const row = rowOf(event);
  if (row && isTyping(event) && hasFocusWithin(row)) row.owner.typeIn(row);
}

function end(event: Event): void {
  const typed = rowOf(event)?.owner.typedRow;
  if (!typed?.value) return;
  const releaseIfLeft = () => {
    if (typed.value && !hasFocusWithin(typed.value)) typed.value = undefined;
  };
  // Rows that moved now would take the next control from under the pointer or the Tab key.
  afterPress(() => setTimeout(releaseIfLeft));
}

/**
 * Tells the lists whose rows are in `parent` which row is being typed in: from the first keystroke
 * until the focus leaves it. It may be called again.
 */
export function watchTyping(parent: Element): void {
  watchPresses(propertyOf(parent, 'ownerDocument'));
  // The form may write the model on `input` before that comes here, and a date has no `beforeinput`.
  for (const type of ['keydown', 'beforeinput', 'input']) listenTo(parent, type, begin, true);
  listenTo(parent, 'focusout', end);
}
