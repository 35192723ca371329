import { createRequire } from 'node:module';
import { join } from 'node:path';
import type * as TS from 'typescript';
import { CannotRun } from '../cannot-run.js';

/** The compiler, once `loadTypeScript` has found it. It is an optional peer, so nothing imports it. */
export let ts: typeof TS;

/** TypeScript 7 has no API for JavaScript. The second package is its makers' way to keep 6 beside it. */
const PACKAGES = ['typescript', '@typescript/typescript6'];

function requireFrom(file: string, name: string): unknown {
  try {
    return createRequire(file)(name);
  } catch {
    return undefined;
  }
}

/** Takes the TypeScript of the project in `folder`, or else one that is installed beside us. */
export function loadTypeScript(folder: string): void {
  if (ts as unknown) return;
  let unusable;
  for (const file of [join(folder, 'index.js'), import.meta.url]) {
    for (const name of PACKAGES) {
      const { version } = (requireFrom(file, `${name}/package.json`) ?? {}) as { version?: string };
      const found = /^[56]\./.test(version ?? '') && requireFrom(file, name);
      if (found) {
        ts = found as typeof TS;
        return;
      }
      unusable ??= version;
    }
  }
  throw new CannotRun(
    unusable
      ? `bound-check needs TypeScript 5 or 6 and found ${unusable}; add one beside it with "npm install --save-dev @typescript/typescript6".`
      : 'bound-check needs TypeScript, also for plain JavaScript; run "npm install --save-dev typescript@6".',
  );
}

export function eachNode(node: TS.Node, visit: (node: TS.Node) => void): void {
  visit(node);
  node.forEachChild((child) => {
    eachNode(child, visit);
  });
}

/** The last name in `a`, `x.a` or `x['a']`, or a property's own. */
export function nameOf(node: TS.Node | undefined): string | undefined {
  if (!node) return undefined;
  if (ts.isPropertyAccessExpression(node)) return node.name.text;
  if (ts.isElementAccessExpression(node))
    return ts.isStringLiteralLike(node.argumentExpression)
      ? node.argumentExpression.text
      : undefined;
  return ts.isIdentifier(node) || ts.isStringLiteralLike(node) ? node.text : undefined;
}

/** Whether it is `a = b`, `a ??= b` or the like. */
export const isAssignment = (node: TS.Node): node is TS.BinaryExpression =>
  ts.isBinaryExpression(node) &&
  node.operatorToken.kind >= ts.SyntaxKind.FirstAssignment &&
  node.operatorToken.kind <= ts.SyntaxKind.LastAssignment;

/** Whether the types in a file are only inferred from its first values. */
export const isUntyped = (fileName: string): boolean => /\.([cm]?jsx?|json)$/.test(fileName);
