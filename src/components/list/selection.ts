// `id is $root.currentId` in ten thousand rows. One reaction follows the path that the rows share, and
// each row depends only on whether that is its own value. So a change wakes two of them.
import { ATTR } from '../../binding/attributes/attr.js';
import type { Binding } from '../../binding/attributes/plan.js';
import { expectPath, type AttributePath } from '../../binding/attributes/read.js';
import { afterJumps, countJumps, isShared } from '../../binding/scope-path.js';
import { logOnce } from '../../dom/log.js';
import { MISSING, readPath } from '../../models/access.js';
import { Atom, Reaction } from '../../models/graph.js';
import { isObject } from '../../models/kinds.js';
import { toRaw } from '../../models/observed.js';

/** By the object that a path starts at, and by the path. */
const selections = new WeakMap<object, Map<string, Selection>>();

/** Stands for "whether the selection is `value`". */
class Candidate extends Atom {
  constructor(
    readonly selection: Selection,
    readonly value: unknown,
  ) {
    super();
  }

  override release(): void {
    this.selection.drop(this.value);
  }
}

class Selection extends Reaction {
  readonly #candidates = new Map<unknown, Candidate>();
  #current: unknown;

  constructor(
    readonly start: object,
    readonly path: AttributePath,
    /** The latest to ask, in whose name problems are logged. */
    public binding: Binding,
  ) {
    super();
  }

  is(value: unknown): boolean {
    let candidate = this.#candidates.get(value);
    if (!candidate) this.#candidates.set(value, (candidate = new Candidate(this, value)));
    candidate.track();
    return value === this.#current && value !== MISSING;
  }

  drop(value: unknown): void {
    this.#candidates.delete(value);
    if (this.#candidates.size) return;
    this.stop();
    selections.get(this.start)?.delete(this.path.text);
  }

  protected read(): unknown {
    const { keys } = this.path;
    return toRaw(readPath(this.start, keys.slice(countJumps(keys))));
  }

  protected apply(value: unknown): void {
    const old = this.#current;
    this.#current = value;
    if (value === MISSING) expectPath(this.binding, this.path, ATTR);
    if (value !== old) for (const each of [old, value]) this.#candidates.get(each)?.trigger();
  }

  protected override fail(error: unknown): void {
    logOnce(this.binding.element, error);
  }
}

/** Whether `value` is what `path` leads to, or nothing if rows don't share that path. Observable. */
export function isSelected(
  value: unknown,
  binding: Binding,
  path: AttributePath,
): boolean | undefined {
  const { keys, text } = path;
  const start = isShared(keys) && afterJumps(binding.scope, keys, countJumps(keys))?.value;
  if (!isObject(start)) return undefined;
  let known = selections.get(start);
  if (!known) selections.set(start, (known = new Map<string, Selection>()));
  let selection = known.get(text);
  if (!selection) {
    known.set(text, (selection = new Selection(start, path, binding)));
    selection.run();
  }
  selection.binding = binding;
  return selection.is(value);
}
