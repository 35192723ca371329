// A `Shape` is what a form asks about one value: its kinds, its options, its keys and its unions.
// `Shapes` holds the shapes of one document, and the `Validator` for it. Nothing here needs a DOM.
//
// 1. `readSchema` copies a document of any draft into `Schema` parts of one dialect, and resolves
//    its references.
// 2. `Shapes` takes those parts. Each shape merges the parts that always apply to its value, and
//    makes the shapes of its keys and items when they are asked for.
// 3. `unions.ts` says which branch a value is in, and `shape.with(branch)` adds that branch.
// 4. `findIssues` runs the validator over the data, and gives each error a path and a message.
import { isArray, isRecord } from '../models/kinds.js';
import { equal } from '../models/snapshot.js';
import { alternativesOf, basesOf, reachable, type Schema } from './schema.js';
import { Validator } from './validator.js';

export type Kind = 'string' | 'number' | 'boolean' | 'array' | 'object';

export interface Option {
  value: unknown;
  title?: string;
}

/** The kind of a value that is there and is not `null`. */
export function kindOf(value: unknown): Kind | undefined {
  if (isArray(value)) return 'array';
  if (isRecord(value)) return 'object';
  return (['string', 'number', 'boolean'] as const).find((kind) => kind === typeof value);
}

/** Keywords that tell the kind of a schema that has no `type`. */
const HINTS: [Kind, (keyof Schema)[]][] = [
  ['object', ['properties', 'additionalProperties', 'patternProperties', 'required']],
  ['array', ['items', 'prefixItems']],
  ['string', ['pattern', 'formatName', 'minLength', 'maxLength']],
  ['number', ['minimum', 'maximum', 'multipleOf']],
];

const isNull = (schema: Schema) =>
  [...reachable([schema], basesOf)].some(
    (part) => part.type?.join() === 'null' || equal(part.enum, [null]) || part.never,
  );

/** The branches of a union that a form can show: `null` is only the lack of a value. */
export const branchesOf = (union: Schema[]): Schema[] => union.filter((each) => !isNull(each));

const unique = <T>(items: T[]) => [...new Set(items)];

/** Makes the shapes of one document, each once. */
export class Shapes {
  readonly validator: Validator;
  readonly root: Shape;
  readonly #known = new Map<string, Shape>();

  constructor(parts: Schema[]) {
    this.validator = new Validator(parts);
    this.root = this.of(parts.slice(0, 1));
  }

  of(schemas: Schema[]): Shape {
    const id = schemas.map(({ serial }) => serial).join();
    const shape = this.#known.get(id) ?? new Shape(this, schemas);
    this.#known.set(id, shape);
    return shape;
  }
}

/** What several schemas say of one value between them, whatever the data is. */
export class Shape {
  /** The schemas and all that they extend, with the most specific last. */
  readonly parts: Schema[] = [];
  /** The unions that leave a real choice. */
  readonly unions: Schema[][] = [];
  /** The keys that an object is declared to have. */
  readonly keys: Set<string>;
  readonly required: Set<string>;
  /** The only values that it may have, but for `null`. */
  readonly options: Option[] | undefined;
  /** `undefined` if the schemas do not say. */
  readonly kinds: Kind[] | undefined;
  readonly #properties = new Map<string, Shape>();

  constructor(
    readonly shapes: Shapes,
    readonly schemas: Schema[],
  ) {
    const seen = new Set<Schema>();
    for (const schema of schemas) this.#include(schema, seen);
    this.required = new Set(this.parts.flatMap(({ required = [] }) => required));
    const declared = this.parts.flatMap(({ properties = {} }) => Object.keys(properties));
    this.keys = new Set([...declared, ...this.required]);
    this.options = this.#findOptions();
    this.kinds = this.#findKinds();
  }

  /** The most specific value of a keyword. */
  get<Keyword extends keyof Schema>(keyword: Keyword): Schema[Keyword] | undefined {
    return this.parts.findLast((part) => part[keyword] !== undefined)?.[keyword];
  }

  is(kind: Kind): boolean {
    return this.kinds?.length === 1 && this.kinds[0] === kind;
  }

