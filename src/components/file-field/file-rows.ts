import { create, setAttributes } from '../../element/markup.js';
import { translate } from '../../locale/file-messages.js';
import { sizeText } from './admission.js';
import { previewOf } from './preview.js';

interface Row {
  element: HTMLElement;
  size: HTMLElement;
  button: HTMLElement;
}

/** The files of a field, each with its name, its size and a button that removes it. */
export class FileRows {
  readonly element = create('ul', { part: 'files', 'aria-live': 'polite' });
  readonly #field: Element;
  readonly #remove: (file: File) => void;
  #rows = new Map<File, Row>();

  constructor(field: Element, remove: (file: File) => void) {
    this.#field = field;
    this.#remove = remove;
  }

  /** A file that stays keeps its row, with its preview and the focus. */
  show(files: File[], locked: boolean): void {
    const { element } = this;
    const old = this.#rows;
    this.#rows = new Map(files.map((file) => [file, old.get(file) ?? this.#createRow(file)]));
    for (const [file, row] of old) if (!this.#rows.has(file)) row.element.remove();
    let next = element.firstElementChild;
    for (const [file, { element: row, size, button }] of this.#rows) {
      if (row === next) next = row.nextElementSibling;
      else element.insertBefore(row, next);
      const text = sizeText(this.#field, file.size);
      if (size.textContent !== text) size.textContent = text;
      const label = translate(this.#field, 'removeFile', file.name);
      setAttributes(button, { 'aria-label': label, hidden: locked });
    }
  }

  #createRow(file: File): Row {
    const element = create('li', { part: 'file' });
    const size = create('span', { part: 'size' });
    const button = create('button', { part: 'remove', type: 'button' });
    if (file.type.startsWith('image/')) element.append(previewOf(file));
    element.append(create('bdi', { part: 'name' }, file.name), size, button);
    button.addEventListener('click', (event) => {
      // A label around the field would open the picker.
      event.preventDefault();
      const neighbour = element.nextElementSibling ?? element.previousElementSibling;
      neighbour?.querySelector('button')?.focus();
      this.#remove(file);
    });
    return { element, size, button };
  }
}
