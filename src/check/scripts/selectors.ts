// Which elements a script gives a model or a path, as in `document.querySelector('#cart').model = cart`.
import type * as TS from 'typescript';
import { isUnknownType, partsOf } from './types.js';
import { ts } from './typescript.js';

/** The text in the call that found an element, through any variables and casts. */
function selectorOf(checker: TS.TypeChecker, node: TS.Node, depth = 8): string | undefined {
  if (ts.isCallExpression(node)) {
    const [text] = node.arguments;
    return text && ts.isStringLiteralLike(text) ? text.text : undefined;
  }
  const isWrapper =
    ts.isParenthesizedExpression(node) || ts.isAsExpression(node) || ts.isNonNullExpression(node);
  const variable = ts.isIdentifier(node) && checker.getSymbolAtLocation(node)?.valueDeclaration;
  const declared = variable && ts.isVariableDeclaration(variable) && variable.initializer;
  const next = isWrapper ? node.expression : declared;
  return next && depth > 0 ? selectorOf(checker, next, depth - 1) : undefined;
}

/**
 * The ids, classes, tags and attributes by which these objects were found, or nothing if one of them
 * could be any element. Objects that are no elements, such as a function or a car, are left out.
 */
export function handlesOf(
  checker: TS.TypeChecker,
  objects: TS.Expression[],
): Set<string> | undefined {
  const handles = new Set<string>();
  const mayBeElement = (type: TS.Type) => isUnknownType(type) || !!type.getProperty('tagName');
  for (const object of objects) {
    if (!partsOf(checker, checker.getTypeAtLocation(object)).some(mayBeElement)) continue;
    for (const selector of (selectorOf(checker, object) ?? '').split(',')) {
      const words = /[^\s>+~]*$/.exec(selector.trim())?.[0].match(/(?<![:\w-])[\w-]+/g);
      if (!words) return undefined;
      for (const word of words) handles.add(word);
    }
  }
  return handles;
}
