import { property } from '@lit/reactive-element/decorators/property.js';
import type { PropertyValues } from '@lit/reactive-element';
import { ReactionController } from '../../binding/connected-controller.js';
import { AttributeController } from '../../binding/scope-controller.js';
import { logErrors } from '../../dom/log.js';
import { parseJson } from '../../binding/initial-data.js';
import { snapshot } from '../../models/snapshot.js';
import { takeAction } from '../../element/actions.js';
import { BINDING } from '../../binding/path-binding.js';
import { BoundElement } from '../../element/bound-element.js';
import { ListSite } from './list-site.js';
import { addRow, changeRow } from './row-actions.js';
import { Rows } from './rows.js';

/**
 * Repeats its `<template>` where that stands, once for each item of an array. Buttons inside it
 * with `data-bound-action` `add`, `remove`, `up` or `down` need no script.
 *
 * @tagname bound-list
 */
export class BoundList extends BoundElement {
  /** The path, within an item, of what identifies it. Without it, the item itself does. */
  @property() accessor key: string | undefined;

  /** The same as `key`, for React and Vue, which keep that name for themselves. */
  @property({ attribute: 'item-key' }) accessor itemKey: string | undefined;

  /** What `add` makes a plain copy of: JSON as an attribute, or any value but a string as a property. */
  @property({ attribute: 'new-item' }) accessor newItem: unknown;

  /** The id of a `<template>` to repeat, at the list's end, in place of one inside it. */
  @property({ reflect: true }) accessor template: string | undefined;

  readonly #site = new ListSite(this[BINDING]);
  readonly #rows = new Rows(this[BINDING], this.#site);

  constructor() {
    super();
    new ReactionController(this, this.#rows);
    new AttributeController(this);
    this.addEventListener('click', (event) => {
      logErrors(this, this.#act.bind(this, event));
    });
  }

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    this.#rows.setKey(this.key ?? this.itemKey);
    this.#site.id = this.template;
    this.#site.find();
  }

  #act(event: Event): void {
    const { action, button } = takeAction(event, ['add', 'remove', 'up', 'down']) ?? {};
    if (!action || !button) return;
    if (action === 'add') {
      const { newItem } = this;
      addRow(
        this.#rows,
        typeof newItem === 'string' ? parseJson(newItem, 'new-item') : snapshot(newItem),
      );
    } else {
      changeRow(button, action);
    }
  }
}
