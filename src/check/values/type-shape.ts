import type * as TS from 'typescript';
import type { Key } from '../../models/kinds.js';
import { HOLE } from '../html/server-tags.js';
import type { Project } from '../scripts/project.js';
import { basesOf, hasFlag, identityOf, isObjectType } from '../scripts/types.js';
import { isUnknownType, partsOf } from '../scripts/types.js';
import { isUntyped, ts } from '../scripts/typescript.js';
import { NUMBER } from './data-shape.js';
import { isIndex, UNKNOWN, type Shape } from './shape.js';

const shapes = new WeakMap<TS.Type, TypeShape>();

/** What a value of the type may be. One that is only ever `null` or `[]` could become anything. */
export function shapesOf(project: Project, type: TS.Type): Shape[] {
  const parts = partsOf(project.checker, type).map((part) => {
    let shape = shapes.get(part);
    if (!shape) shapes.set(part, (shape = new TypeShape(project, part)));
    return shape;
  });
  return parts.length > 0 ? parts : [UNKNOWN];
}

const declarationsOf = (type: TS.Type): TS.Declaration[] =>
  type.isIntersection()
    ? type.types.flatMap(declarationsOf)
    : (type.getSymbol()?.declarations ?? []);

/** Whether the compiler sees only a part of the type: it has an unknown base, or its file is broken. */
function isPartlyRead(project: Project, type: TS.Type, seen = new Set<TS.Type>()): boolean {
  if (seen.has(type)) return false;
  seen.add(type);
  return declarationsOf(type).some((declaration) => {
    const file = declaration.getSourceFile();
    if (project.program.isSourceFileDefaultLibrary(file)) return false;
    return (
      project.program.getSyntacticDiagnostics(file).length > 0 ||
      basesOf(project.checker, declaration).some(
        (base) => isUnknownType(base) || isPartlyRead(project, base, seen),
      )
    );
  });
}

/** One member of a union, read as the library reads a value of that type. */
export class TypeShape implements Shape {
  readonly kind: Shape['kind'];
  readonly identity: object;
  #keys: string[] | undefined;

  constructor(
    readonly project: Project,
    readonly type: TS.Type,
  ) {
    this.identity = identityOf(type);
    this.kind = this.#findKind();
  }

  get name(): string | undefined {
    if (this.kind !== 'object') return undefined;
    const alias = this.type.aliasTypeArguments ? undefined : this.type.aliasSymbol;
    const name = (alias ?? this.type.getSymbol())?.name;
    return name && !/^(__|default$)/.test(name) ? name : undefined;
  }

  get isInferred(): boolean | undefined {
    const files = declarationsOf(this.type).map((each) => each.getSourceFile().fileName);
    return this.kind === 'object' && !this.isBuiltIn() ? files.some(isUntyped) : undefined;
  }

  /** Its value, if it can have only one. */
  get literal(): string | number | undefined {
    const { type } = this;
    return type.isStringLiteral() || type.isNumberLiteral() ? type.value : undefined;
  }

  /** Whether the language or the browser declares it, or its member of this name. */
  isBuiltIn(member?: string): boolean {
    const declarations =
      member === undefined
        ? declarationsOf(this.type)
        : (this.type.getProperty(member)?.declarations ?? []);
    const isInLibrary = (each: TS.Node) =>
      // A mapped type, such as Partial<T>, holds the user's members.
      !ts.isMappedTypeNode(each) &&
      this.project.program.isSourceFileDefaultLibrary(each.getSourceFile());
    return declarations.some(isInLibrary);
  }

  /** Whether the member is always there and always a function, so that it is no value to show. */
  isMethod(name: string): boolean {
    const flags = this.type.getProperty(name)?.flags ?? 0;
    return !!(flags & ts.SymbolFlags.Method) && !(flags & ts.SymbolFlags.Optional);
  }

  member(key: Key): Shape[] | undefined {
    if (this.kind === 'text') return key === 'length' ? [NUMBER] : undefined;
    if (this.kind === 'plain') return undefined;
    const { checker } = this.project;
    const symbol = this.type.getProperty(String(key));
    const type = symbol ? checker.getTypeOfSymbol(symbol) : this.#entryAt(key);
    return type && shapesOf(this.project, type);
  }

  items(): Shape[] {
    const type = this.type.getNumberIndexType();
    return type ? shapesOf(this.project, type) : [UNKNOWN];
  }

  keys(): string[] {
    if (this.kind === 'text' || this.kind === 'plain')
      return this.kind === 'text' ? ['length'] : [];
    this.#keys ??= this.type
      .getProperties()
      .map(({ name }) => name)
      .filter((name) => !/^(#|__@)/.test(name) && !(this.isMethod(name) && this.isBuiltIn(name)));
    return this.#keys;
  }

  /** What an index signature or a Map has for a key. */
  #entryAt(key: Key): TS.Type | undefined {
    const { checker } = this.project;
    const get = this.kind === 'map' ? this.type.getProperty('get') : undefined;
    if (get) return checker.getTypeOfSymbol(get).getCallSignatures()[0]?.getReturnType();
    const { NumberLike, ESSymbolLike } = ts.TypeFlags;
    return checker
      .getIndexInfosOfType(this.type)
      .find(({ keyType }) =>
        hasFlag(keyType, NumberLike) ? isIndex(key) : !hasFlag(keyType, ESSymbolLike),
      )?.type;
  }

  #findKind(): Shape['kind'] {
    const { type, project } = this;
    if (isUnknownType(type)) return 'unknown';
    if (!isObjectType(type)) return hasFlag(type, ts.TypeFlags.StringLike) ? 'text' : 'plain';
    const name = type.getSymbol()?.name;
    if (type.getCallSignatures().length > 0 || name === 'Function') return 'function';
    if (type.getNumberIndexType() && type.getProperty('length')) return 'list';
    if (this.isBuiltIn('get') && this.isBuiltIn('size')) return 'map';
    const members = type.getProperties();
    const isEmpty = members.length + project.checker.getIndexInfosOfType(type).length === 0;
    const hasHole = members.some((member) => member.name.includes(HOLE));
    const isVague =
      isEmpty || hasHole || /^(Object|Iterable)$/.test(name ?? '') || isPartlyRead(project, type);
    return isVague ? 'unknown' : 'object';
  }
}
