// Turns the validator's errors into what a user is told, and where.
import { isRecord, type Fields } from '../models/kinds.js';
import { sortedText } from './json.js';
import type { Message } from './message.js';
import type { Schema } from './schema.js';
import { branchesOf, type Shapes } from './shape.js';
import { bestBranch } from './unions.js';

export interface Issue {
  path: string[];
  message: Message;
  /** It is about the last key of the path, and not about the value there. */
  ofName?: boolean;
  /** No branch takes the value. What to say of that depends on the branch that is on screen. */
  union?: { source: Schema[]; json: unknown };
  /** The paths of which one must have a value. */
  anyOf?: string[][];
}

const LIMITS: Partial<Record<string, Message[0]>> = {
  minimum: 'schemaAtLeast',
  maximum: 'schemaAtMost',
  exclusiveMinimum: 'schemaAbove',
  exclusiveMaximum: 'schemaBelow',
  multipleOf: 'schemaMultiple',
  minLength: 'tooShort',
  maxLength: 'tooLong',
  minItems: 'schemaTooFew',
  maxItems: 'schemaTooMany',
  minProperties: 'schemaTooFew',
  maxProperties: 'schemaTooMany',
};

/** An example says more than the name of a format, and needs no translation. */
const EXAMPLES: Partial<Record<string, string>> = {
  email: 'name@example.com',
  uri: 'https://example.com',
  url: 'https://example.com',
  iri: 'https://example.com',
  duration: 'P1DT12H',
  hostname: 'example.com',
  ipv4: '192.0.2.1',
  ipv6: '2001:db8::1',
  uuid: '123e4567-e89b-42d3-a456-426614174000',
};

/** Zod gives a local time a pattern and no format. */
const TIMES = ['23:59', '23:59:59', '2030-12-31T23:59', '2030-12-31T23:59Z'];

/** A pattern that takes any digits in their place is not about times. */
function timeFor({ pattern = '' }: Schema): string | undefined {
  const rule = new RegExp(pattern, 'u');
  return TIMES.find((time) => rule.test(time) && !rule.test(time.replaceAll('5', '6')));
}

/** Errors that only say that the ones after them follow. */
const SUMMARIES = /^(\$ref|allOf|if|\w*[pP]roperties|(prefix|unevaluated)Items|items)$/;

/** Errors that are followed by others which mean nothing by themselves. */
const WHOLES = /^(anyOf|oneOf|propertyNames)$/;

const stepsOf = (pointer: string) =>
  pointer
    .split('/')
    .slice(1)
    .map((step) => decodeURIComponent(step).replaceAll('~1', '/').replaceAll('~0', '~'));

/** The schema that has the keyword at the end of these steps. None counts inside `contains`. */
function schemaAt(start: Schema, steps: string[]): Schema | undefined {
  let found: unknown = start;
  for (const step of steps.slice(0, -1)) {
    // A map of properties may have a key that is spelled like a keyword.
    const keyword = typeof (found as Schema).serial === 'number' && step;
    if (keyword === 'contains') return undefined;
    found = (found as Fields)[keyword === '$ref' ? 'target' : step];
  }
  return found as Schema;
}

function messageFor(keyword: string, schema: Schema, json: unknown): Message {
  if (schema.never) return ['schemaForbidden'];
  if (json === null || json === '') return ['schemaRequired'];
  const limit = LIMITS[keyword];
  if (limit) return [limit, schema[keyword as 'minimum']];
  if (keyword === 'pattern' || keyword === 'format') {
    const format = schema.formatName?.replace(/^idn-/, '') ?? '';
    const example = schema.examples?.[0] ?? EXAMPLES[format] ?? timeFor(schema);
    if (typeof example === 'string') return ['schemaExample', example];
    return /^(date|time)/.test(format) ? ['wrongType', JSON.stringify(json)] : ['schemaPattern'];
  }
  if (keyword === 'enum')
    return schema.enum?.length === 1 && typeof json !== 'boolean'
      ? ['schemaExactly', JSON.stringify(schema.enum[0])]
      : [typeof json === 'boolean' && !json ? 'schemaRequired' : 'schemaChoose'];
  if (/contains/i.test(keyword)) return ['schemaContains'];
  const fraction =
    keyword === 'type' && typeof json === 'number' && schema.type?.includes('integer');
  return [fraction ? 'schemaWholeNumber' : 'schemaInvalid'];
}

