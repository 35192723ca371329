// Rewrites the spellings of older drafts and of OpenAPI as those of draft 2020-12.
import { isArray, isRecord, toText, type Fields } from '../models/kinds.js';

const entriesOf = (value: unknown) => (isRecord(value) ? Object.entries(value) : []);

const INT32 = { minimum: -(2 ** 31), maximum: 2 ** 31 - 1 };

/** What may stand beside a `$ref` in every draft, since it forbids nothing. */
const DESCRIBING = ['$ref', 'title', 'description', 'default', 'examples', 'readOnly', 'nullable'];

/** Up to draft 7, a `$ref` takes the place of the rules beside it. */
export function withoutIgnored(part: Fields, { $schema }: Fields): Fields {
  if (part.$ref === undefined || !/\/draft-0\d\//.test(toText($schema))) return part;
  return Object.fromEntries(DESCRIBING.map((keyword) => [keyword, part[keyword]]));
}

/** Every kind of dependency is a condition on a key being there. */
function dependenciesOf({ dependencies, dependentRequired, dependentSchemas }: Fields): Fields[] {
  return [dependencies, dependentRequired, dependentSchemas]
    .flatMap(entriesOf)
    .map(([key, needed]) => ({
      if: { type: 'object', required: [key] },
      then: isArray(needed) ? { required: needed } : needed,
    }));
}

/** One part of a schema, rewritten. The parts inside it are left as they are. */
export function modernize(given: Fields): Fields {
  const part: Fields = { ...(given.format === 'int32' && INT32), ...given };
  part.$ref ??= given.$dynamicRef ?? given.$recursiveRef;
  if (given.const !== undefined) {
    if (given.enum) part.allOf = [given.allOf ?? [], { enum: given.enum }].flat();
    part.enum = [given.const];
  }
  if (typeof given.type === 'string') part.type = [given.type];
  if (given.type === 'any') delete part.type;
  if (isArray(given.items)) [part.prefixItems, part.items] = [given.items, given.additionalItems];
  if (typeof given.required === 'boolean') delete part.required;
  for (const [exclusive, limit] of [
    ['exclusiveMinimum', 'minimum'],
    ['exclusiveMaximum', 'maximum'],
  ] as const) {
    if (typeof given[exclusive] === 'boolean')
      part[exclusive] = given[exclusive] ? given[limit] : undefined;
  }
  const dependencies = dependenciesOf(given);
  if (dependencies.length) part.allOf = [part.allOf ?? [], dependencies].flat();
  if (given.nullable !== true) return part;
  if (isArray(part.type)) return { ...part, type: [...part.type, 'null'] };
  const { title, description, readOnly } = given;
  const anyOf = [{ ...part, nullable: false }, { type: 'null' }];
  return { title, description, readOnly, default: given.default, anyOf };
}

/** The name of the definition that a reference ends in. */
export const nameIn = (reference: string): string => reference.replace(/.*[/#]/, '');

/** The values of OpenAPI's discriminator that stand for the branch with this reference. */
export function tagsFor(reference: string, mapping: unknown): string[] {
  const tags = entriesOf(mapping).filter(([, to]) => to === reference || to === nameIn(reference));
  return tags.length ? tags.map(([tag]) => tag) : [nameIn(reference)];
}

/**
 * A pattern as the validator's Unicode mode takes it, if there is a way. Other languages let any
 * punctuation be escaped, and name their groups and ends differently.
 */
export function strictPattern(pattern: string): string | undefined {
  const repaired = pattern
    .replace(/\\(.)/gs, (escape, sign: string) => {
      if (/[AZz]/.test(sign)) return sign === 'A' ? '^' : '$';
      const needless = /[ -~]/.test(sign) && !/[a-z\d]/i.test(sign);
      return needless ? `\\x${sign.charCodeAt(0).toString(16)}` : escape;
    })
    .replace(/(\[[^\]]*\\[wds])-(?!\])/g, '$1\\-')
    .replaceAll('(?P<', '(?<');
  return [pattern, repaired].find((each) => {
    try {
      return new RegExp(each, 'u');
    } catch {
      return false;
    }
  });
}
