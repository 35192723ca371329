import { isObject, type Fields } from '../models/kinds.js';

/** Stands for the address of a document that gives none. Nothing is ever fetched. */
const NO_ADDRESS = 'schema://document/';

function resolve(reference: string, base: string): string {
  try {
    return new URL(reference, base).href.replace(/#$/, '');
  } catch {
    // Nothing can be relative to a URN.
    return reference;
  }
}

/** Finds what a `$ref` leads to within one document: by pointer, `$id` or anchor. */
export class References {
  readonly #byAddress = new Map<string, unknown>();
  readonly #bases: Map<object, string>;

  constructor(document: object) {
    this.#bases = new Map([[document, NO_ADDRESS]]);
    this.#byAddress.set(NO_ADDRESS, document);
    for (const [part, outer] of this.#bases) {
      const base = this.#register(part as Fields, outer);
      this.#bases.set(part, base);
      for (const inner of Object.values(part))
        if (isObject(inner) && !this.#bases.has(inner)) this.#bases.set(inner, base);
    }
  }

  /** Lets the references in parts that were made up start from where `original` is. */
  alias(parts: unknown, original: object): void {
    const base = this.#bases.get(original) ?? NO_ADDRESS;
    for (const part of [parts].flat()) if (isObject(part)) this.#bases.set(part, base);
  }

  /** `undefined` if the reference leads out of the document, or nowhere. */
  follow(reference: string, from: object): unknown {
    const address = resolve(reference, this.#bases.get(from) ?? NO_ADDRESS);
    const at = address.indexOf('#/');
    if (at < 0) return this.#byAddress.get(address);
    const pointer = address.slice(at + 2).replace(/%(?![\da-f]{2})/gi, '%25');
    let found = this.#byAddress.get(address.slice(0, at));
    for (const step of decodeURIComponent(pointer).split('/')) {
      const key = step.replaceAll('~1', '/').replaceAll('~0', '~');
      found = isObject(found) && Object.hasOwn(found, key) ? (found as Fields)[key] : undefined;
    }
    return found;
  }

  /** Notes the names of a part, and returns the address that references in it start from. */
  #register(part: Fields, outer: string): string {
    const id = part.$id ?? part.id;
    const address = typeof id === 'string' ? resolve(id, outer) : outer;
    const base = address.replace(/#.*/, '');
    const anchors = [part.$anchor, part.$dynamicAnchor].filter((each) => typeof each === 'string');
    for (const name of [address, ...anchors.map((anchor) => `${base}#${anchor}`)])
      if (!this.#byAddress.has(name)) this.#byAddress.set(name, part);
    return base;
  }
}
