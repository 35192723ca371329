import { build, clearContent, namedTemplate } from '../../binding/named-template.js';
import type { PathBinding } from '../../binding/path-binding.js';
import { UNBINDABLE } from '../../binding/scope.js';
import { isIgnored } from '../../dom/ignored.js';
import { HOLDER } from '../../dom/row-mark.js';
import { Signal } from '../../models/graph.js';
import { warnIfUnresolved } from '../../page/unresolved.js';
import { clearCopies } from './place-rows.js';
import { compiled, refuseInSvg, type RowTemplate } from './row-template.js';
import type { RowSite } from './rows.js';

const OWN_TEMPLATE = `template:not([${HOLDER}],${UNBINDABLE},:is(${UNBINDABLE}) *)`;

/**
 * The template of a `<bound-list>`, whenever that comes: the one that it names, whose rows go at its
 * end, or else the one inside it, whose rows follow that.
 */
export class ListSite implements RowSite {
  /** The id that the list names. */
  id: string | undefined;
  readonly #source: PathBinding;
  readonly #inside = new Signal<HTMLTemplateElement | null>(null);
  #observer: MutationObserver | undefined;

  constructor(source: PathBinding) {
    this.#source = source;
  }

  template(): RowTemplate | undefined {
    const element = this.id ? namedTemplate(this.#source, this.id) : this.#inside.value;
    return element && !refuseInSvg(element) ? compiled(element) : undefined;
  }

  clear({ element }: RowTemplate): ChildNode {
    return this.id ? clearContent(this.#source.host) : clearCopies(element);
  }

  fill(addRows: () => void): void {
    if (this.id) build(this.#source.host, this.id, addRows);
    else addRows();
  }

  /** Looks for the template inside the list. That may change while the list is off the page too. */
  find(): void {
    if (this.id) return;
    const { host } = this.#source;
    const element = host.querySelector<HTMLTemplateElement>(OWN_TEMPLATE);
    this.#observer ??= new MutationObserver(this.find.bind(this));
    this.#observer.observe(host, { subtree: !element, childList: true });
    this.#inside.value = element;
    if (element) return;
    warnIfUnresolved(host, () =>
      this.id || this.#inside.value || isIgnored(host)
        ? undefined
        : 'It has no <template> to repeat. Add one.',
    );
  }
}
