// How data is spelled in a document. A "node" is whatever a Y.Map or a Y.Array holds.
import * as Y from 'yjs';
import { MISSING } from '../../models/access.js';
import { isArray, isObject, isRecord, type Key } from '../../models/kinds.js';
import { encode } from '../../stores/codec.js';
import type { Kind } from '../../stores/data.js';

export type YMap = Y.Map<unknown>;
export type YArray = Y.Array<unknown>;
export type Container = YMap | YArray;

/** Makes a Y.Map stand for a `Map`, and lists its keys in order. */
export const ORDER = '$map';

export const isYMap = (node: unknown): node is YMap => node instanceof Y.Map;
export const isYArray = (node: unknown): node is YArray => node instanceof Y.Array;
export const isYText = (node: unknown): node is Y.Text =>
  node instanceof Y.Text && !(node instanceof Y.XmlText);

/** The key under which a Y.Map holds a field. It is never `ORDER`. */
export function fieldKey(name: string): string {
  return /^\$+map$/.test(name) ? `$${name}` : name;
}

export function fieldName(key: string): string | undefined {
  if (key === ORDER) return undefined;
  return /^\$+map$/.test(key) ? key.slice(1) : key;
}

/** Keys that the order lacks were added at the same time, and fall the same way on every device. */
export function fieldNames(map: YMap): string[] {
  const names = [...map.keys()].flatMap((key) => fieldName(key) ?? []);
  const order = map.get(ORDER);
  if (!isArray(order)) return names;
  const present = new Set<unknown>(names);
  return [
    ...new Set([...(order.filter((name) => present.has(name)) as string[]), ...names.sort()]),
  ];
}

export function nodeAt(parent: Container, key: Key): unknown {
  if (isYArray(parent)) return Number(key) < parent.length ? parent.get(Number(key)) : MISSING;
  const field = fieldKey(String(key));
  return parent.has(field) ? parent.get(field) : MISSING;
}

/** A value as itself if JSON and UTF-8 can both carry it, and otherwise encoded. */
export function toLeaf(value: unknown): unknown {
  const plain =
    typeof value === 'string'
      ? !/\p{Surrogate}/u.test(value)
      : value === null ||
        typeof value === 'boolean' ||
        (Number.isFinite(value) && !Object.is(value, -0));
  return plain ? value : { $value: encode(value) };
}

export function isEncoded(node: unknown): node is { $value: string } {
  return isRecord(node) && typeof node.$value === 'string' && Object.keys(node).length === 1;
}

/** An object or array that other code stored whole, and not as a Yjs type. */
export function isJson(node: unknown): node is object {
  if (!isObject(node) || node instanceof Y.AbstractType || node instanceof Y.Doc) return false;
  return isArray(node) || (isRecord(node) && !isEncoded(node));
}

export function kindOfNode(node: unknown): Kind | undefined {
  // When updates arrive out of order, the old order can be gone before the new one has come.
  if (isYMap(node)) return node._map.has(ORDER) ? 'map' : 'record';
  if (isYArray(node) || isArray(node)) return 'list';
  return isJson(node) ? 'record' : undefined;
}
