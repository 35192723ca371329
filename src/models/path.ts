import { isArray, isObject, type Key } from './kinds.js';

export type Keys = readonly Key[];

const MAX_LENGTH = 1000;
const MAX_STEPS = 64;

const DOTTED = /^\w+(?:\.\w+)*$/;
const NAME = /[^\s.[\]()"'`,;!=]+/y;
const BRACKET = /\[\s*(?:(-?\d{1,15})|"((?:[^"\\]|\\.)*)"|'((?:[^'\\]|\\.)*)')\s*\]/sy;

export function isUnsafe(key: unknown): boolean {
  return key === '__proto__' || key === 'constructor' || key === 'prototype';
}

/** The one guard against reaching a prototype, for paths and for stored data. */
export function assertSafe(keys: Keys): void {
  const key = keys.find(isUnsafe);
  if (key !== undefined) {
    throw new SyntaxError(
      `"${keys.join('.')}" is refused: "${key}" leads to a prototype. Rename it.`,
    );
  }
}

export function parsePath(path: string | Keys): Keys {
  const keys = typeof path === 'string' ? parse(path) : path;
  if (keys === path && (!isArray(keys) || keys.some(isObject))) {
    throw new SyntaxError('A path must be a string, or an array of keys.');
  }
  if (keys.length > MAX_STEPS) throw new SyntaxError(`A path may have at most ${MAX_STEPS} steps.`);
  assertSafe(keys);
  return keys;
}

/** Where each step of a path starts in its text: at its name, or at its bracket. */
export function stepOffsets(path: string): number[] {
  const offsets: number[] = [];
  parse(path, offsets);
  return offsets;
}

function parse(path: string, offsets?: number[]): Keys {
  if (path.length > MAX_LENGTH) {
    throw new SyntaxError(`A path may have at most ${MAX_LENGTH} characters.`);
  }
  // Splitting is as quick as finding the result in a cache would be.
  if (!offsets && DOTTED.test(path)) return path.split('.');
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
    offsets?.push(at);
    at = pattern.lastIndex;
  }
  return keys;
}

/** An error in a text, with the offset of the part that is wrong. */
export const errorAt = (at: number, message: string): SyntaxError & { at: number } =>
  Object.assign(new SyntaxError(message), { at });

function unexpected(path: string, at: number): SyntaxError {
  const found = path[at] === undefined ? 'end' : `"${path[at]}"`;
  return errorAt(
    at,
    `Unexpected ${found} at position ${at} in the path "${path}". ` +
      'Write paths like pet.name, friends[0] or settings["a.b"].',
  );
}

export function sameKeys(a: Keys | undefined, b: Keys | undefined): boolean {
  return a?.length === b?.length && !a?.some((key, at) => key !== b?.[at]);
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
