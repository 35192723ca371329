// `id is $root.currentId` in ten thousand rows. One reaction follows the path that the rows share, and
// each row depends only on whether that is its own value. So a change wakes two of them.
import { ATTR } from '../../binding/attributes/attr.js';
import type { Binding } from '../../binding/attributes/plan.js';
import { readExpected, type AttributePath } from '../../binding/attributes/read.js';
import type { Scope } from '../../binding/scope.js';
import { isShared } from '../../binding/scope-path.js';
import { logOnce } from '../../dom/log.js';
import { MISSING } from '../../models/access.js';
import { Atom, Reaction } from '../../models/graph.js';
import { toRaw } from '../../models/observed.js';
import { Row } from './row.js';

/** Stands for "whether the selection is `value`". */
class Candidate extends Atom {
  constructor(
    readonly selection: Selection,
    readonly value: unknown,
  ) {
    super();
  }

  override release(): void {
    const { selection } = this;
    selection.candidates.delete(this.value);
    if (!selection.candidates.size) selection.stop();
  }
}

class Selection extends Reaction {
  readonly candidates = new Map<unknown, Candidate>();
  /** The latest to ask. The path is read from there, and problems are logged in its name. */
  #binding!: Binding;
  #current: unknown;

  constructor(readonly path: AttributePath) {
    super();
  }

  is(value: unknown, binding: Binding): boolean {
    this.#binding = binding;
    if (!this.flags) this.run();
    let candidate = this.candidates.get(value);
    if (!candidate) this.candidates.set(value, (candidate = new Candidate(this, value)));
    candidate.track();
    return value === this.#current && value !== MISSING;
  }

  protected read(): unknown {
    return toRaw(readExpected(this.#binding, this.path, ATTR));
  }

  protected apply(value: unknown): void {
    const old = this.#current;
    this.#current = value;
    if (value !== old) for (const each of [old, value]) this.candidates.get(each)?.trigger();
  }

  protected override fail(error: unknown): void {
    logOnce(this.#binding.element, error);
  }
}

/** Whether `value` is what `path` leads to, or nothing if rows don't share that path. Observable. */
export function isSelected(
  value: unknown,
  binding: Binding,
  path: AttributePath,
): boolean | undefined {
  let row: Scope | undefined = binding.scope;
  // `$root` is the same in a scope inside the row.
  if (path.keys[0] === '$root') while (row && !(row instanceof Row)) row = row.parent;
  if (!(row instanceof Row) || !isShared(path.keys)) return undefined;
  // Each such path starts with "$", and so names no member of an object.
  const selections = row.owner.selections as Record<string, Selection>;
  return (selections[path.text] ??= new Selection(path)).is(value, binding);
}
