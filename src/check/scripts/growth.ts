import type * as TS from 'typescript';
import type { Facts } from './facts.js';
import { identityOf, isObjectType, isUnknownType, partsOf } from './types.js';
import { nameOf, ts } from './typescript.js';

/** How far a comparison, or a doubt, goes into an object. */
const DEPTH = 4;

/**
 * How the scripts of a page change their objects after making them. The type of a plain JavaScript
 * object comes from its first value, but `user: { name: '' }` may get a server's whole user later.
 * Each assignment, `push`, `assign` and `defineTypes` is read here, and whatever gets a value that
 * does not fit its type is noted as one that may have more than we know.
 */
export class Growth {
  /** Names that are assigned on some object. */
  readonly added = new Set<string>();
  /** Properties that get a value of another shape, by name, and the identities of their types. */
  readonly reshaped = new Set<unknown>();
  /** The same for `defineTypes`, which also outgrows a type that is declared. */
  readonly retyped = new Set<unknown>();
  /** Unknown keys are written to an unknown object, which could be any. */
  isEverywhere = false;
  readonly #checker: TS.TypeChecker;

  constructor(checker: TS.TypeChecker, facts: Facts[]) {
    this.#checker = checker;
    for (const value of facts.flatMap(({ merged }) => merged)) this.#readMerged(value);
    for (const write of facts.flatMap(({ writes }) => writes)) {
      if (ts.isBinaryExpression(write)) this.#readAssignment(write.left, write.right);
      else this.#readCall(write.expression, write.arguments);
    }
  }

