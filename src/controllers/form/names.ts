import { MISSING, readKey } from '../../models/access.js';
import { isArray, type Key } from '../../models/kinds.js';
import { parsePath, type Keys } from '../../models/path.js';

const STEPS = /\[(["'])(.*?)\1\]|\[([^\]]*)\]|[^.[]+/g;

/**
 * The path that a control's name stands for: `a.b`, or `user[email]` and `tags[]` as in PHP and
 * Rails. A number is an index in a list, or where it could start one; otherwise it is a key, as in
 * `quantity[4711]`. An inner `[]` is the control's `ordinal` among those of the same name.
 */
export function keysOfName(name: string, data: unknown, ordinal = 0): Keys {
  const keys: Key[] = [];
  let container = data;
  for (const [text, , quoted, bracketed] of name.replace(/\[\]$/, '').matchAll(STEPS)) {
    const step = quoted ?? (bracketed === '' ? String(ordinal) : (bracketed ?? text));
    const startsList =
      keys.length > 0 && (container === MISSING || container === null) && step === '0';
    const isIndex =
      quoted === undefined && /^-?\d+$/.test(step) && (isArray(container) || startsList);
    const key = isIndex ? Number(step) : step;
    keys.push(key);
    container = readKey(container, key);
  }
  if (!keys.length) throw new SyntaxError(`The name "${name}" names no property.`);
  return parsePath(keys);
}
