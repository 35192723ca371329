// `data-bound-on`. One listener serves every element, and reads the attribute and finds the scope
// when its event comes. So there is nothing to keep up to date, and nothing to clean up.
import { attributeOf, listenTo, propertyOf } from '../../dom/dom.js';
import { logOnce, nameOf } from '../../dom/log.js';
import { untracked } from '../../models/graph.js';
import { parsePath, type Keys } from '../../models/path.js';
import { messageOf } from '../../models/report.js';
import { warnIfUnresolved } from '../../page/unresolved.js';
import { findAttributeScope, isInert, type Scope } from '../scope.js';
import { methodAt } from './methods.js';
import { clausesOf, type Report } from './plan.js';

export const ON = 'data-bound-on';

/** An event's type may have colons in it, as htmx's do. */
const CLAUSE = /^([^\s["']+)\s*:\s*(\S.*)$/s;
const MODIFIERS = ['ctrl', 'alt', 'shift', 'meta'] as const;
const KEY_ALIASES = new Map([
  ['space', ' '],
  ['esc', 'escape'],
  ...['up', 'down', 'left', 'right'].map((way) => [way, `arrow${way}`] as const),
]);
/** A character, or one of the named keys of an ordinary keyboard. */
const KEY_NAME =
  /^(.|enter|escape|tab|backspace|delete|insert|home|end|page(up|down)|arrow(up|down|left|right)|f\d\d?|control|contextmenu|\w+lock|pause|printscreen|clear|(media|audio|browser)\w+)$/u;
/** What Safari gives for the Enter that ends a composition, where `isComposing` is false already. */
const COMPOSITION_KEY_CODE = 229;

export interface Handler {
  type: string;
  /** Lower-case names of the key and its modifiers. */
  keyNames: string[];
  path: string;
  keys: Keys;
}

function parseClause(clause: string): Handler {
  const [, event, path = ''] = CLAUSE.exec(clause) ?? [];
  if (!event) throw new SyntaxError('Write "event: method", as in "click: save".');
  if (/^[^["']*[(=]/.test(path))
    throw new SyntaxError('Name a method, with no brackets or expression. It gets (item, event).');
  const keys = parsePath(path);
  const [type = '', ...names] = event.split('.');
  // Other dots belong to the type, as in Bootstrap's "shown.bs.modal".
  if (!(`on${type}` in HTMLElement.prototype)) return { type: event, keyNames: [], path, keys };
  const keyNames = names
    .map((name) => name.toLowerCase().replace(/(?<=\w)-/g, ''))
    .map((name) => KEY_ALIASES.get(name) ?? name);
  const others = keyNames.filter((name) => !MODIFIERS.some((each) => each === name));
  if (others.length > (type.startsWith('key') ? 1 : 0) || others.includes(''))
    throw new SyntaxError('Only a key event takes a name, that of one key, as in "keydown.enter".');
  const unknown = others.find((name) => !KEY_NAME.test(name));
  if (unknown)
    throw new SyntaxError(`No key is named "${unknown}". Use its \`key\`, such as "enter".`);
  return { type, keyNames, path, keys };
}

/** The clauses of an element's attribute. A malformed one is reported, and the others work. */
export function handlersOf(element: Element, report: Report = logOnce): Handler[] {
  return clausesOf(attributeOf(element, ON) ?? '').flatMap((clause) => {
    try {
      return parseClause(clause);
    } catch (error) {
      report(element, `Cannot read "${clause}" in ${ON}. ${messageOf(error)}`);
      return [];
    }
  });
}

function matches({ type, keyNames }: Handler, event: Event): boolean {
  if (type !== event.type) return false;
  const pressed = event as Partial<KeyboardEvent>;
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- Nothing else tells in Safari.
  const composing = pressed.isComposing === true || pressed.keyCode === COMPOSITION_KEY_CODE;
  return keyNames.every((name) => {
    const modifier = MODIFIERS.find((each) => each === name);
    return (
      !composing && (modifier ? pressed[`${modifier}Key`] : pressed.key?.toLowerCase() === name)
    );
  });
}

function findMethod(element: Element, scope: Scope, { path, keys }: Handler) {
  try {
    return methodAt(scope, keys);
  } catch (error) {
    logOnce(element, `${ON} cannot call "${path}": ${messageOf(error)}`);
    return undefined;
  }
}

async function call(element: Element, scope: Scope, handler: Handler, event: Event): Promise<void> {
  try {
    // A script may have sent the event from inside an effect.
    await untracked(() => findMethod(element, scope, handler)?.(scope.value, event));
  } catch (error) {
    // Each failure counts, and only the error itself has the stack.
    console.error(
      `<${nameOf(element)}>: "${handler.path}" failed: ${messageOf(error)}`,
      error,
      element,
    );
  }
}

function handleEvent(event: Event): void {
  const element = event.currentTarget as Element;
  const scope = findAttributeScope(element);
  if (!scope || isInert(scope)) return;
  for (const handler of handlersOf(element)) {
    if (!matches(handler, event)) continue;
    if (event.type === 'submit') event.preventDefault();
    void call(element, scope, handler, event);
  }
}

/** Listens for the events that the element's attribute names. It may be called again. */
export function listen(element: Element): void {
  for (const { type } of handlersOf(element)) listenTo(element, type, handleEvent);
}

/** Logs the methods that are still missing once the page has loaded, before anyone tries them. */
export function checkMethodsLater(element: Element): void {
  warnIfUnresolved(element, () => {
    const scope = propertyOf(element, 'isConnected') ? findAttributeScope(element) : undefined;
    if (scope && !isInert(scope))
      for (const handler of handlersOf(element)) findMethod(element, scope, handler);
    return undefined;
  });
}
