import { PathBinding } from '../binding/path-binding.js';
import type { Place, Scope, ScopeSource } from '../binding/scope.js';

/** What the elements in a form bind to: what its `model` and `path` lead to, or else a copy of that. */
export class FormScope implements ScopeSource {
  /** Leads to the copy. It has no model while the form edits the record itself. */
  readonly copy: PathBinding;
  readonly #source: PathBinding;

  constructor(source: PathBinding) {
    this.#source = source;
    this.copy = new PathBinding(source.host);
    this.copy.path = 'data';
  }

  get scope(): Scope | undefined {
    return this.#source.scope;
  }

  get hasModel(): boolean {
    return this.#source.hasModel;
  }

  read(): unknown {
    this.copy.track();
    return (this.copy.model ? this.copy : this.#source).read();
  }

  place(): Place | undefined {
    this.copy.track();
    const record = this.#source.place();
    const copy = this.copy.model && this.copy.place();
    if (!copy) return record;
    return { ...copy, root: record?.keys.length ? record.model : (this.copy.read() as object) };
  }
}
