import { html, nothing, render, type TemplateResult } from 'lit/html.js';

/** The content of a new field, by its control's template. */
const blanks = new WeakMap<TemplateStringsArray, DocumentFragment>();

function blankFor(control: TemplateResult, ownLabel: boolean): DocumentFragment {
  let blank = blanks.get(control.strings);
  if (blank) return blank;
  blank = document.createDocumentFragment();
  render(
    html`<label part="label" for="control"></label>${control.values.length ? nothing : control}
      <div part="hint" id="hint" hidden></div>
      <div part="error" id="error" aria-live="polite"></div>`,
    blank,
  );
  blank.replaceChildren(...[...blank.children].slice(ownLabel ? 1 : 0));
  blanks.set(control.strings, blank);
  return blank;
}

/**
 * A field's shadow content: its control between a label, and a hint and error. All that has no
 * expressions is cloned, which takes a third of the time of rendering it for each field.
 */
export class FieldShell {
  readonly #root: ShadowRoot;
  readonly #label: Element | null;
  #labelText: string | undefined;
  #hintText = '';

  constructor(root: ShadowRoot, control: TemplateResult, ownLabel = false) {
    this.#root = root;
    root.append(blankFor(control, ownLabel).cloneNode(true));
    this.#label = ownLabel ? null : root.querySelector('label');
  }

  update(control: TemplateResult, label: string, hint: string): void {
    const root = this.#root;
    if (control.values.length)
      render(control, root, { host: root.host, renderBefore: root.getElementById('hint') });
    if (label !== this.#labelText) fill(this.#label, (this.#labelText = label));
    if (hint !== this.#hintText) fill(root.getElementById('hint'), (this.#hintText = hint));
  }
}

function fill(element: Element | null, text: string): void {
  if (!element) return;
  element.textContent = text;
  element.toggleAttribute('hidden', !text);
}
