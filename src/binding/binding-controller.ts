import type { ReactiveController } from '@lit/reactive-element';
import { MISSING } from '../models/access.js';
import { cancelWarning } from '../page/unresolved.js';
import { trackRendering, type Host } from './render-tracking.js';
import { UNBOUND } from './scope.js';
import { PathBinding } from './path-binding.js';

/**
 * Binds your own Lit element to a model: the one given, or that of the nearest scope. The element
 * renders again when anything observable that it read while rendering changes.
 */
export class BindingController<T = unknown> implements ReactiveController {
  readonly #source: PathBinding;

  constructor(host: Host, { model, path }: { model?: object | string; path?: string } = {}) {
    this.#source = new PathBinding(host);
    this.model = model;
    this.path = path;
    trackRendering(host);
    host.addController(this);
  }

  get model(): object | string | undefined {
    return this.#source.model;
  }

  set model(model: object | string | undefined) {
    this.#source.model = model;
  }

  get path(): string | undefined {
    return this.#source.path;
  }

  set path(path: string | undefined) {
    this.#source.path = path;
  }

  /** The value at the path, or `undefined` while there is none. Setting it writes the model. */
  get value(): T | undefined {
    const value = this.#source.readExpected();
    return value === UNBOUND || value === MISSING ? undefined : (value as T);
  }

  set value(value: T | undefined) {
    this.#source.write(value);
  }

  hostConnected(): void {
    this.#source.connect();
  }

  hostDisconnected(): void {
    cancelWarning(this.#source.host);
  }
}
