// Finds the nearest field or group for each issue.
import type { Keys } from '../../models/path.js';
import { explainUnion, findIssues, type Issue } from '../../schema/issues.js';
import type { Message } from '../../schema/message.js';
import type { Schema } from '../../schema/schema.js';
import type { Shapes } from '../../schema/shape.js';
import type { Plan } from './plan.js';
import { idOf } from './spot.js';

/** A message, and if it shows away from what it is about, the label of that. */
export type Placed = [message: Message, about?: string];

export interface Placement {
  /** By `field`, `name` or `group`, a space, and the id of the path. */
  shown: Map<string, Placed>;
  /** The issues of each nested element, by the id of its path, with paths that start there. */
  passed: Map<string, Issue[]>;
}

/** Stands for whatever may be wrong with a value that could not be checked. */
export const unchecked = (keys: Keys): Issue => ({
  path: keys.map(String),
  message: ['checkFailed'],
});

/** What is wrong in the branch that is on screen. The other branches are not the user's concern. */
function explain(shapes: Shapes, plan: Plan, issue: Issue): Issue[] {
  const { path, union: { source = [], json } = {} } = issue;
  const shown = plan.branches.get(idOf(path))?.get(source);
  if (!shown) return explainUnion(shapes, issue);
  if (shown.branch && json !== null)
    return findIssues(shapes, shown.branch.schemas[0] as Schema, json, path);
  const key = shown.union.tag?.key;
  return [{ path: key === undefined ? path : [...path, key], message: ['schemaChoose'] }];
}

export function placeIssues(shapes: Shapes, plan: Plan, issues: Issue[]): Placement {
  const { shown, passed }: Placement = { shown: new Map(), passed: new Map() };
  const targetAt = (path: string[]) => plan.targets.get(idOf(path));
  const labelAt = (path: string[]) => targetAt(path)?.label || path.at(-1);
  const show = (where: string, ...placed: Placed) => {
    if (!shown.has(where)) shown.set(where, placed);
  };

  const place = (issue: Issue): void => {
    const { path, anyOf } = issue;
    if (issue.ofName && plan.names.has(idOf(path))) {
      show(`name ${idOf(path)}`, ['schemaBadName']);
      return;
    }
    let depth = path.length;
    while (depth > 0 && (targetAt(path.slice(0, depth))?.by ?? 'none') === 'none') depth--;
    const { by, nameOf = String } = targetAt(path.slice(0, depth)) ?? {};
    if (by === 'nested' || (by === 'rows' && depth < path.length)) {
      const length = by === 'rows' ? depth + 1 : depth;
      const id = idOf(path.slice(0, length));
      const list = passed.get(id) ?? [];
      list.push({
        ...issue,
        path: path.slice(length),
        anyOf: anyOf?.map((each) => each.slice(length)),
      });
      passed.set(id, list);
    } else if (issue.union) {
      explain(shapes, plan, issue).forEach(place);
    } else {
      const message: Message = anyOf
        ? [issue.message[0], [...new Set(anyOf.map(labelAt))].join(', ')]
        : issue.message;
      const about =
        depth < path.length
          ? (targetAt(path)?.label ?? path.slice(depth).map(nameOf).join(' › '))
          : undefined;
      show(`${by === 'field' ? by : 'group'} ${idOf(path.slice(0, depth))}`, message, about);
    }
  };
  issues.forEach(place);
  return { shown, passed };
}
