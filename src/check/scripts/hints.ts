// The compiler gives up on two things that models often have, so it is given a text with hints in it.
// No position in a script is ever reported, so nothing has to be mapped back.
import type * as TS from 'typescript';
import { eachNode, isAssignment, isUntyped, nameOf, ts } from './typescript.js';

/** A text to put in at an offset. */
interface Hint {
  at: number;
  text: string;
}

const TAKES_MODEL = /\b(defineModel|observable)\b/;

/** The name of the property, or the observable, that an empty array is the first value of. */
function propertyOf({ parent }: TS.Expression): string | undefined {
  if (ts.isCallExpression(parent) && nameOf(parent.expression) === 'observable')
    return ts.isVariableDeclaration(parent.parent)
      ? nameOf(parent.parent.name)
      : propertyOf(parent);
  if (ts.isPropertyAssignment(parent) || ts.isPropertyDeclaration(parent))
    return nameOf(parent.name);
  const isInConstructor = !!ts.findAncestor(parent, ts.isConstructorDeclaration);
  return isAssignment(parent) && isInConstructor ? nameOf(parent.left) : undefined;
}

/** Code for a value like this one, which names none of the variables around it. */
function sampleOf(item: TS.Expression): string | undefined {
  if (ts.isNewExpression(item)) return `new ${item.expression.getText()}()`;
  if (!ts.isObjectLiteralExpression(item)) return undefined;
  const names = item.properties.map(({ name }) => nameOf(name));
  if (names.includes(undefined)) return undefined;
  return `{ ${names.map((name) => `${JSON.stringify(name)}: null`).join()} }`;
}

/** The items that a call puts into lists, by the lists' names. */
function samplesIn(call: TS.CallExpression): [string | undefined, string | undefined][] {
  const { expression: callee, arguments: given } = call;
  const [, factories] = given;
  if (nameOf(callee) === 'defineTypes' && factories && ts.isObjectLiteralExpression(factories)) {
    return factories.properties
      .filter(ts.isPropertyAssignment)
      .map(({ name, initializer }) => [nameOf(name), `(${initializer.getText()})()`]);
  }
  if (!ts.isPropertyAccessExpression(callee) || !/^(push|unshift)$/.test(callee.name.text))
    return [];
  if (!ts.isPropertyAccessExpression(callee.expression)) return [];
  return given.map((item) => [nameOf(callee.expression), sampleOf(item)]);
}

/**
 * In plain JavaScript, `todos: []` has no type, and neither has any getter that filters it. The file
 * usually says elsewhere what the list holds, so it gets one such item.
 */
function firstItems(nodes: TS.Node[]): Hint[] {
  const samples = nodes.filter(ts.isCallExpression).flatMap(samplesIn);
  const lists = nodes
    .filter(ts.isArrayLiteralExpression)
    .filter(({ elements }) => elements.length === 0)
    .map((list) => ({ name: propertyOf(list), at: list.end - 1 }));
  return lists.flatMap(({ name, at }) => {
    // Of two lists with one name, we cannot tell which gets the items.
    if (!name || lists.filter((list) => list.name === name).length > 1) return [];
    const items = samples.flatMap(([list, sample]) => (list === name && sample ? sample : []));
    return { at, text: items.join() };
  });
}

/** While a call's type is inferred from an object, that object's getters are `any`. So it is set apart. */
function objectsApart(nodes: TS.Node[]): Hint[] {
  return nodes
    .filter(ts.isCallExpression)
    .filter((call) => !call.typeArguments && TAKES_MODEL.test(nameOf(call.expression) ?? ''))
    .flatMap((call) => call.arguments.filter(ts.isObjectLiteralExpression))
    .flatMap((object) => [
      { at: object.getStart(), text: '({ model: ' },
      { at: object.end, text: ' }).model' },
    ]);
}

export function withHints(fileName: string, text: string): string {
  const mayHaveLists = isUntyped(fileName) && /\[\s*\]/.test(text);
  if (/\.(d\.ts|json)$/.test(fileName) || !(mayHaveLists || TAKES_MODEL.test(text))) return text;
  const nodes: TS.Node[] = [];
  eachNode(ts.createSourceFile(fileName, text, ts.ScriptTarget.ESNext, true), (node) => {
    nodes.push(node);
  });
  return [...(mayHaveLists ? firstItems(nodes) : []), ...objectsApart(nodes)]
    .sort((a, b) => b.at - a.at)
    .reduce((all, hint) => all.slice(0, hint.at) + hint.text + all.slice(hint.at), text);
}
