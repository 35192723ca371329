import { isArray, isPlain, isRecord, toText, type Fields } from '../models/kinds.js';
import { modernize, nameIn, strictPattern, tagsFor, withoutIgnored } from './dialects.js';
import { checkNameFor } from './formats.js';
import { References } from './references.js';
import { alternativesOf, basesOf, reachable, type Schema } from './schema.js';

const TYPES: unknown[] = ['string', 'number', 'integer', 'boolean', 'array', 'object', 'null'];

/** Returns a keyword's value as it is kept, or `undefined` if it is malformed. */
type Reader = (value: unknown, part: (given: unknown) => Schema) => unknown;

const isSchema = (value: unknown) => typeof value === 'boolean' || isRecord(value);
const isText = (value: unknown) => typeof value === 'string';
const keep =
  (test: (value: unknown) => boolean): Reader =>
  (value) =>
    test(value) ? value : undefined;

const readMap =
  (readKey: (key: string) => string | undefined): Reader =>
  (value, part) => {
    if (!isRecord(value)) return undefined;
    const entries = Object.entries(value).map(([key, each]) => [readKey(key), part(each)] as const);
    return entries.every(([key]) => key !== undefined)
      ? Object.fromEntries(entries as [string, Schema][])
      : undefined;
  };

const READERS = new Map(
  Object.entries<Reader>({
    default: (value) => value,
    'title description format': keep(isText),
    'readOnly uniqueItems': keep((value) => typeof value === 'boolean'),
    'enum examples': keep(isArray),
    type: keep((value) => isArray(value) && value.every((each) => TYPES.includes(each))),
    required: keep((value) => isArray(value) && value.every(isText)),
    pattern: (value) => (isText(value) ? strictPattern(value) : undefined),
    multipleOf: keep((value) => typeof value === 'number' && value > 0),
    'minimum maximum exclusiveMinimum exclusiveMaximum minLength maxLength minItems maxItems minContains maxContains minProperties maxProperties':
      keep(Number.isFinite),
    'not if then else items contains unevaluatedItems additionalProperties unevaluatedProperties propertyNames':
      (value, part) => (isSchema(value) ? part(value) : undefined),
    'allOf anyOf oneOf prefixItems': (value, part) =>
      isArray(value) ? value.map(part) : undefined,
    properties: readMap((key) => key),
    patternProperties: readMap(strictPattern),
  }).flatMap(([keywords, read]) => keywords.split(' ').map((keyword) => [keyword, read] as const)),
);

/** Keywords that check nothing, so that a malformed one does no harm. */
const ANNOTATIONS = ['title', 'description', 'examples', 'readOnly'];

function assertIsSchema(given: unknown): asserts given is Fields {
  if (!isRecord(given)) throw new TypeError('Its schema must be an object.');
  if (!isPlain(given) && '~standard' in given)
    throw new TypeError('Its schema must be a JSON Schema. For Zod, pass z.toJSONSchema(schema).');
  const keys = Object.keys(given);
  if (keys.length && !keys.some((key) => READERS.has(key) || /^(\$|const$|depend)/.test(key)))
    throw new TypeError(
      'Its schema has no keyword of JSON Schema, such as "type" or "properties".',
    );
}

/** Copies a document into parts of one dialect, with its references resolved. */
class DocumentReader {
  /** By their serial. */
  readonly parts: Schema[] = [];
  readonly #sources = new Map<unknown, Schema>();
  readonly #document: Fields;
  readonly #references: References;
  /** What OpenAPI's discriminators say of their branches. */
  readonly #tagged: { branch: Schema; key: string; tags: string[] }[] = [];

  constructor(document: Fields) {
    this.#document = document;
    this.#references = new References(document);
    this.#partFor(document);
    for (const [given, part] of this.#sources) this.#fill(part, given);
    for (const part of [...this.parts]) this.#separateSubtypes(part);
    for (const { branch, key, tags } of this.#tagged) this.#requireTag(branch, key, tags);
    const states = new Map<Schema, 'open' | 'done'>();
    for (const part of this.parts) cutLoops(part, states);
    for (const part of this.parts) {
      part.$ref = part.target?.serial.toString();
      // A branch that could not be read takes every value, and would make each one ambiguous.
      if (!part.anyOf && part.oneOf?.some(({ unreadable }) => unreadable))
        [part.anyOf, part.oneOf] = [part.oneOf, undefined];
    }
  }

  #add(keywords: Partial<Schema>): Schema {
    const part = { ...keywords, serial: this.parts.length };
    this.parts.push(part);
    return part;
  }

  readonly #partFor = (given: unknown): Schema => {
    const part = this.#sources.get(given) ?? this.#add({});
    this.#sources.set(given, part);
    return part;
  };