  #typeOf(node: TS.Node): TS.Type {
    return this.#checker.getTypeAtLocation(node);
  }

  #memberOf(type: TS.Type, name: string): TS.Type | undefined {
    const member = partsOf(this.#checker, type)
      .map((part) => part.getProperty(name))
      .find(Boolean);
    return member && this.#checker.getTypeOfSymbol(member);
  }

  #itemOf(type: TS.Type | undefined): TS.Type | undefined {
    return type?.getNonNullableType().getNumberIndexType();
  }

  #readAssignment(target: TS.Expression, value: TS.Expression): void {
    const name = nameOf(target);
    if (ts.isIdentifier(target)) {
      this.#give(value, this.#checker.getSymbolAtLocation(target));
    } else if (name !== undefined) {
      this.#write(name, this.#typeOf(target), this.#typeOf(value));
    } else if (ts.isElementAccessExpression(target)) {
      const isList = this.#itemOf(this.#typeOf(target.expression));
      if (isList) this.#addItem(target.expression, value);
      else this.#open(target.expression);
    } else {
      // Destructuring, as in `({ name: this.name } = user)`.
      for (const [, each = ''] of target.getText().matchAll(/\.\s*([\w$]+)/g)) {
        this.added.add(each);
        this.reshaped.add(each);
      }
    }
  }

  #readCall(callee: TS.Expression, given: readonly TS.Expression[] = []): void {
    const name = nameOf(callee) ?? '';
    const [first, second] = given;
    if (/^(push|unshift|splice)$/.test(name) && ts.isPropertyAccessExpression(callee)) {
      for (const item of given.slice(name === 'splice' ? 2 : 0))
        this.#addItem(callee.expression, item);
    }
    // A function with no types may put what it is given into any list or object.
    if (!/^define(Model|Types)$/.test(name)) {
      for (const { properties } of given.filter(ts.isObjectLiteralExpression))
        for (const property of properties) this.added.add(nameOf(property.name) ?? '');
    }
    const parameters = first && this.#signatureOf(callee)?.getParameters();
    for (const [at, value] of given.entries()) this.#give(value, parameters?.[at]);
    if (!first || !second) return;
    if (name === 'defineTypes') {
      this.#retype(first, second);
    } else if (/^(assign|merge|extend|defaults|defineProperties)$/.test(name)) {
      for (const source of given.slice(1)) this.#merge(first, source);
    } else if (
      /^(setPath|defineProperty|Proxy)$/.test(name) ||
      callee.getText() === 'Reflect.set'
    ) {
      this.#open(first);
    } else if (name === 'persist' && !ts.isStringLiteralLike(second)) {
      // A store of the page's own may load anything.
      this.#open(first);
    }
  }

  #signatureOf(callee: TS.Expression): TS.Signature | undefined {
    const type = this.#typeOf(callee);
    return type.getConstructSignatures()[0] ?? type.getCallSignatures()[0];
  }

  /** Reads a value that is given to a variable or a parameter whose type is that of its first value. */
  #give(value: TS.Expression, variable: TS.Symbol | undefined): void {
    const declaration = variable?.valueDeclaration;
    if (!declaration || !ts.hasOnlyExpressionInitializer(declaration) || !declaration.initializer)
      return;
    const type = this.#checker.getTypeOfSymbol(variable);
    if (!this.#fits(this.#typeOf(value), type)) this.#note(this.reshaped, undefined, type);
  }

  #readMerged(value: TS.Expression): void {
    const { parent } = value;
    let type: TS.Type | undefined;
    if (ts.isReturnStatement(parent)) {
      const owner = ts.findAncestor(parent, ts.isFunctionLike);
      type = owner && this.#checker.getSignatureFromDeclaration(owner)?.getReturnType();
    } else {
      type = this.#typeOf(parent);
      if (ts.isArrayLiteralExpression(parent)) type = this.#itemOf(type);
    }
    // An async function's type is that of a promise of the value.
    if (type) type = this.#checker.getAwaitedType(type);
    if (!this.#fits(this.#typeOf(value), type)) this.#note(this.reshaped, undefined, type);
  }

  #write(name: string, type: TS.Type | undefined, value: TS.Type): void {
    this.added.add(name);
    if (!this.#fits(value, type)) this.#note(this.reshaped, name, type);
  }

  #addItem(list: TS.Expression, item: TS.Expression): void {
    const type = this.#itemOf(this.#typeOf(list));
    if (!this.#fits(this.#typeOf(item), type)) this.#note(this.reshaped, nameOf(list), type);
  }

  #merge(target: TS.Expression, source: TS.Expression): void {
    const parts = partsOf(this.#checker, this.#typeOf(source));
    if (parts.some(isUnknownType) || parts.some((part) => part.getStringIndexType()))
      this.#open(target);
    for (const member of parts.filter(isObjectType).flatMap((part) => part.getProperties())) {
      const type = this.#memberOf(this.#typeOf(target), member.name);
      this.#write(member.name, type, this.#checker.getTypeOfSymbol(member));
    }
  }

  /** Notes that an object gets keys that we don't know. */
  #open(target: TS.Expression): void {
    const type = this.#typeOf(target);
    this.isEverywhere ||= partsOf(this.#checker, type).some(isUnknownType);
    this.#note(this.reshaped, nameOf(target), type);
  }

  #retype(target: TS.Expression, factories: TS.Expression): void {
    const given = this.#typeOf(target);
    const owner = given.getConstructSignatures()[0]?.getReturnType() ?? given;
    for (const factory of this.#typeOf(factories).getProperties()) {
      const made = this.#checker.getTypeOfSymbol(factory).getCallSignatures()[0]?.getReturnType();
      const member = this.#memberOf(owner, factory.name);
      const type = this.#itemOf(member) ?? member;
      if (!made || !this.#fits(made, type)) this.#note(this.retyped, factory.name, type);
    }
  }

  /** Whether a value has nothing that `type` lacks. */
  #fits(value: TS.Type, type: TS.Type | undefined, depth = DEPTH): boolean {
    const checker = this.#checker;
    const targets = type ? partsOf(checker, type).filter(isObjectType) : [];
    return partsOf(checker, value).every((part) => {
      // Inside an object that is written out, an untyped value is taken for what its place holds.
      if (isUnknownType(part)) return depth < DEPTH && !!type && targets.length === 0;
      if (!isObjectType(part) || targets.includes(part) || depth === 0) return true;
      return targets.some((target) => {
        const item = this.#itemOf(part);
        if (item) return this.#fits(item, this.#itemOf(target), depth - 1);
        return part.getProperties().every((member) => {
          const place = this.#memberOf(target, member.name);
          return !!place && this.#fits(checker.getTypeOfSymbol(member), place, depth - 1);
        });
      });
    });
  }

  /** Adds the name, and the objects in the type, since a getter may lead to those by another name. */
  #note(set: Set<unknown>, name: string | undefined, type?: TS.Type, depth = DEPTH): void {
    if (name !== undefined) set.add(name);
    if (!type || depth === 0) return;
    for (const part of partsOf(this.#checker, type).filter(isObjectType)) {
      const item = this.#itemOf(part);
      if (item) {
        this.#note(set, undefined, item, depth - 1);
      } else if (!set.has(identityOf(part))) {
        set.add(identityOf(part));
        // The browser's own objects hold no model, and have thousands of members.
        if (part.getSymbol()?.declarations?.[0]?.getSourceFile().isDeclarationFile) continue;
        for (const member of part.getProperties())
          this.#note(set, undefined, this.#checker.getTypeOfSymbol(member), depth - 1);
      }
    }
  }
}
