import type { Keys } from '../../models/path.js';
import { readFrom, startOf } from '../scope-path.js';
import { lacks, warnOnceShown } from '../wrong-path.js';
import type { Binding } from './plan.js';

export interface AttributePath {
  text: string;
  keys: Keys;
}

/** Reads a path of an attribute, and warns later if it stays missing. */
export function readExpected(binding: Binding, path: AttributePath, attribute: string): unknown {
  const value = readFrom(binding.scope, path.keys);
  if (typeof value === 'symbol')
    warnOnceShown(binding.element, describe.bind(undefined, binding, path, attribute));
  return value;
}

function describe(binding: Binding, { text, keys }: AttributePath, attribute: string) {
  if (!binding.flags) return undefined;
  const start = startOf(binding.scope, keys);
  const path = `"${text}" of ${attribute}`;
  if (!start) return `${path} has nothing around it to start from.`;
  // A scope that waits for its model warns for everything inside it.
  return lacks(start, keys) ? `The model has no ${path}. Check the path.` : undefined;
}
