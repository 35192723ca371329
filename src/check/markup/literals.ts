// Texts and numbers in markup, against types that allow only a few, such as `'name' | 'qty'`.
import { closest, didYouMean } from '../spelling.js';
import type { Shape } from '../values/shape.js';
import { shapesOf, TypeShape } from '../values/type-shape.js';

/** What a method's first parameter may be. Nothing, if it has overloads or takes any number. */
export function parameterOf(method: readonly Shape[]): Shape[] {
  const [shape, other] = method;
  if (!(shape instanceof TypeShape) || other) return [];
  const [signature, overload] = shape.type.getCallSignatures();
  const parameter = overload ? undefined : signature?.getParameters()[0];
  const { project } = shape;
  return parameter ? shapesOf(project, project.checker.getTypeOfSymbol(parameter)) : [];
}

/** The message for a literal that is none of the few values that `subject` can have. */
export function impossible(
  literal: string | number,
  shapes: readonly Shape[],
  subject: string,
): string | undefined {
  const allowed = shapes.map((shape) => (shape instanceof TypeShape ? shape.literal : undefined));
  const names = allowed.map(String);
  // A type of one value is usually a constant that someone changes by hand, such as a mode.
  if (allowed.length < 2 || allowed.includes(undefined) || names.includes(String(literal)))
    return undefined;
  const meant = typeof literal === 'string' ? closest(literal, names) : undefined;
  const list = allowed
    .map((each) => JSON.stringify(each))
    .sort()
    .join(', ');
  const hint = didYouMean(meant) || (allowed.length <= 8 ? ` It is one of ${list}.` : '');
  return `${subject} is never ${JSON.stringify(literal)}.${hint}`;
}
