import {
  ReactiveElement,
  type PropertyDeclaration,
  type PropertyDeclarations,
} from '@lit/reactive-element';
import { Source } from '../../controllers/source.js';
import type { Path } from '../../models/path-types.js';

/** A symbol, so that no member of a user's subclass can collide with it. */
export const SOURCE = Symbol();

/** What every element has: a model, found or given, and a path into it. */
export class BoundElement extends ReactiveElement {
  // The decorators would add a twentieth to the weight of a lone label.
  static override properties: PropertyDeclarations = { model: {}, path: {} };

  /** @internal */
  readonly [SOURCE] = new Source(this);

  /** An object, or the name of a defined model. Without one, the nearest scope's is used. */
  get model(): object | string | undefined {
    return this[SOURCE].model;
  }

  set model(model: object | string | undefined) {
    this[SOURCE].model = model;
  }

  /** Where the value is in the model, such as `pet.name`. */
  get path(): string | undefined {
    return this[SOURCE].path;
  }

  set path(path: string | undefined) {
    this[SOURCE].path = path;
  }

  /** Sets `model` and `path` at once. The object need not know of this library. */
  bind<T extends object, const P extends string>(model: T, path?: Path<T, P>): void {
    this.model = model;
    this.path = path;
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    // Thousands of labels arrive this way. The first update sees the path all the same.
    if (name === 'path' && !this.hasUpdated) this[SOURCE].path = value;
    else super.attributeChangedCallback(name, old, value);
  }

  override requestUpdate(name?: PropertyKey, old?: unknown, options?: PropertyDeclaration): void {
    // The first update runs on connecting, so no promise is made to wait for that.
    if (!this.hasUpdated) this.isUpdatePending = true;
    super.requestUpdate(name, old, options);
  }

  /** Updates at once, so that an element never shows, or submits, an empty state. */
  override connectedCallback(): void {
    super.connectedCallback();
    this[SOURCE].connect();
    this.performUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this[SOURCE].disconnect();
  }
}
