import { property } from '@lit/reactive-element/decorators/property.js';
import { html, type TemplateResult } from 'lit/html.js';
import { FIELD } from '../../controls/control.js';
import { hasFocus } from '../../dom/dom.js';
import { isInstance } from '../../dom/windows.js';
import { announceEdit } from '../../dom/write-control.js';
import { create, type Attributes } from '../../element/markup.js';
import { BoundField } from '../../fields/bound-field.js';
import { followLanguage } from '../../fields/follow-language.js';
import { translate } from '../../locale/file-messages.js';
import { isEmpty } from '../../models/kinds.js';
import { equal } from '../../models/snapshot.js';
import { acceptedTypes, admit, sizeLimit } from './admission.js';
import { FileRows } from './file-rows.js';
import { styles } from './styles.js';

const itemsOf = (value: unknown) => (isEmpty(value) ? [] : [value].flat());

/**
 * Takes files by its button, by dropping and by pasting, and lists them. Its value is a `File` or
 * `null`, or with `multiple` an array.
 *
 * @tagname bound-file-field
 * @csspart box - The button, which is also the place to drop files.
 * @csspart files - The list of files.
 * @csspart file - One file.
 * @csspart preview - The small picture of an image.
 * @csspart name - The name of a file.
 * @csspart size - The size of a file.
 * @csspart remove - The button that removes a file.
 * @csspart refusal - Names a file that was refused, and says why.
 * @cssstate dragover - Files are being dragged over it.
 */
export class BoundFileField extends BoundField<File | File[] | null> {
  static override styles = [BoundField.styles, styles];

  /** The types that the user may add, as on a native input: `image/*,.pdf`. */
  @property() accessor accept: string | undefined;

  /** Whether it takes several files. The value is then an array. */
  @property({ type: Boolean }) accessor multiple = false;

  /** The most bytes that each file may have. */
  @property({ type: Number, attribute: 'max-size' }) accessor maxSize: number | undefined;

  /** @internal A draft takes it for a native file input by this and by `files`. */
  readonly type = 'file';

  /** The files on screen. The input holds them too, for `required` and for screen readers. */
  #files: File[] = [];
  readonly #refusals = create('div', { role: 'alert' });
  readonly #rows = new FileRows(this, (file) => {
    if (this.#files.length === 1) this.focus();
    this.#refusals.replaceChildren();
    this.#commit(this.#files.filter((each) => each !== file));
  });

  constructor() {
    super();
    followLanguage(this);
    this[FIELD].formFiles = () => this.#files;
    this[FIELD].reset = () => {
      this.#refusals.replaceChildren();
    };
    for (const type of ['dragenter', 'dragover', 'dragleave', 'drop'] as const)
      this.addEventListener(type, this.#onDrag.bind(this));
    // Where the focus is in no text, some browsers paste into the body.
    this.addEventListener('focusin', () => {
      this.ownerDocument.addEventListener('paste', this.#onPaste);
    });
  }

  /** @internal */
  get files(): Iterable<File> {
    return this.#files;
  }

  /** @internal */
  set files(files: Iterable<File>) {
    this.value = this.#valueOf([...files]);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.ownerDocument.removeEventListener('paste', this.#onPaste);
  }

  protected override renderControl(): TemplateResult {
    const prompt = translate(this, this.multiple ? 'chooseFiles' : 'chooseFile');
    return html`<div part="box" class="box">
        <span aria-hidden="true" .textContent=${prompt}></span>
        <input
          id="control"
          part="control"
          type="file"
          @click=${this.#onClick}
          @input=${this.#onPick}
          @change=${this.#onPick}
        />
      </div>
      ${this.#refusals}${this.#rows.element}`;
  }

  protected override controlAttributes(): Attributes {
    // Both tell the page's author now of what they cannot read.
    sizeLimit(this);
    const accept = acceptedTypes(this).join() || undefined;
    // ARIA has no read-only button.
    const locked = { 'aria-readonly': false, 'aria-disabled': this.readonly && 'true' };
    return { accept, multiple: this.multiple, autocomplete: false, ...locked };
  }

  protected override readValue(): File | File[] | null {
    return this.#valueOf(this.#files);
  }

  protected override showValue(_: HTMLElement, value: unknown): void {
    const files = itemsOf(value).filter((each) => isInstance(each, File));
    const shown = this.multiple ? files : files.slice(0, 1);
    if (!equal(shown, this.#files)) this.#refusals.replaceChildren();
    this.#files = shown;
  }

  protected override canShow(_: HTMLElement, value: unknown): boolean {
    return itemsOf(value).length === this.#files.length;
  }

  protected override controlChanged(input: HTMLElement): void {
    const transfer = new DataTransfer();
    for (const file of this.#files) transfer.items.add(file);
    (input as HTMLInputElement).files = transfer.files;
    this.#rows.show(this.#files, this[FIELD].barred);
  }

  protected override initialValue(): File[] | null {
    return this.multiple ? [] : null;
  }

  protected override showTexts(): void {
    const fallback = this.querySelector<HTMLInputElement>('[type=file]');
    this.#files = this.#admit([...(fallback?.files ?? [])]);
  }

  #valueOf(files: File[]): File | File[] | null {
    return this.multiple ? [...files] : (files[0] ?? null);
  }

  #onClick(event: Event): void {
    if (this.readonly) event.preventDefault();
  }

  /** The input's own events are about what was picked, and not yet about the field's value. */
  #onPick(event: Event): void {
    const input = event.target as HTMLInputElement;
    event.stopPropagation();
    if (event.type !== 'change') return;
    this.#take([...(input.files ?? [])]);
    this.controlChanged(input);
  }

  #onDrag(event: DragEvent): void {
    const { type, dataTransfer: transfer } = event;
    if (!transfer?.types.includes('Files')) return;
    // Also where it takes nothing, or the browser would leave the form for the file.
    event.preventDefault();
    const { barred } = this[FIELD];
    transfer.dropEffect = barred ? 'none' : 'copy';
    this.setState('dragover', !barred && /enter|over/.test(type));
    if (type === 'drop') this.#takeFrom(transfer);
  }

  readonly #onPaste = (event: ClipboardEvent): void => {
    const { clipboardData, defaultPrevented } = event;
    if (defaultPrevented || !hasFocus(this) || !clipboardData?.files.length) return;
    event.preventDefault();
    this.#takeFrom(clipboardData);
  };

  #takeFrom({ files, items }: DataTransfer): void {
    const entries = Array.from(items, (item) => item.webkitGetAsEntry());
    this.#take(
      [...files],
      entries.flatMap((entry) => (entry?.isDirectory ? entry.name : [])),
    );
  }

  #take(brought: File[], folders?: string[]): void {
    if (!this[FIELD].barred) this.#commit(this.#admit(brought, folders));
  }

  #admit(brought: File[], folders: string[] = []): File[] {
    const { files, refusals } = admit(this, this.#files, brought, folders);
    this.#refusals.replaceChildren(
      ...refusals.map((text) => create('div', { part: 'refusal' }, text)),
    );
    return files;
  }

  #commit(files: File[]): void {
    if (equal(files, this.#files)) return;
    this.#files = files;
    announceEdit(this.#rows.element);
  }
}
