// What one script's syntax says about the page. It needs no types, and is read once for each file.
import type * as TS from 'typescript';
import { eachNode, isAssignment, isUntyped, nameOf, ts } from './typescript.js';

export type Write = TS.BinaryExpression | TS.CallExpression | TS.NewExpression;

export interface Facts {
  /** Its calls of `defineModel`. */
  definitions: TS.CallExpression[];
  /** Its assignments and calls, any of which may change an object's shape. */
  writes: Write[];
  /** Values that get one type together with others, as the items of an array do. */
  merged: TS.Expression[];
  /** Its classes and interfaces that extend or implement something. */
  heirs: (TS.ClassLikeDeclaration | TS.InterfaceDeclaration)[];
  /** The words in its strings, among which are the tags that it defines and the classes that it looks for. */
  words: Set<string>;
  /** The objects that it gives a `model` or a `path`, some of which may be elements. */
  rebound: TS.Expression[];
  /** It may put controls on the page. */
  addsControls: boolean;
  /** It makes an element that is a scope. */
  extendsScopes: boolean;
  /** It imports by a name that is worked out. */
  hasUnread: boolean;
}

const BINDING = /^(model|path)$/;
const CONTROL = /^(input|select|textarea|bound-.*)$/;
const ADDS_MARKUP = /^(cloneNode|importNode|insertAdjacentHTML|setHTML\w*|(inner|outer)HTML)$/;

function readCall(call: TS.CallExpression, aliases: Set<string>, facts: Facts): void {
  const name = nameOf(call.expression) ?? '';
  const [first, second] = call.arguments;
  const text = first && ts.isStringLiteralLike(first) ? first.text : '';
  facts.writes.push(call);
  if (aliases.has(name)) facts.definitions.push(call);
  const isBinding =
    (name === 'bind' && first?.kind !== ts.SyntaxKind.ThisKeyword) ||
    (name === 'setAttribute' && BINDING.test(text));
  if (isBinding && ts.isPropertyAccessExpression(call.expression))
    facts.rebound.push(call.expression.expression);
  if (name === 'assign' && first && /\b(model|path)\b/.test(second?.getText() ?? ''))
    facts.rebound.push(first);
  facts.addsControls ||= ADDS_MARKUP.test(name) || (name === 'createElement' && CONTROL.test(text));
  facts.hasUnread ||=
    (call.expression.kind === ts.SyntaxKind.ImportKeyword && !text) || name === 'glob';
}

/** Where one value has all that another has and more, the compiler keeps only the smaller type. */
function mergedIn(node: TS.Node): TS.Expression[] {
  const { BarBarToken, QuestionQuestionToken } = ts.SyntaxKind;
  let values: readonly TS.Expression[] = [];
  if (ts.isArrayLiteralExpression(node)) values = node.elements;
  if (ts.isConditionalExpression(node)) values = [node.whenTrue, node.whenFalse];
  if (ts.isReturnStatement(node) && node.expression) values = [node.expression];
  if (
    ts.isBinaryExpression(node) &&
    [BarBarToken, QuestionQuestionToken].includes(node.operatorToken.kind)
  )
    values = [node.left, node.right];
  return values.filter((value) => !ts.isLiteralExpression(value));
}

function read(file: TS.SourceFile): Facts {
  const facts: Facts = {
    definitions: [],
    writes: [],
    merged: [],
    heirs: [],
    words: new Set(),
    rebound: [],
    addsControls: false,
    extendsScopes: false,
    hasUnread: false,
  };
  const aliases = new Set(['defineModel']);
  eachNode(file, (node) => {
    if (isUntyped(file.fileName)) for (const value of mergedIn(node)) facts.merged.push(value);
    if (ts.isCallExpression(node)) {
      readCall(node, aliases, facts);
    } else if (ts.isNewExpression(node)) {
      facts.writes.push(node);
    } else if (isAssignment(node)) {
      const name = (!ts.isIdentifier(node.left) && nameOf(node.left)) || '';
      facts.writes.push(node);
      if (BINDING.test(name)) facts.rebound.push((node.left as TS.AccessExpression).expression);
      facts.addsControls ||= ADDS_MARKUP.test(name);
    } else if (ts.isImportSpecifier(node) || ts.isBindingElement(node)) {
      if (nameOf(node.propertyName) === 'defineModel') aliases.add(node.name.getText());
    } else if (ts.isHeritageClause(node)) {
      facts.heirs.push(node.parent);
      facts.extendsScopes ||= /\bBound(Scope|Form|List)\b/.test(node.getText());
    } else if (ts.isStringLiteralLike(node) || ts.isTemplateLiteralToken(node)) {
      for (const word of node.text.match(/[\w-]+/g) ?? []) facts.words.add(word);
      facts.addsControls ||= /\s(name|path)=/.test(node.text);
    }
  });
  return facts;
}

const known = new WeakMap<TS.SourceFile, Facts>();

export function factsOf(file: TS.SourceFile): Facts {
  let facts = known.get(file);
  if (!facts) known.set(file, (facts = read(file)));
  return facts;
}
