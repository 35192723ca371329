// How large a shape's form is, worked out before any of it is made.
import { reachable, type Schema } from '../../schema/schema.js';
import type { Shape } from '../../schema/shape.js';

const recursive = new WeakMap<Shape, boolean>();

/** Whether an object leads back to itself through objects alone, so that it has no last level. */
export function isRecursive(shape: Shape): boolean {
  if (!shape.is('object') && !shape.is('array')) return false;
  const inside = (part: Schema) => [
    ...Object.values(part.properties ?? {}),
    ...(part.prefixItems ?? []),
  ];
  const next = (part: Schema) => [...shape.shapes.of([part]).parts, ...inside(part)];
  if (!recursive.has(shape)) {
    const below = reachable(shape.parts.flatMap(inside), next);
    recursive.set(
      shape,
      shape.schemas.some((schema) => below.has(schema)),
    );
  }
  return recursive.get(shape) === true;
}

const sizes = new WeakMap<Shape, number>();

/** About how many fields a shape has before the data adds rows and branches. */
export function leastFields(shape: Shape): number {
  let size = sizes.get(shape);
  if (size !== undefined) return size;
  sizes.set(shape, 1);
  size = 0;
  for (const key of shape.is('object') && !shape.options ? shape.keys : []) {
    const inner = shape.property(key);
    size += isRecursive(inner) ? 1 : leastFields(inner);
  }
  sizes.set(shape, (size ||= 1));
  return size;
}
