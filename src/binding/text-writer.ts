import { formatValue, type Format } from '../locale/format.js';
import { languageOf } from '../locale/language.js';
import { MISSING } from '../models/access.js';
import { Reaction } from '../models/graph.js';
import { isEmpty, toText } from '../models/kinds.js';
import { isParsing, whenParsed } from '../page/phase.js';

/** The writers into whose elements the parser may yet put what a server rendered. */
const unparsed = new Set<TextWriter>();

function overwriteUnparsed(): void {
  for (const writer of unparsed) writer.overwrite();
  unparsed.clear();
}

/** Keeps a value as the text of an element, by writing straight to its text node. */
export abstract class TextWriter extends Reaction<string | undefined> {
  #node: Text | null | undefined;
  #shown: string | undefined;

  constructor(
    readonly element: Element,
    public format?: Format,
  ) {
    super();
  }

  apply(text: string | undefined): void {
    const { element } = this;
    if (typeof text !== 'string') return;
    // The first text goes in without a script object being made for its node.
    const node = this.#shown ? (this.#node ??= element.firstChild as Text | null) : null;
    // A browser that translates the page puts an element of its own in the node's place.
    if (node?.parentNode !== element || node.nodeType !== Node.TEXT_NODE) {
      element.textContent = text;
      this.#node = null;
    } else if (text !== this.#shown) {
      node.data = text;
    }
    this.#shown = text;
  }

  /** Takes over the content, whatever was added to it. */
  overwrite(): void {
    this.#shown = undefined;
    if (this.flags) this.run();
  }

  overwriteOnceParsed(): void {
    if (!isParsing()) return;
    unparsed.add(this);
    whenParsed(overwriteUnparsed);
  }

  /** The value in the format, or nothing if it is empty. */
  protected textOf(value: unknown): string | undefined {
    const { format } = this;
    if (value === MISSING || isEmpty(value)) return undefined;
    if (!format) return toText(value);
    try {
      return typeof format === 'string'
        ? formatValue(value, format, languageOf(this.element))
        : toText(format(value));
    } catch (error) {
      this.fail(error);
      return toText(value);
    }
  }
}
