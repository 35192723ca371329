// `data-bound-on`. One listener serves every element, and reads the attribute and finds the scope
// when its event comes. So there is nothing to keep up to date, and nothing to clean up.
import { attributeOf, listenTo } from '../../dom/dom.js';
import { logOnce, nameOf } from '../../dom/log.js';
import { MISSING } from '../../models/access.js';
import { untracked } from '../../models/graph.js';
import { messageOf } from '../../models/report.js';
import { findAttributeScope, isInert, type Scope } from '../scope.js';
import { readFrom, startOf } from '../scope-path.js';
import { lacks, warnOnceShown } from '../wrong-path.js';
import { clausesOf, MODIFIERS, parseOnClause, type OnClause } from './clauses.js';
import { methodAt } from './methods.js';
import type { Report } from './plan.js';

export const ON = 'data-bound-on';

/** What Safari gives for the Enter that ends a composition, where `isComposing` is false already. */
const COMPOSITION_KEY_CODE = 229;

const isNative = (type: string) => `on${type}` in HTMLElement.prototype;

/** The clauses of an element's attribute. A malformed one is reported, and the others work. */
export function handlersOf(element: Element, report: Report = logOnce): OnClause[] {
  return clausesOf(attributeOf(element, ON) ?? '').flatMap((clause) => {
    try {
      return parseOnClause(clause, isNative);
    } catch (error) {
      report(element, `Cannot read "${clause.text}" in ${ON}. ${messageOf(error)}`);
      return [];
    }
  });
}

function matches({ type, keyNames }: OnClause, event: Event): boolean {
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

const cannotCall = ({ method }: OnClause, error: unknown) =>
  `${ON} cannot call "${method.text}": ${messageOf(error)}`;

function findMethod(element: Element, scope: Scope, handler: OnClause) {
  try {
    return methodAt(scope, handler.method.keys);
  } catch (error) {
    logOnce(element, cannotCall(handler, error));
    return undefined;
  }
}

async function call(
  element: Element,
  scope: Scope,
  handler: OnClause,
  event: Event,
): Promise<void> {
  try {
    // A script may have sent the event from inside an effect.
    await untracked(() =>
      findMethod(element, scope, handler)?.(handler.argument?.value ?? scope.value, event),
    );
  } catch (error) {
    // Each failure counts, and only the error itself has the stack.
    console.error(
      `<${nameOf(element)}>: "${handler.method.text}" failed: ${messageOf(error)}`,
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
  for (const handler of handlersOf(element)) {
    warnOnceShown(element, () => {
      const scope = findAttributeScope(element);
      if (!scope || isInert(scope)) return undefined;
      const { keys } = handler.method;
      try {
        methodAt(scope, keys);
      } catch (error) {
        const way = keys.slice(0, -1);
        // What is under `null` may have the method once it is there.
        const isUnknown = (readFrom(scope, way) ?? MISSING) === MISSING;
        if (!isUnknown || lacks(startOf(scope, way), way)) return cannotCall(handler, error);
      }
      return undefined;
    });
  }
}