function describe(
  shapes: Shapes,
  keyword: string,
  schema: Schema,
  json: unknown,
  path: string[],
): Issue[] {
  if (keyword === 'required') {
    const missing = schema.required?.filter((key) => !Object.hasOwn(json as object, key)) ?? [];
    return missing.map((key) => ({ path: [...path, key], message: ['schemaRequired'] }));
  }
  if (keyword === 'propertyNames') {
    return Object.keys(json as object)
      .filter((key) => !shapes.validator.accepts(schema.propertyNames as Schema, key))
      .map((key) => ({ path: [...path, key], message: ['schemaBadName'], ofName: true }));
  }
  if (keyword === 'uniqueItems') {
    const seen = new Set<string>();
    const at = (json as unknown[]).findIndex(
      (item) => seen.size === seen.add(sortedText(item)).size,
    );
    return [{ path: [...path, String(at)], message: ['schemaRepeated'] }];
  }
  const message = messageFor(keyword, schema, json);
  if (keyword !== 'anyOf' && keyword !== 'oneOf') return [{ path, message, ofName: schema.never }];
  const source = schema[keyword] ?? [];
  return source.some((branch) => shapes.validator.accepts(branch, json))
    ? [{ path, message: ['schemaAmbiguous'] }]
    : [{ path, message, union: { source, json } }];
}

/** What is wrong with `json`, which is at `base`. There is an issue if and only if it is invalid. */
export function findIssues(shapes: Shapes, schema: Schema, json: unknown, base: string[]): Issue[] {
  const issues: Issue[] = [];
  const errors = shapes.validator.errors(schema, json);
  let last = { keywordLocation: '', instanceLocation: '', whole: false };
  for (const { keyword, keywordLocation, instanceLocation } of errors) {
    const repeats =
      keywordLocation === last.keywordLocation && instanceLocation === last.instanceLocation;
    const isDetail =
      last.whole &&
      `${keywordLocation}/`.startsWith(`${last.keywordLocation}/`) &&
      `${instanceLocation}/`.startsWith(`${last.instanceLocation}/`);
    if (repeats || isDetail || (SUMMARIES.test(keyword) && !LIMITS[keyword])) continue;
    last = { keywordLocation, instanceLocation, whole: WHOLES.test(keyword) };
    const owner = schemaAt(schema, stepsOf(keywordLocation));
    if (!owner) continue;
    const steps = stepsOf(instanceLocation);
    const value = steps.reduce((holder, step) => (holder as Fields)[step], json);
    for (const issue of describe(shapes, keyword, owner, value, [...base, ...steps]))
      issues.push(issue);
  }
  return errors.length && !issues.length ? [{ path: base, message: ['schemaInvalid'] }] : issues;
}

/** What to say of a value that no branch of its union takes, where no branch is on screen. */
export function explainUnion(shapes: Shapes, { path, message, union }: Issue): Issue[] {
  const { source = [], json } = union ?? {};
  const branches = branchesOf(source).map((branch) => shapes.of([branch]));
  const issuesIn = ([schema]: Schema[]) => findIssues(shapes, schema as Schema, json, path);
  if (json === null || !branches.length) return [{ path, message }];
  // To name one constant would hide that there are other ways.
  const open = branches.filter(({ options }) => !options || branches.length < 2);
  if (!open.length) return [{ path, message: ['schemaChoose'] }];
  if (branches.length > 1 && isRecord(json)) {
    const firsts = branches.map(({ schemas }) => issuesIn(schemas)[0] as Issue);
    if (firsts.every((issue) => issue.message[0] === 'schemaRequired')) {
      const anyOf = firsts.map((issue) => issue.path);
      return [{ path: anyOf[0] ?? path, message: ['schemaAnyRequired'], anyOf }];
    }
  }
  return issuesIn(bestBranch(open, json)?.schemas ?? []);
}
