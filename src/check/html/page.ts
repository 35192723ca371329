import { parse, parseFragment, type DefaultTreeAdapterMap, type Token } from 'parse5';
import { HOLE, withHoles } from './server-tags.js';

type Parent = DefaultTreeAdapterMap['parentNode'];
type Element = DefaultTreeAdapterMap['element'];

/** Each `at` is an offset in the page's text. */
export interface Attribute {
  name: string;
  value: string;
  at: number;
  /** Where an offset in `value` is in the page. */
  offsetOf(index: number): number;
}

export interface Tag {
  name: string;
  at: number;
  attributes: Map<string, Attribute>;
  /** A template's are those of its content. */
  children: Tag[];
  /** Its own text, without that of its children. */
  text: string;
  /** Where its content starts. */
  textAt: number;
  hasEndTag: boolean;
}

/** Browsers nest no deeper either. */
const MAX_DEPTH = 512;

const BEFORE_VALUE = /^.[^\s=]*\s*=\s*["']?/s;
const REFERENCE = /&#?\w+;?/y;

function attributeOf({ name, value }: Token.Attribute, source: string, at: number): Attribute {
  // The value has its character references decoded, and one character for each CRLF.
  function offsetOf(index: number): number {
    let from = BEFORE_VALUE.exec(source)?.[0].length ?? 0;
    for (let to = 0; to < index;) {
      REFERENCE.lastIndex = from;
      const reference = REFERENCE.exec(source)?.[0];
      const isDecoded = reference && !value.startsWith(reference, to);
      from += isDecoded ? reference.length : source.startsWith('\r\n', from) ? 2 : 1;
      to += isDecoded && (value.codePointAt(to) ?? 0) > 0xffff ? 2 : 1;
    }
    return at + from;
  }
  return { name, value, at, offsetOf };
}

/** The tags at and below `tags`, in the page's order. `enters` may keep the search out of a tag. */
export function* tagsIn(tags: Tag[], enters?: (tag: Tag) => boolean): Generator<Tag> {
  const waiting = tags.toReversed();
  for (let tag; (tag = waiting.pop());) {
    yield tag;
    if (enters?.(tag) ?? true) for (const child of tag.children.toReversed()) waiting.push(child);
  }
}

export const valueOf = (tag: Tag, name: string): string | undefined =>
  tag.attributes.get(name)?.value;

/** An HTML file, parsed as a browser would once a server has filled its own tags in. */
export class Page {
  readonly roots: Tag[];
  readonly tags: Tag[];
  /** A server makes more of it than we see. */
  readonly isTemplate: boolean;
  /** It has a doctype or a body, so it is no part of another page. */
  readonly isDocument: boolean;
  readonly #masked: string;
  #lineStarts: number[] | undefined;

  constructor(
    readonly path: string,
    readonly text: string,
  ) {
    const masked = (this.#masked = withHoles(text));
    const options = { sourceCodeLocationInfo: true };
    this.isTemplate = masked.includes(HOLE);
    this.isDocument = /<(!doctype|html|body)[\s>]/i.test(masked);
    // Only a fragment may start with a row or a cell.
    const tree = this.isDocument ? parse(masked, options) : parseFragment(masked, options);
    this.roots = this.#childrenOf(tree, 0);
    this.tags = [...tagsIn(this.roots)];
  }

  /** Both count from 1. */
  positionOf(offset: number): { line: number; column: number } {
    const starts = (this.#lineStarts ??= [
      0,
      ...Array.from(this.text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length),
    ]);
    const index = starts.findLastIndex((start) => start <= offset);
    return { line: index + 1, column: offset - (starts[index] ?? 0) + 1 };
  }

  #childrenOf(parent: Parent, depth: number): Tag[] {
    if (depth > MAX_DEPTH) return [];
    return parent.childNodes.flatMap((node) => ('tagName' in node ? this.#tagOf(node, depth) : []));
  }

  #tagOf(element: Element | DefaultTreeAdapterMap['template'], depth: number): Tag {
    const location = element.sourceCodeLocation;
    const content = 'content' in element ? element.content : element;
    const attributes = new Map<string, Attribute>();
    for (const each of element.attrs) {
      const { startOffset, endOffset } = location?.attrs?.[each.name] ?? {};
      if (startOffset === undefined) continue;
      const source = this.#masked.slice(startOffset, endOffset);
      attributes.set(each.name, attributeOf(each, source, startOffset));
    }
    return {
      name: element.tagName,
      at: location?.startOffset ?? 0,
      attributes,
      children: this.#childrenOf(content, depth + 1),
      text: content.childNodes.map((node) => ('value' in node ? node.value : '')).join(''),
      textAt: location?.startTag?.endOffset ?? 0,
      hasEndTag: !!location?.endTag,
    };
  }
}
