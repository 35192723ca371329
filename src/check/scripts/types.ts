// Questions about one of the compiler's types.
import type * as TS from 'typescript';
import { ts } from './typescript.js';

/** What a value of the type may be, apart from `null` and `undefined`. */
export function partsOf(checker: TS.TypeChecker, type: TS.Type): TS.Type[] {
  const { Instantiable, Null, Undefined, Void, Never } = ts.TypeFlags;
  if (type.isUnion()) return type.types.flatMap((part) => partsOf(checker, part));
  if (type.flags & (Null | Undefined | Void | Never)) return [];
  const bound = type.flags & Instantiable ? checker.getBaseConstraintOfType(type) : undefined;
  return bound && bound !== type ? partsOf(checker, bound) : [type];
}

/** A branded text, `string & { brand }`, counts too. */
export const hasFlag = (type: TS.Type, flags: TS.TypeFlags): boolean =>
  (type.isIntersection() ? type.types : [type]).some((part) => part.flags & flags);

function isPlainType(type: TS.Type): boolean {
  const { StringLike, NumberLike, BigIntLike, BooleanLike, ESSymbolLike } = ts.TypeFlags;
  return hasFlag(type, StringLike | NumberLike | BigIntLike | BooleanLike | ESSymbolLike);
}

export const isObjectType = (type: TS.Type): boolean =>
  !isPlainType(type) && hasFlag(type, ts.TypeFlags.Object);

/** `any`, `unknown`, `object`, and a type parameter with no bound. */
export const isUnknownType = (type: TS.Type): boolean => !isPlainType(type) && !isObjectType(type);

/** The same for all the types that the compiler makes of one class or one object literal. */
export const identityOf = (type: TS.Type): object =>
  type.getNumberIndexType() ? type : (type.getSymbol() ?? type);

/** The classes and interfaces that a declaration extends or implements. */
export const basesOf = (checker: TS.TypeChecker, declaration: TS.Declaration): TS.Type[] =>
  ts.isClassLike(declaration) || ts.isInterfaceDeclaration(declaration)
    ? (declaration.heritageClauses ?? [])
        .flatMap(({ types }) => types)
        .map((base) => checker.getTypeAtLocation(base))
    : [];
