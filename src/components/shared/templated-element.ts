import type { PropertyValues } from '@lit/reactive-element';
import { render } from 'lit/html.js';
import { BoundElement } from './bound-element.js';

/** The method that puts what `render` returned into the shadow root. */
export const DRAW = Symbol();

/** A bound element that renders a Lit template into its shadow root. */
export abstract class TemplatedElement extends BoundElement {
  protected abstract render(): unknown;

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    // React 18 writes disabled={false} as disabled="false".
    const { elementProperties } = this.constructor as typeof BoundElement;
    const isFlag =
      value === 'false' &&
      [...elementProperties].some(
        ([key, { type, attribute = key }]) => type === Boolean && attribute === name,
      );
    if (isFlag) this.removeAttribute(name);
    else super.attributeChangedCallback(name, old, value);
  }

  protected override update(changed: PropertyValues): void {
    const template = this.render();
    super.update(changed);
    this[DRAW](template);
  }

  /** @internal */
  protected [DRAW](template: unknown): void {
    render(template, this.renderRoot, { host: this });
  }
}
