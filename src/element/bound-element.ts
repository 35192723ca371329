// The base of the elements that bind. It holds one `PathBinding`, which `model` and `path` set and
// which a subclass's controllers read.
//
// On connecting, the binding finds its scope, Lit connects the controllers, and the first update
// runs at once. Later updates wait for Lit's microtask. An element that moves to another window
// gets its class and its styles back there.
import { ReactiveElement } from '@lit/reactive-element';
import { property } from '@lit/reactive-element/decorators/property.js';
import { BINDING, PathBinding } from '../binding/path-binding.js';
import { adoptShadowStyles, restoreClass } from '../dom/windows.js';
import type { Path } from '../models/path-types.js';
import { cancelWarning } from '../page/unresolved.js';

// Defaults are declared with `accessor` throughout. A plain field's default would go through the
// setter of a subclass that redeclares it, before that has anywhere to keep it.

/** What every element has: a model, found or given, and a path into it. */
export class BoundElement extends ReactiveElement {
  /** @internal */
  readonly [BINDING] = new PathBinding(this);

  /** An object, or the name of a defined model. Without one, the nearest scope's is used. */
  @property()
  get model(): object | string | undefined {
    return this[BINDING].model;
  }

  set model(model: object | string | undefined) {
    this[BINDING].model = model;
  }

  /** Where the value is in the model, such as `pet.name`. */
  @property()
  get path(): string | undefined {
    return this[BINDING].path;
  }

  set path(path: string | undefined) {
    this[BINDING].path = path;
  }

  /** Sets `model` and `path` at once. The object need not know of this library. */
  bind<T extends object, const P extends string>(model: T, path?: Path<T, P>): void {
    this.model = model;
    this.path = path;
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    // React 18 writes disabled={false} as disabled="false".
    if (value === 'false' && isFlag(this, name)) this.removeAttribute(name);
    else super.attributeChangedCallback(name, old, value);
  }

  /** Updates at once, so that an element never shows, or submits, an empty state. */
  override connectedCallback(): void {
    // It is no controller, which spares each of thousands of labels a set of those.
    this[BINDING].connect();
    super.connectedCallback();
    this.performUpdate();
  }

  override disconnectedCallback(): void {
    restoreClass(this);
    super.disconnectedCallback();
    cancelWarning(this);
  }

  /** @internal */
  adoptedCallback(): void {
    restoreClass(this);
    if (this.shadowRoot) this.#adoptStyles(this.shadowRoot);
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    if (this.ownerDocument === document) return super.createRenderRoot();
    const root = this.attachShadow((this.constructor as typeof BoundElement).shadowRootOptions);
    this.#adoptStyles(root);
    return root;
  }

  /** Lit's sheets belong to this window, and an iframe or a popup refuses them. */
  #adoptStyles(root: ShadowRoot): void {
    adoptShadowStyles(root, (this.constructor as typeof BoundElement).elementStyles);
  }
}

function isFlag(element: BoundElement, attributeName: string): boolean {
  return [...(element.constructor as typeof BoundElement).elementProperties].some(
    ([name, { type, converter, attribute = String(name).toLowerCase() }]) =>
      type === Boolean && !converter && attribute === attributeName,
  );
}
