// In plain JavaScript, `todos: []` has no type, and neither has any getter that filters it. The file
// usually says elsewhere what the list holds, so the compiler is given a text with one such item in it.
import type * as TS from 'typescript';
import { eachNode, isAssignment, nameOf, ts } from './typescript.js';

/** The name of the property that an empty array is the first value of. */
function propertyOf({ parent }: TS.ArrayLiteralExpression): string | undefined {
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

export function withListsFilled(fileName: string, text: string): string {
  if (!/\[\s*\]/.test(text) || !/push|unshift|defineTypes/.test(text)) return text;
  const lists: { name: string | undefined; at: number }[] = [];
  const samples: ReturnType<typeof samplesIn> = [];
  eachNode(ts.createSourceFile(fileName, text, ts.ScriptTarget.ESNext, true), (node) => {
    if (ts.isCallExpression(node)) samples.push(...samplesIn(node));
    if (ts.isArrayLiteralExpression(node) && node.elements.length === 0)
      lists.push({ name: propertyOf(node), at: node.end - 1 });
  });
  return lists.reduceRight((filled, { name, at }) => {
    // Of two lists with one name, we cannot tell which gets the items.
    if (!name || lists.filter((list) => list.name === name).length > 1) return filled;
    const items = samples.flatMap(([list, sample]) => (list === name && sample ? sample : []));
    return filled.slice(0, at) + items.join() + filled.slice(at);
  }, text);
}
