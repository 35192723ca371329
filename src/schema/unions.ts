// How each union is shown, and which of its branches a value is in.
import { isArray, isRecord } from '../models/kinds.js';
import { equal } from '../models/snapshot.js';
import { reachable, type Schema } from './schema.js';
import { branchesOf, kindOf, type Kind, type Option, type Shape } from './shape.js';
import { titleOf } from './titles.js';

export interface Union {
  /** The `oneOf` or `anyOf` as the schema has it, or the branches that stand for a list of types. */
  source: Schema[];
  branches: Shape[];
  /** The key whose value says which branch an object is in. Without one, there is a chooser. */
  tag?: { key: string; options: Option[] };
}

const KINDS: Kind[] = ['string', 'number', 'boolean', 'array', 'object'];

/** No document has these, so their serials are negative. */
const KIND_SCHEMAS = KINDS.map((kind, at): Schema => ({ serial: -1 - at, type: [kind] }));

export const ofKind = (kind: Kind): Schema => KIND_SCHEMAS[KINDS.indexOf(kind)] as Schema;

/** Whether one field can take every value of a shape. */
export const isScalar = ({ options, kinds }: Shape): boolean =>
  !!options || !!kinds?.every((kind) => kind === 'string' || kind === 'number');

/** The values of a key that lead to a branch. One that is a union has those of its own branches. */
function tagsOf(branch: Shape, key: string): Option[] {
  const own = (shape: Shape) => (shape.keys.has(key) ? shape.property(key).options : undefined);
  const inner = (shape: Shape) => (own(shape) ? [] : (unionsOf(shape)[0]?.branches ?? []));
  const lists = [...reachable([branch], inner)].filter((each) => !inner(each).length).map(own);
  if (!lists.every((list) => !!list)) return [];
  return [...new Map(lists.flat().map((option) => [option.value, option])).values()];
}

function findTag(branches: Shape[]): Union['tag'] {
  const [first] = branches;
  for (const key of new Set(first && [...first.keys, ...first.possibleKeys().keys()])) {
    const lists = branches.map((branch) => tagsOf(branch, key));
    const values = lists.flat().map(({ value }) => JSON.stringify(value));
    if (lists.some((list) => !list.length) || new Set(values).size < values.length) continue;
    const options = lists.flatMap((list, at) => {
      const title = list.length === 1 ? titleOf(branches[at] as Shape) : undefined;
      return list.map((option) => ({ title, ...option }));
    });
    return { key, options };
  }
  return undefined;
}

/** Whether a branch has other fields than the shape around it, and not just more rules. */
function addsFields(shape: Shape, branch: Shape): boolean {
  if (shape.is('array')) return !!(branch.get('items') ?? branch.get('prefixItems'));
  if (!shape.is('object')) return !shape.is('boolean');
  const isMap = branch.get('additionalProperties') ?? branch.get('patternProperties');
  const declared = (key: string) => shape.keys.has(key) && !!shape.property(key).kinds;
  return (
    [...branch.possibleKeys().keys(), ...branch.keys].some((key) => !declared(key)) ||
    (!!isMap && !shape.keys.size)
  );
}

const known = new WeakMap<Shape, Union[]>();

/** The unions of a shape whose branch decides which fields there are. */
export function unionsOf(shape: Shape): Union[] {
  const unions = known.get(shape) ?? (isScalar(shape) ? [] : findUnions(shape));
  known.set(shape, unions);
  return unions;
}

function findUnions(shape: Shape): Union[] {
  const toShapes = (schemas: Schema[]) => schemas.map((each) => shape.shapes.of([each]));
  const unions = shape.unions.flatMap((source): Union[] => {
    const branches = toShapes(branchesOf(source)).filter(
      ({ kinds }) => kinds?.some((kind) => shape.kinds?.includes(kind) ?? true) ?? true,
    );
    const tag = shape.is('object') ? findTag(branches) : undefined;
    const shows = tag ?? branches.some((branch) => addsFields(shape, branch));
    return shows ? [{ source, branches, tag }] : [];
  });
  const { kinds = [] } = shape;
  if (kinds.length < 2) return unions;
  const types = kinds.map(ofKind);
  return [...unions, { source: KIND_SCHEMAS, branches: toShapes(types) }];
}

const hasKind = ({ kinds }: Shape, json: unknown) =>
  json === null || (kinds?.includes(kindOf(json) as Kind) ?? true);

const isOffered = (options: Option[] | undefined, json: unknown) =>
  options?.some(({ value }) => equal(value, json)) ?? true;

/** How badly the fields of a branch would show a value. What is only missing does not count. */
function misfit(branch: Shape, json: unknown, depth = 2): number {
  if (!hasKind(branch, json)) return 10 ** (2 * depth + 2);
  if (json !== null && !isOffered(branch.options, json)) return 10 ** (2 * depth + 1);
  if (!depth || branch.options) return 0;
  const inner = unionsOf(branch)[0]?.branches;
  if (inner && !branch.keys.size)
    return Math.min(...inner.map((each) => misfit(each, json, depth)));
  const costs = isArray(json)
    ? json.map((item, at) => misfit(branch.item(at), item, depth - 1))
    : Object.entries(isRecord(json) ? json : {}).map(([key, value]) => {
        const shape = branch.property(key);
        const undeclared = branch.keys.has(key) ? 0 : shape.kinds ? 0.5 : 1;
        return undeclared + misfit(shape, value, depth - 1);
      });
  return costs.reduce((sum, cost) => sum + cost, 0);
}

/** The branch that takes a value, or else shows it best. A `preferred` one is kept if none shows it better. */
export function bestBranch(branches: Shape[], json: unknown, preferred?: Shape): Shape | undefined {
  const fittest = (among: Shape[]) => {
    const costs = among.map((branch) => misfit(branch, json));
    const least = Math.min(...costs);
    return among.filter((_, at) => costs[at] === least);
  };
  const best = fittest(branches);
  if (preferred && best.includes(preferred)) return preferred;
  return fittest(branches.filter((branch) => branch.accepts(json)))[0] ?? best[0];
}

/** The branch that an object's tag names. With no tag, one that has the object's keys and takes it. */
export function taggedBranch({ branches }: Union, key: string, json: unknown): Shape | undefined {
  if (!isRecord(json)) return undefined;
  if (Object.hasOwn(json, key))
    return branches.find((branch) => isOffered(tagsOf(branch, key), json[key]));
  const [only, other] = branches.filter((branch) => branch.accepts(json));
  return !other && Object.keys(json).some((each) => only?.keys.has(each)) ? only : undefined;
}
