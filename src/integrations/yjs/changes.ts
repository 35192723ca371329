import type * as Y from 'yjs';
import { MISSING } from '../../models/access.js';
import type { Key } from '../../models/kinds.js';
import { isUnsafe } from '../../models/path.js';
import { report } from '../../models/report.js';
import type { StoreChange } from '../../stores/store.js';
import { fieldName, isYArray, isYMap, kindOfNode, nodeAt, ORDER } from './layout.js';
import type { Container, YMap } from './layout.js';
import { read } from './read.js';

export type Events = Y.YEvent<Y.AbstractType<unknown>>[];

/** The keys from `root` down to `type`, as far as they lead through maps and arrays. */
function keysTo(type: object, root: YMap): Key[] {
  let keys: Key[] = [];
  for (let node = type as Container; node !== root; node = node.parent as Container) {
    const parent: unknown = node.parent;
    if (isYArray(parent)) keys.unshift(parent.toArray().indexOf(node));
    else if (isYMap(parent)) keys.unshift(node._item?.parentSub ?? '');
    else keys = [];
  }
  return keys;
}

/** The path to report. It ends in a name, since a row gets its id only from a read of its list. */
function toPath(keys: Key[]): Key[] {
  const path: Key[] = [];
  for (const key of keys) {
    const step = typeof key === 'string' ? fieldName(key) : key;
    if (step === undefined) break;
    path.push(step);
    if (isUnsafe(step)) break;
  }
  while (typeof path.at(-1) === 'number') path.pop();
  return path;
}

/**
 * What a transaction changed, with the values that are there now. With `coarse`, top-level keys are
 * reported whole, as they must be once a later transaction may have shifted rows.
 */
export function changesOf(root: YMap, events: Events, coarse: boolean): StoreChange[] {
  const paths = new Map<string, Key[]>();
  // Yjs lists outer types first, so a list is reported before any index into it.
  for (const event of events) {
    const { target } = event;
    const base = keysTo(target, root);
    const { keysChanged = [] } = event as { keysChanged?: Set<string> };
    // Only a Map that is reported whole has its order.
    const whole = base.length > 0 && (!isYMap(target) || kindOfNode(target) === 'map');
    for (const key of whole ? [ORDER] : keysChanged) {
      const path = toPath([...base, key].slice(0, coarse ? 1 : undefined));
      if (path.length) paths.set(JSON.stringify(path), path);
    }
  }
  return [...paths.values()].flatMap((path): StoreChange | [] => {
    const node = path.reduce<unknown>((parent, key) => nodeAt(parent as Container, key), root);
    const value = read(node, path, report);
    if (value !== MISSING) return { type: 'set', path, value };
    return path.some(isUnsafe) ? [] : { type: 'delete', path };
  });
}
