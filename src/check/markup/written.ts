// Reads paths out of attributes with the library's own parsers, and finds their steps in the page.
import { keysOfName } from '../../controls/names.js';
import { parsePath, stepOffsets } from '../../models/path.js';
import { messageOf } from '../../models/report.js';
import type { Attribute } from '../html/page.js';
import type { Finding } from './findings.js';
import type { WrittenPath } from './paths.js';

/** The path that is an attribute's value, or the part of it that starts at `from`. Throws if it is malformed. */
export function pathIn(attribute: Attribute, part = attribute.value, from = 0): WrittenPath {
  // An element's own `path` is read as it stands.
  const text = attribute.name.startsWith('data-') ? part.trim() : part;
  const at = from + part.indexOf(text);
  const keys = parsePath(text);
  return { keys, offsets: stepOffsets(text).map((offset) => attribute.offsetOf(at + offset)) };
}

/** The path that a control's name stands for, as in `user[email]`. */
export function nameIn(attribute: Attribute): WrittenPath {
  const keys = keysOfName(attribute.value, undefined);
  let from = 0;
  const offsets = keys.map((key) => {
    const found = attribute.value.indexOf(String(key), from);
    if (found >= 0) from = found + String(key).length;
    return attribute.offsetOf(found >= 0 ? found : from);
  });
  return { keys, offsets };
}

/** A parser's error, at the offset that it names, or else at `fallback`. */
export function findingOf(error: unknown, attribute: Attribute, fallback = 0): Finding {
  const { at = fallback } = error as { at?: number };
  return { at: attribute.offsetOf(at), message: messageOf(error) };
}
