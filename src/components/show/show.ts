import { property } from '@lit/reactive-element/decorators/property.js';
import { css } from '@lit/reactive-element/css-tag.js';
import { namedTemplate, setContent } from '../../binding/named-template.js';
import { setHidden } from '../../binding/visibility.js';
import { WatchController } from '../../binding/connected-controller.js';
import { UNBOUND } from '../../binding/scope.js';
import { isTruthy } from '../../binding/truthy.js';
import { orUndefined } from '../../models/access.js';
import { isArray, toText } from '../../models/kinds.js';
import { BINDING } from '../../binding/path-binding.js';
import { BoundElement } from '../../element/bound-element.js';
import { focusRevealed } from './autofocus.js';

/**
 * Shows its content while a value is true, or equals something. Hidden fields keep their drafts,
 * but are neither validated nor submitted. When content is revealed, an `autofocus` in it is honoured.
 *
 * @tagname bound-show
 * @slot - The content.
 */
export class BoundShow extends BoundElement {
  static override styles = css`
    :host {
      display: contents;
    }
    :host([hidden]) {
      display: none !important;
    }
  `;

  /** Shows the content while the value is this, or is a list that holds this. */
  @property() accessor equals: unknown;

  /** Turns the condition round. */
  @property({ type: Boolean }) accessor not = false;

  /** The id of a `<template>` whose content it has while it shows. */
  @property({ reflect: true }) accessor template: string | undefined;

  #shown: boolean | undefined;
  #built: HTMLTemplateElement | undefined;

  constructor() {
    super();
    new WatchController(
      this,
      () => ({ shown: this.#holds(), template: namedTemplate(this[BINDING], this.template) }),
      ({ shown, template }) => {
        this.#show(shown);
        const wanted = shown ? template : undefined;
        if (wanted !== this.#built) setContent(this, (this.#built = wanted));
      },
    );
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#shown = undefined;
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.replaceChildren(document.createElement('slot'));
    return root;
  }

  #show(shown: boolean): void {
    if (this.#shown === shown) return;
    const revealed = this.#shown === false;
    this.#shown = shown;
    this.hidden = !shown;
    setHidden(this, !shown);
    if (revealed) focusRevealed(this);
  }

  #holds(): boolean {
    const { equals } = this;
    const value = orUndefined(this[BINDING].readExpected());
    if (value === UNBOUND) return false;
    const matches = (each: unknown) =>
      (typeof equals === 'string' ? toText(each) : each) === equals;
    const unset = equals === undefined || equals === null;
    const holds = unset ? isTruthy(value) : (isArray(value) ? value : [value]).some(matches);
    return this.not ? !holds : holds;
  }
}
