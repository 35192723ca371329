import { MISSING } from '../../models/access.js';
import { isArray, isObject } from '../../models/kinds.js';
import { formatPath, isUnsafe, type Keys } from '../../models/path.js';
import { messageOf } from '../../models/report.js';
import { copyData } from '../../stores/capture.js';
import { decode } from '../../stores/codec.js';
import { tagRow } from '../../stores/rows.js';
import { fieldNames, isEncoded, isYArray, isYMap, isYText, kindOfNode, nodeAt } from './layout.js';
import { idsOf } from './row-ids.js';

const MAX_DEPTH = 100;

type Problem = (error: Error) => void;

/**
 * The data that a node stands for, as a fresh copy. It is `MISSING` for what no model can hold, such
 * as binary data or XML, and for what is corrupt or unsafe, which also goes to `problem`.
 */
export function read(node: unknown, path: Keys = [], problem?: Problem): unknown {
  if (node === MISSING) return node;
  try {
    if (isUnsafe(path.at(-1))) throw new Error('That key leads to a prototype.');
    if (path.length > MAX_DEPTH) throw new Error(`It is more than ${MAX_DEPTH} levels deep.`);
    if (isEncoded(node)) return copyData(decode(node.$value), path);
  } catch (cause) {
    const message = `"${formatPath(path)}" in the Yjs document was left out. ${messageOf(cause)}`;
    problem?.(new Error(message, { cause }));
    return MISSING;
  }
  if (!isObject(node)) return node;
  if (isYText(node)) return node.toJSON();
  if (node instanceof Date) return new Date(node);
  if (isYArray(node) || isArray(node)) {
    const nodes = [...node];
    const ids = idsOf(nodes);
    return nodes.map((each, at) => {
      const row = read(each, [...path, at], problem);
      // A row that cannot be read keeps its place, so that indexes mean the same on both sides.
      return row === MISSING ? null : tagRow(row, ids[at]);
    });
  }
  const kind = kindOfNode(node);
  if (!kind) return MISSING;
  const fields = readFields(node, path, problem);
  return kind === 'map' ? new Map(fields) : Object.fromEntries(fields);
}

export function readFields(node: object, path: Keys, problem?: Problem): [string, unknown][] {
  const entries: [string, unknown][] = isYMap(node)
    ? fieldNames(node).map((name) => [name, nodeAt(node, name)])
    : Object.entries(node);
  return entries
    .map(([name, each]): [string, unknown] => [name, read(each, [...path, name], problem)])
    .filter(([, value]) => value !== MISSING);
}
