import { explainUnion, findIssues } from '../../src/schema/issues.js';
import { readSchema } from '../../src/schema/read-schema.js';
import { Shapes } from '../../src/schema/shape.js';

export const text = { type: 'string' };
export const number = { type: 'number' };
export const object = (properties, rest) => ({ type: 'object', properties, ...rest });
export const ref = (name) => ({ $ref: `#/$defs/${name}` });

export const shapeOf = (schema) => new Shapes(readSchema(schema)).root;

/** Those of `values` that the schema takes. */
export function accepted(schema, values) {
  const shape = shapeOf(schema);
  return values.filter((value) => shape.accepts(value));
}

/** What is wrong with `json`, each as its path, the name of its message and that one's value. */
export function issuesOf(schema, json) {
  const { shapes, schemas } = shapeOf(schema);
  const explain = (issue) => (issue.union ? explainUnion(shapes, issue).flatMap(explain) : issue);
  return findIssues(shapes, schemas[0], json, [])
    .flatMap(explain)
    .map(({ path, message }) => [path.join('.'), ...message]);
}
