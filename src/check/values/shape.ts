import type { Key } from '../../models/kinds.js';

/** One thing that a value may be: a type of the scripts, or data that the page itself gives. */
export interface Shape {
  /** `plain` is a number or a boolean. */
  readonly kind: 'object' | 'list' | 'map' | 'text' | 'plain' | 'function' | 'unknown';
  /** The same for all shapes that stand for the same objects. */
  readonly identity: object;
  /** The name of its class or type. */
  readonly name?: string;
  /** Whether it comes from a first value, not from a declaration. A list or a text cannot tell. */
  readonly isInferred?: boolean;
  /** What a step of a path leads to, or nothing if the shape lacks it. */
  member(key: Key): Shape[] | undefined;
  items(): Shape[];
  keys(): string[];
}

export const UNKNOWN: Shape = {
  kind: 'unknown',
  identity: {},
  member: () => undefined,
  items: () => [UNKNOWN],
  keys: () => [],
};

export const isIndex = (key: Key): boolean => /^-?\d+$/.test(String(key));
