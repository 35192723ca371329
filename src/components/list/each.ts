// `data-bound-each`: the rows of a `<bound-list>`, with no element of ours around them.
import type { Binding, Plan } from '../../binding/attributes/plan.js';
import { syncBelow } from '../../binding/attributes/sync.js';
import { PathBinding } from '../../binding/path-binding.js';
import { findScope, INERT, type Scope } from '../../binding/scope.js';
import { attributeOf, closest, hasAttribute, listenTo, parentOf } from '../../dom/dom.js';
import { isIgnored } from '../../dom/ignored.js';
import { logErrors, logOnce } from '../../dom/log.js';
import { EACH } from '../../dom/row-mark.js';
import { isInstance } from '../../dom/windows.js';
import { takeAction } from '../../element/actions.js';
import { anchorOf, hold } from './holder.js';
import { clearCopies } from './place-rows.js';
import { heldLists } from './row.js';
import { changeRow } from './row-actions.js';
import { compiled, refuseInSvg } from './row-template.js';
import { Rows } from './rows.js';

const KEY = 'data-bound-key';

function act(event: Event): void {
  const { action, button } = takeAction(event, ['remove', 'up', 'down']) ?? {};
  if (action && button) logErrors(button, changeRow.bind(undefined, button, action));
}

class HeldRows extends Rows implements Binding {
  next: Binding | undefined;
  scope = INERT;
  readonly #repeated: Element;

  constructor(
    readonly element: Element,
    original: HTMLTemplateElement,
  ) {
    const repeated = original.content.firstElementChild as Element;
    super(new PathBinding(element), {
      // Most lists of a tree are empty, and need not read their markup.
      template: (isNeeded) =>
        isNeeded
          ? compiled(isInstance(repeated, HTMLTemplateElement) ? repeated : original)
          : undefined,
      clear: () => {
        listenTo(element.parentNode as Node, 'click', act);
        return anchorOf(element);
      },
    });
    this.#repeated = repeated;
    heldLists.set(element, this);
  }

  override run(): void {
    if (!this.flags) clearCopies(anchorOf(this.element));
    // A mistake is logged only now, for an element on the page.
    this.setKey(attributeOf(this.#repeated, KEY));
    this.source.path = attributeOf(this.#repeated, EACH)?.trim();
    this.source.connect(this.scope);
    super.run();
  }
}

/** The rows outlast their binding, so a list that leaves the page and returns still has them. */
export const planOf = (original: Element): Plan => ({
  needsPage: true,
  bind(holder: Element, scope: Scope) {
    const list = heldLists.get(holder) ?? new HeldRows(holder, original as HTMLTemplateElement);
    return Object.assign(list as HeldRows, { scope });
  },
});

export function meet(element: Element): void {
  const parent = parentOf(element);
  if (!parent || isIgnored(element) || closest(parent, 'template') || findScope(parent) === INERT)
    return;
  // One with an id is reported by the element that asks for it.
  if ((!element.id && refuseInSvg(element)) || !hasAttribute(element, EACH)) return;
  const holder = hold(element);
  if (!findScope(holder)) logOnce(holder, 'It has no model. Put it in a scope.');
  syncBelow(holder);
}
