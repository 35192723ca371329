import { isArray, isMap, isObject, isSet } from '../models/kinds.js';

// JSON, with what JSON cannot say written as { "$type": content }.

function tag(value: unknown): unknown {
  if (value === undefined) return { $undefined: 0 };
  if (typeof value === 'bigint') return { $bigint: String(value) };
  if (Object.is(value, -0)) return { $number: '-0' };
  if (typeof value === 'number' && !Number.isFinite(value)) return { $number: String(value) };
  if (!isObject(value)) return value;
  if (isArray(value)) return value.map(tag);
  if (value instanceof Date) return { $date: value.toJSON() };
  if (isMap(value)) return { $map: tag([...value]) };
  if (isSet(value)) return { $set: tag([...value]) };
  const entries = Object.entries(value);
  return entries.length ? { $object: tag(entries) } : {};
}

function untag(json: unknown): unknown {
  if (!isObject(json)) return json;
  if (isArray(json)) return json.map(untag);
  const [entry, extra] = Object.entries(json);
  if (!entry) return {};
  const content = untag(entry[1]) as never;
  switch (extra ? '' : entry[0]) {
    case '$undefined':
      return undefined;
    case '$bigint':
      return BigInt(content);
    case '$number':
      return Number(content);
    case '$date':
      return new Date(typeof entry[1] === 'string' ? entry[1] : NaN);
    case '$map':
      return new Map(content);
    case '$set':
      return new Set(content);
    case '$object':
      return Object.fromEntries(content);
    default:
      throw new SyntaxError(`Unknown type "${entry[0]}".`);
  }
}

export function encode(value: unknown): string {
  return JSON.stringify(tag(value));
}

export function decode(text: string): unknown {
  return untag(JSON.parse(text));
}
