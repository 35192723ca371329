import { parseJson, supplyDefaults } from '../../binding/initial-data.js';
import type { PathBinding } from '../../binding/path-binding.js';
import { ElementWatcher } from '../../dom/element-watcher.js';
import type { FormController } from '../../forms/form-controller.js';
import { MISSING, readPath } from '../../models/access.js';
import { Signal, type Reaction } from '../../models/graph.js';
import { isRecord } from '../../models/kinds.js';
import { sameKeys, type Keys } from '../../models/path.js';
import { toError } from '../../models/report.js';
import { findIssues, type Issue } from '../../schema/issues.js';
import { toJson } from '../../schema/json.js';
import { readSchema } from '../../schema/read-schema.js';
import type { Schema } from '../../schema/schema.js';
import { Shapes } from '../../schema/shape.js';
import { defaultOf, fillerOf, rootOf } from './spot.js';
import { supplyWholeList } from './whole-list.js';

/** What the outermost `<bound-schema-fields>` shares with those that are nested in it. */
export class GeneratedForm {
  readonly shapes: Shapes;
  /** Why the schema could not be read. The shapes are then those of an empty one. */
  readonly failure: Error | undefined;
  /** How many fields are on the page. */
  fields = 0;
  /** Whether the user has yet to change the data, is changing it now, or has done so. */
  state: 'untouched' | 'editing' | 'edited' = 'untouched';
  /** Follows the form's other elements, which may come after the fields. */
  readonly ownersWatcher: Reaction;
  readonly #foreignKeys = new Signal(new Set<string>());
  readonly #source: PathBinding;
  readonly #ownKeys: Set<string>;

  /** `given` is the schema, as an object or as text. */
  constructor(source: PathBinding, given: unknown) {
    this.#source = source;
    try {
      const schema = typeof given === 'string' ? parseJson(given, 'its schema', true) : given;
      this.shapes = new Shapes(readSchema(schema));
      this.#giveDefault();
    } catch (error) {
      this.failure = toError(error);
      this.shapes = new Shapes(readSchema({}));
    }
    const { root } = this.shapes;
    this.#ownKeys = new Set([...root.keys, ...root.possibleKeys().keys()]);
    this.ownersWatcher = new ElementWatcher(
      source.host,
      this.#findForeignKeys.bind(this),
      (keys) => {
        const known = this.#foreignKeys.value;
        if (keys.size !== known.size || [...keys].some((key) => !known.has(key)))
          this.#foreignKeys.value = keys;
      },
    );
  }

  /** How many steps lead from the root of the model to the generated data. */
  get depth(): number {
    return this.#source.place()?.keys.length ?? 0;
  }

  /** What the page's own elements stand for, such as a token or a step, is no concern of the schema's. */
  isForeign(key: string): boolean {
    return !this.#ownKeys.has(key) && this.#foreignKeys.value.has(key);
  }

  /** All that is wrong with the data. Observable. Throws if the data cannot be checked. */
  findIssues(): Issue[] {
    const { shapes } = this;
    const value = this.#source.read();
    if (value === MISSING)
      return shapes.root.kinds ? [{ path: [], message: ['schemaRequired'] }] : [];
    const json = toJson(value) ?? null;
    const own = isRecord(json)
      ? Object.fromEntries(Object.entries(json).filter(([key]) => !this.isForeign(key)))
      : json;
    // A field keeps the `Date` that its model holds, whose JSON is always an instant.
    return findIssues(shapes, shapes.root.schemas[0] as Schema, own, []).filter(
      ({ path, message }) => message[0] !== 'wrongType' || !(readPath(value, path) instanceof Date),
    );
  }

  #giveDefault(): void {
    supplyWholeList(this.#source, this.shapes.root);
    const root = rootOf(this.shapes.root);
    for (const value of [defaultOf(root), fillerOf(root)])
      if (value !== MISSING) supplyDefaults(this.#source, value);
  }

  #findForeignKeys(): Set<string> {
    const source = this.#source;
    const form = source.scope?.form as FormController | undefined;
    const keys = new Set<string>();
    if (!form) return keys;
    const path = form.session?.pathOf(source.place()) ?? [];
    const add = (element: Element, owned: Keys = []) => {
      const isInside = owned.length > path.length && sameKeys(owned.slice(0, path.length), path);
      if (isInside && !source.host.contains(element)) keys.add(String(owned[path.length]));
    };
    form.controls.changed.track();
    for (const other of form.controls) add(other.control.element, other.path);
    form.errors.pathOwnersChanged.track();
    for (const other of form.errors.pathOwners) add(other.element, other.path);
    return keys;
  }
}
