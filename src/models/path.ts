import type { Key } from './kinds.js';

export type Keys = readonly Key[];

const MAX_LENGTH = 1000;
const MAX_STEPS = 64;
const MAX_CACHED = 2000;

const NAME = /[^\s.[\]()"'`,;!=]+/y;
const BRACKET = /\[\s*(?:(-?\d{1,15})|"((?:[^"\\]|\\.)*)"|'((?:[^'\\]|\\.)*)')\s*\]/sy;

const cache = new Map<string, Keys>();

/** A path that is malformed, unsafe or past a limit. */
export class PathError extends SyntaxError {
  override name = 'PathError';
}

export function isUnsafe(key: unknown): boolean {
  return key === '__proto__' || key === 'constructor' || key === 'prototype';
}

/** The one guard against reaching a prototype, for paths and for stored data. */
export function assertSafe(keys: Keys): void {
  const key = keys.find(isUnsafe);
  if (key !== undefined) {
    throw new PathError(
      `"${formatPath(keys)}" is refused: "${key}" leads to a prototype. Rename it.`,
    );
  }
}

export function parsePath(path: string | Keys): Keys {
  if (typeof path !== 'string') return checked(path);
  let keys = cache.get(path);
  if (!keys) {
    keys = checked(parse(path));
    if (cache.size >= MAX_CACHED) cache.clear();
    cache.set(path, keys);
  }
  return keys;
}

function checked(keys: Keys): Keys {
  if (!Array.isArray(keys) || keys.some((key) => Object(key) === key)) {
    throw new PathError('A path must be a string, or an array of strings and numbers.');
  }
  if (keys.length > MAX_STEPS) throw new PathError(`A path may have at most ${MAX_STEPS} steps.`);
  assertSafe(keys);
  return keys as Keys;
}

function parse(path: string): Keys {
  if (path.length > MAX_LENGTH) {
    throw new PathError(`A path may have at most ${MAX_LENGTH} characters.`);
  }
  const keys: Key[] = [];
  for (let at = 0; at < path.length;) {
    const pattern = path[at] === '[' ? BRACKET : NAME;
    const needsDot = at > 0 && pattern === NAME;
    if (needsDot && path[at++] !== '.') throw unexpected(path, at - 1);
    pattern.lastIndex = at;
    const match = pattern.exec(path);
    if (!match) throw unexpected(path, at);
    const [text, index, double, single] = match;
    keys.push(index ? Number(index) || 0 : ((double ?? single)?.replace(/\\(.)/gs, '$1') ?? text));
    at = pattern.lastIndex;
  }
  // The copy has no spare capacity, which adds up over thousands of bindings.
  return keys.slice();
}

function unexpected(path: string, at: number): PathError {
  const found = path[at] === undefined ? 'end' : `"${path[at]}"`;
  return new PathError(
    `Unexpected ${found} at position ${at} in the path "${path}". ` +
      'Write paths like pet.name, friends[0] or settings["a.b"].',
  );
}

/** The inverse of parsing. */
export function formatPath(keys: Keys): string {
  let path = '';
  for (const key of keys) {
    NAME.lastIndex = 0;
    if (typeof key === 'number') path += `[${key}]`;
    else if (NAME.exec(key)?.[0] === key) path += path ? `.${key}` : key;
    else path += `["${key.replace(/["\\]/g, '\\$&')}"]`;
  }
  return path;
}