  accepts(json: unknown): boolean {
    return this.schemas.every((schema) => this.shapes.validator.accepts(schema, json));
  }

  with(schema: Schema): Shape {
    return this.shapes.of([...this.schemas, schema]);
  }

  /** The shape of one key of an object. */
  property(key: string): Shape {
    const known = this.#properties.get(key);
    if (known) return known;
    const schemas = this.parts.flatMap(
      ({ properties = {}, patternProperties = {}, additionalProperties }) => {
        const found = Object.entries(patternProperties)
          .filter(([pattern]) => new RegExp(pattern, 'u').test(key))
          .map(([, schema]) => schema);
        if (Object.hasOwn(properties, key)) found.push(properties[key] as Schema);
        return found.length ? found : (additionalProperties ?? []);
      },
    );
    const rest = schemas.length ? undefined : this.get('unevaluatedProperties');
    const shape = this.shapes.of(rest ? [rest] : schemas);
    if (this.keys.has(key)) this.#properties.set(key, shape);
    return shape;
  }

  /** The shape of one item of an array. */
  item(index = Infinity): Shape {
    const schemas = this.parts.flatMap((part) => part.prefixItems?.[index] ?? part.items ?? []);
    const rest = schemas.length ? undefined : this.get('unevaluatedItems');
    return this.shapes.of(rest ? [rest] : schemas);
  }

  /** Each key that some branch or condition declares, with its schema there. */
  possibleKeys(): Map<string, Schema> {
    const entries = this.#possibleParts().flatMap(({ properties = {} }) =>
      Object.entries(properties),
    );
    return new Map(entries.filter(([, { never }]) => !never).reverse());
  }

  /** Each constant that some branch names, whatever the other branches take. */
  constants(): unknown[] {
    return unique(this.#possibleParts().flatMap((part) => part.enum ?? []));
  }

  #possibleParts(): Schema[] {
    return [...reachable(this.parts, (part) => [...basesOf(part), ...alternativesOf(part)])];
  }

  #include(schema: Schema, seen: Set<Schema>): void {
    if (seen.has(schema)) return;
    seen.add(schema);
    for (const base of basesOf(schema)) this.#include(base, seen);
    for (const union of [schema.oneOf, schema.anyOf]) {
      const [first, second] = branchesOf(union ?? []);
      if (union && second) this.unions.push(union);
      else if (first) this.#include(first, seen);
    }
    this.parts.push(schema);
  }

  #branchShapes(union: Schema[]): Shape[] {
    return branchesOf(union).map((branch) => this.shapes.of([branch]));
  }

  #findOptions(): Option[] | undefined {
    const titled = this.unions.flatMap((union) => {
      const lists = this.#branchShapes(union).map((branch) => {
        const flags = branch.is('boolean') ? [{ value: true }, { value: false }] : undefined;
        const [only, other] = branch.options ?? [];
        if (!only || other) return branch.options ?? flags;
        return [{ value: only.value, title: branch.get('title') }];
      });
      return lists.every((list) => !!list) ? [lists.flat()] : [];
    });
    const plain = this.parts.flatMap((part) =>
      part.enum ? [part.enum.map((value) => ({ value }))] : [],
    );
    const [first, ...others]: Option[][] = [...titled, ...plain];
    return first?.filter(
      ({ value }) =>
        value !== null && others.every((list) => list.some((each) => equal(each.value, value))),
    );
  }

  #findKinds(): Kind[] | undefined {
    const lists = this.parts.flatMap(({ type }) =>
      type
        ? [type.filter((each) => each !== 'null').map((each) => each.replace('integer', 'number'))]
        : [],
    ) as Kind[][];
    if (this.options) lists.push(this.options.flatMap(({ value }) => kindOf(value) ?? []));
    for (const union of this.unions) {
      const kinds = this.#branchShapes(union).map((branch) => branch.kinds);
      if (kinds.every((each) => !!each)) lists.push(kinds.flat());
    }
    const [first] = lists;
    if (first) return unique(first).filter((kind) => lists.every((list) => list.includes(kind)));
    const hinted = HINTS.find(([, keywords]) =>
      keywords.some((each) => this.get(each) !== undefined),
    );
    return hinted && [hinted[0]];
  }
}
