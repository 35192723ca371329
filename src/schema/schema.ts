/**
 * One part of a schema, in the single dialect that `readSchema` turns every draft into. The
 * validator takes it as it is, and ignores the members that are ours.
 */
export interface Schema {
  /** Ours: tells it from the other parts of its document. */
  serial: number;
  /** Ours: what `$ref` leads to. */
  target?: Schema;
  /** Ours: `$ref` as it was written. */
  reference?: string;
  /** Ours: the name that it is defined under. */
  name?: string;
  /** Ours: the keyword that could not be read, and so is not checked. */
  unreadable?: string;
  /** Ours: no value is valid. */
  never?: boolean;
  /** Ours: `format` as it was written. That member has the name of its check. */
  formatName?: string;
  /** The `serial` of `target`. */
  $ref?: string;
  type?: string[];
  title?: string;
  description?: string;
  default?: unknown;
  examples?: unknown[];
  readOnly?: boolean;
  enum?: unknown[];
  allOf?: Schema[];
  anyOf?: Schema[];
  oneOf?: Schema[];
  not?: Schema;
  if?: Schema;
  then?: Schema;
  else?: Schema;
  properties?: Record<string, Schema>;
  patternProperties?: Record<string, Schema>;
  additionalProperties?: Schema;
  unevaluatedProperties?: Schema;
  propertyNames?: Schema;
  required?: string[];
  minProperties?: number;
  maxProperties?: number;
  prefixItems?: Schema[];
  items?: Schema;
  unevaluatedItems?: Schema;
  minItems?: number;
  maxItems?: number;
  uniqueItems?: boolean;
  minimum?: number;
  maximum?: number;
  exclusiveMinimum?: number;
  exclusiveMaximum?: number;
  multipleOf?: number;
  minLength?: number;
  maxLength?: number;
  pattern?: string;
  format?: string;
}

/** The schemas that always apply along with this one. */
export const basesOf = ({ target, allOf = [] }: Schema): Schema[] =>
  target ? [target, ...allOf] : allOf;

/** The schemas that may apply to the same value, depending on what that is. */
export const alternativesOf = (schema: Schema): Schema[] =>
  [schema.anyOf, schema.oneOf, schema.then, schema.else].flat().filter((each) => !!each);

/** `start`, and all that `next` leads to from there, each once. */
export function reachable<T>(start: T[], next: (from: T) => T[]): Set<T> {
  const found = new Set(start);
  for (const from of found) for (const each of next(from)) found.add(each);
  return found;
}
