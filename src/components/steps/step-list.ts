import type { ReactiveElement } from '@lit/reactive-element';
import { css } from '@lit/reactive-element/css-tag.js';
import { ConnectedController } from '../../binding/connected-controller.js';
import { isHidden } from '../../binding/visibility.js';
import { adoptSheet, eachMutated } from '../../dom/dom.js';
import { logOnce } from '../../dom/log.js';
import { Atom } from '../../models/graph.js';

/** Unlike `hidden`, this is not the page's own attribute, and no `display` of the page's undoes it. */
const CLOSED = 'data-bound-closed';

const hiding = css`
  [data-bound-closed] {
    display: none !important;
  }
`;

export interface Step {
  readonly element: Element;
  /** Its place among all steps, which does not change when another is left out. */
  readonly index: number;
  readonly title: string;
}

/** The outermost elements with `data-step`, since a widget in a step may have its own use for that. */
function stepsIn(parent: Element): Element[] {
  const steps: Element[] = [];
  for (const each of parent.querySelectorAll('[data-step]'))
    if (!steps.at(-1)?.contains(each) && !each.closest('template')) steps.push(each);
  return steps;
}

/** Finds a wizard's steps whenever they come and go, and shows one of them. */
export class StepList extends ConnectedController {
  readonly #changed = new Atom();
  #observer: MutationObserver | undefined;
  #all: Step[] = [];
  #open: Element | undefined;

  /** `onChange` is told of the steps that there are now, if those are others than before. */
  constructor(
    host: ReactiveElement,
    readonly onChange: (steps: Step[]) => void,
  ) {
    super(host);
  }

  /** The steps, less those that are `hidden` or in a hidden `<bound-show>`. Observable. */
  get offered(): Step[] {
    this.#changed.track();
    return this.#all.filter(({ element }) => !isHidden(element) && !element.hasAttribute('hidden'));
  }

  /** Takes in the steps that a script has just added. */
  catchUp(): void {
    this.#takeRecords(this.#observer?.takeRecords() ?? []);
  }

  show(open: Element | undefined): void {
    this.#open = open;
    for (const { element } of this.#all) element.toggleAttribute(CLOSED, element !== open);
  }

  protected start(): void {
    adoptSheet(this.host, hiding);
    this.#observer = new MutationObserver(this.#takeRecords.bind(this));
    this.#observer.observe(this.host, {
      subtree: true,
      childList: true,
      attributeFilter: ['data-step', 'hidden', CLOSED],
    });
    this.#scan();
  }

  protected stop(): void {
    this.#observer?.disconnect();
  }

  #takeRecords(records: MutationRecord[]): void {
    // Most records are of texts and errors, which a keystroke should not pay a search for.
    const mutated = records
      .filter(({ attributeName }) => attributeName === 'data-step')
      .map(({ target }) => target);
    eachMutated(records, '[data-step]', (step) => mutated.push(step));
    if (mutated.length) this.#scan();
  }

  #scan(): void {
    const before = this.#all;
    const found = stepsIn(this.host);
    this.#all = found.map((element, index) => {
      const title = element.getAttribute('data-step')?.trim() ?? '';
      if (!title)
        logOnce(this.host, `Step ${index + 1} has no title. Give it one: data-step="Address".`);
      return { element, index, title };
    });
    const staying = new Set(found);
    for (const { element } of before) if (!staying.has(element)) element.removeAttribute(CLOSED);
    // A morph takes away the attributes that the server did not send.
    this.show(this.#open);
    if (found.some((element, at) => element !== before[at]?.element)) this.onChange(this.#all);
    this.#changed.trigger();
  }
}
