import { property } from '@lit/reactive-element/decorators/property.js';
import { namedTemplate, setContent } from '../../binding/named-template.js';
import { WatchController } from '../../binding/connected-controller.js';
import { ScopeController } from '../../binding/scope-controller.js';
import { InitialData } from '../../binding/initial-data.js';
import { expectsModel, isInert } from '../../binding/scope.js';
import { snapshot } from '../../models/snapshot.js';
import { observable } from '../../models/observable.js';
import { BINDING } from '../../binding/path-binding.js';
import { BoundElement } from '../../element/bound-element.js';

/**
 * Gives the elements inside it a model, or a part of one. A `<script type="application/json">`
 * child supplies initial data.
 *
 * @tagname bound-scope
 */
export class BoundScope extends BoundElement {
  /** The id of a `<template>` whose content it gets, after its own. */
  @property({ reflect: true }) accessor template: string | undefined;

  readonly #json = new InitialData(this, this[BINDING]);
  #own: object | undefined;
  #built: HTMLTemplateElement | undefined;
  #filled: { data?: object; model?: object } = {};

  constructor() {
    super();
    const source = this[BINDING];
    source.own = (around) => {
      const { data } = this.#json;
      if (!data || (this.path && expectsModel(around))) return undefined;
      return (this.#own ??= observable(this.path ? {} : snapshot(data)));
    };
    new WatchController(
      this,
      () => {
        const { data } = this.#json;
        source.readExpected();
        const template = namedTemplate(source, this.template);
        return { data, model: data && source.place()?.model, template };
      },
      ({ data, model, template }) => {
        if (isInert(source.scope)) return;
        if (data !== this.#filled.data || model !== this.#filled.model) {
          this.#filled = { data, model };
          this.#json.apply();
        }
        if (template !== this.#built) setContent(this, (this.#built = template));
      },
    );
    new ScopeController(this, source);
  }

  /** The observable value that the elements inside bind to. */
  get data(): unknown {
    const value = this[BINDING].read();
    return typeof value === 'symbol' ? undefined : value;
  }

  protected override createRenderRoot(): HTMLElement {
    return this;
  }
}
