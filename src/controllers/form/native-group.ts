import { equal } from '../../models/copy.js';
import { formatPath } from '../../models/path.js';
import { isConcealed } from '../concealment.js';
import { adoptSheet, setAttribute } from '../dom.js';
import type { Scope } from '../scope.js';
import { Source } from '../source.js';
import { isSecret, lengthViolation, type Control, type Verdict } from './control.js';
import { Editor } from './editor.js';
import { isNumeric, NativeValue, type NativeElement, type NativeKind } from './native-value.js';

let notes = 0;
let sheet: CSSStyleSheet | undefined;

const isNative = (element: Element) => !element.localName.includes('-');

/** The controls that share a name in one scope, as one value. */
export class NativeGroup implements Control {
  readonly editor: Editor;
  elements: NativeElement[] = [];
  readonly #founder: NativeElement;
  readonly #value: NativeValue;
  readonly #source: Source;
  #note: HTMLElement | undefined;
  /** The custom validity that we set, as opposed to the page. */
  #custom = '';
  /** Another library's element has no default to ask for, so its first value is taken. */
  #first: { value: unknown } | undefined;

  constructor(
    element: NativeElement,
    readonly scope: Scope,
    readonly name: string,
    readonly kind: NativeKind,
  ) {
    this.#founder = element;
    this.#value = new NativeValue(kind, name.endsWith('[]'));
    this.#source = new Source(element);
    this.#source.connect();
    this.editor = new Editor(this.#source, this);
  }

  get element(): NativeElement {
    return this.elements[0] ?? this.#founder;
  }

  get typed(): boolean {
    return this.kind === 'single' && !/^(select|range|color|file)/.test(this.element.type);
  }

  get secret(): boolean {
    return this.elements.some((each) =>
      isSecret(each, each.type, each.getAttribute('autocomplete')),
    );
  }

  get type(): string | undefined {
    return this.#value.isFlag(this.elements)
      ? 'boolean'
      : isNumeric(this.element)
        ? 'number'
        : undefined;
  }

  get passive(): boolean {
    return this.element.type === 'hidden';
  }

  get barred(): boolean {
    return !this.#checked().length;
  }

  /** Binds, or takes note that the controls have changed. */
  sync(isNew: boolean, ordinal: number): void {
    const { editor } = this;
    this.elements.sort((a, b) =>
      a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1,
    );
    if (isNew) {
      editor.setName(this.name, ordinal);
      // The user may have typed, or the browser restored a value, before the script arrived.
      editor.edited = !equal(this.read(), this.initial());
      editor.connect();
    } else if (this.passive) {
      editor.input();
    } else {
      editor.revise();
    }
  }

  dispose(): void {
    this.editor.disconnect();
    this.#source.disconnect();
    this.#note?.remove();
  }

  /** Takes our marks off a control that is leaving. */
  release(element: NativeElement): void {
    this.elements = this.elements.filter((each) => each !== element);
    if (this.#custom) setCustomValidity(element, '');
    if (this.#note) describe(element, this.#note.id, false);
  }

  read(): unknown {
    return this.#value.read(this.elements);
  }

  initial(): unknown {
    if (!this.elements.every(isNative)) return (this.#first ??= { value: this.read() }).value;
    // Resetting copies applies each type's own rules for defaults.
    const form = document.createElement('form');
    const copies = this.elements.map((each) =>
      form.appendChild(each.cloneNode(true) as NativeElement),
    );
    for (const copy of copies) copy.removeAttribute('form');
    HTMLFormElement.prototype.reset.call(form);
    return this.#value.read(copies);
  }

  show(value: unknown): boolean {
    const fits = this.#value.show(this.elements, value);
    // Lit elements update their validity after they render.
    void (this.element as { updateComplete?: Promise<unknown> }).updateComplete?.then(() => {
      this.editor.validation.refresh();
    });
    return fits;
  }

  violation(): string {
    for (const element of this.#checked()) {
      if (this.#custom && element.validationMessage === this.#custom)
        setCustomValidity(element, '');
      const message =
        element.validationMessage || lengthViolation(element, element, element.defaultValue);
      if (message) return message;
    }
    return '';
  }

  present({ problem, custom, shown }: Verdict): void {
    const message = problem || custom;
    for (const element of this.elements) {
      const theirs = element.validationMessage && element.validationMessage !== this.#custom;
      if (!theirs && (message || this.#custom)) setCustomValidity(element, message);
    }
    this.#custom = message;
    this.#nameRadios();
    this.#showNote(shown);
  }

  focus(): void {
    const candidates = this.#checked();
    (
      candidates.find((each) => each.checked) ??
      candidates.find((each) => each.validationMessage) ??
      candidates[0]
    )?.focus();
  }

  #checked(): NativeElement[] {
    return this.elements.filter(
      (each) =>
        (each.willValidate as boolean | undefined) !== false &&
        !each.matches(':disabled') &&
        !isConcealed(each),
    );
  }

  /** Radios with one name are one group to the browser, so those in rows go by their full path. */
  #nameRadios(): void {
    const { path } = this.editor;
    if (
      this.kind !== 'radio' ||
      !path ||
      this.scope.place?.keys.length === this.scope.form?.session?.place.keys.length
    )
      return;
    for (const element of this.elements) {
      givenNames.set(element, { given: this.name, shown: formatPath(path) });
      setAttribute(element, 'name', formatPath(path));
    }
  }

  #showNote(message: string): void {
    const last = this.elements.at(-1);
    if (!last || !(message || this.#note?.isConnected)) return;
    const note = (this.#note ??= Object.assign(document.createElement('span'), {
      id: `bound-error-${++notes}`,
      role: 'alert',
    }));
    for (const element of this.elements) describe(element, note.id, !!message);
    if (!message) {
      note.remove();
      return;
    }
    note.setAttribute('data-bound-error', '');
    // Inside a label, the error would become part of the control's name.
    const label =
      last.closest('label') ??
      (last.nextElementSibling?.localName === 'label' && this.kind !== 'single'
        ? last.nextElementSibling
        : last);
    if (label.nextSibling !== note) label.after(note);
    if (note.textContent !== message) note.textContent = message;
    if (!sheet) {
      sheet = new CSSStyleSheet();
      sheet.replaceSync(
        ':where([data-bound-error]){display:block;font-size:.875em;color:var(--bound-error,light-dark(#b91c1c,#fca5a5))}',
      );
    }
    adoptSheet(note, sheet);
  }
}

/** The names that the page gave to the radios that we renamed. */
const givenNames = new WeakMap<Element, { given: string; shown: string }>();

export function nameOf(element: Element): string {
  const name = element.getAttribute('name') ?? (element as Partial<NativeElement>).name ?? '';
  const renamed = givenNames.get(element);
  return renamed?.shown === name ? renamed.given : name;
}

function setCustomValidity(element: Partial<NativeElement>, message: string): void {
  element.setCustomValidity?.(message);
}

function describe(element: Element, id: string, invalid: boolean): void {
  const ids = (element.getAttribute('aria-describedby') ?? '')
    .split(' ')
    .filter((each) => each && each !== id);
  setAttribute(element, 'aria-describedby', [...ids, ...(invalid ? [id] : [])].join(' ') || null);
  setAttribute(element, 'aria-invalid', invalid ? 'true' : null);
}