  #fill(part: Schema, given: unknown): void {
    if (!isRecord(given)) {
      if (given === false) Object.assign(part, { never: true, not: this.#partFor(true) });
      else if (given !== true) part.unreadable = `${toText(given) || 'null'} is no schema`;
      return;
    }
    const keywords = modernize(withoutIgnored(given, this.#document));
    if (keywords.anyOf !== given.anyOf) this.#references.alias(keywords.anyOf, given);
    this.#readDiscriminator(keywords, given);
    for (const [keyword, value] of Object.entries(keywords)) {
      const read = READERS.get(keyword);
      if (!read || value === undefined) continue;
      const kept = read(value, this.#partFor);
      if (kept !== undefined) Object.assign(part, { [keyword]: kept });
      else if (!ANNOTATIONS.includes(keyword))
        part.unreadable = `${keyword} ${JSON.stringify(value).replace(/^\[?"|"]?$/g, '')}`;
    }
    part.formatName = part.format;
    part.format &&= checkNameFor(part.format);
    if (isRecord(keywords.not) && !Object.keys(keywords.not).length) part.never = true;
    const { $ref } = keywords;
    if ($ref === undefined) return;
    const target = isText($ref) ? this.#references.follow($ref, given) : undefined;
    if (!isSchema(target)) part.unreadable = `$ref ${toText($ref)}`;
    else part.target = this.#partFor(target);
    if (part.target && /\/(\$defs|definitions|schemas)\/[^/]+$/.test(toText($ref)))
      part.target.name = nameIn(toText($ref));
    part.reference = toText($ref);
  }

  #readDiscriminator(keywords: Fields, given: Fields): void {
    const { propertyName: key, mapping } = (keywords.discriminator ?? {}) as Fields;
    if (!isText(key)) return;
    // A base may name its subtypes in the mapping alone.
    if (!(keywords.oneOf ?? keywords.anyOf) && isRecord(mapping)) {
      keywords.oneOf = [...new Set(Object.values(mapping))].map(($ref) => ({ $ref }));
      this.#references.alias(keywords.oneOf, given);
    }
    for (const branch of [keywords.oneOf ?? keywords.anyOf].flat()) {
      if (isRecord(branch) && isText(branch.$ref))
        this.#tagged.push({
          branch: this.#partFor(branch),
          key,
          tags: tagsFor(branch.$ref, mapping),
        });
    }
  }

  /** Gives a branch the constant that its discriminator implies, unless it has one of its own. */
  #requireTag(branch: Schema, key: string, tags: string[]): void {
    // A server reads the tag before it knows whose default to use.
    branch.required = [...(branch.required ?? []), key];
    const own = [...reachable([branch], basesOf)].flatMap((part) => part.properties?.[key] ?? []);
    const parts = [...reachable(own, basesOf)];
    if (parts.some((part) => part.enum?.length === 1)) return;
    const listed = parts.find((part) => part.enum)?.enum;
    // Tags that its own list does not have are only the names of definitions.
    if (listed && !tags.some((tag) => listed.includes(tag))) return;
    branch.properties = { ...branch.properties, [key]: this.#add({ enum: tags }) };
  }

  /** A base may list its subtypes, each of which extends it. They extend it without that list. */
  #separateSubtypes(base: Schema): void {
    let plain: Schema | undefined;
    for (const part of reachable(base.oneOf ?? base.anyOf ?? [], basesOf)) {
      if (part.target === base)
        part.target = plain ??= this.#add({ ...base, oneOf: undefined, anyOf: undefined });
    }
  }
}

/** Drops each reference that comes back to itself without going deeper into the data. */
function cutLoops(part: Schema, states: Map<Schema, 'open' | 'done'>): void {
  if (states.has(part)) return;
  states.set(part, 'open');
  if (part.target && states.get(part.target) === 'open') {
    part.unreadable = `$ref ${part.reference ?? ''}`;
    part.target = undefined;
  }
  for (const inner of [...basesOf(part), ...alternativesOf(part), part.not, part.if])
    if (inner) cutLoops(inner, states);
  states.set(part, 'done');
}

/** The parts of a JSON Schema of any draft, with its root first. Throws if it is no schema. */
export function readSchema(given: unknown): Schema[] {
  assertIsSchema(given);
  return new DocumentReader(given).parts;
}
