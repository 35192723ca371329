import { logOnce } from '../../dom/log.js';
import { MISSING } from '../../models/access.js';
import { parsePath, type Keys } from '../../models/path.js';
import { warnIfUnresolved } from '../../page/unresolved.js';
import { UNBOUND, type Scope } from '../scope.js';
import { afterJumps, countJumps, readFrom } from '../scope-path.js';
import { TextWriter } from '../text-writer.js';
import type { Binding, Plan } from './plan.js';

export const TEXT = 'data-bound-text';
export const FORMAT = 'data-bound-format';

const CODE_TAGS = new Set(['script', 'style']);

class TextBinding extends TextWriter implements Binding {
  next: Binding | undefined;

  constructor(
    element: Element,
    readonly scope: Scope,
    readonly keys: Keys,
    format: string | undefined,
  ) {
    super(element, format);
    this.overwriteOnceParsed();
  }

  protected read(): string | undefined {
    const value = readFrom(this.scope, this.keys);
    if (typeof value === 'function')
      throw new TypeError(`The path of ${TEXT} leads to a function. Make that a getter.`);
    if (value === MISSING || value === UNBOUND) this.#warnLater();
    // What a server rendered stays until the model arrives.
    return value === UNBOUND ? undefined : (this.textOf(value) ?? '');
  }

  protected override fail(error: unknown): void {
    logOnce(this.element, error);
  }

  #warnLater(): void {
    const { element, keys } = this;
    warnIfUnresolved(element, () => {
      if (!this.flags) return undefined;
      const path = `"${element.getAttribute(TEXT) ?? ''}" of ${TEXT}`;
      if (!afterJumps(this.scope, keys, countJumps(keys)))
        return `${path} has nothing around it to start from.`;
      // A scope that waits for its model warns for everything inside it.
      const missing = readFrom(this.scope, keys) === MISSING;
      return missing ? `The model has no ${path}. Check the path.` : undefined;
    });
  }
}

/** `data-bound-text`, with its `data-bound-format`. */
export class TextPlan implements Plan {
  readonly #keys: Keys;
  readonly #format: string | undefined;

  constructor(element: Element, path: string) {
    if (CODE_TAGS.has(element.localName))
      throw new Error(`${TEXT} is refused on this element: its text would be run as code.`);
    this.#keys = parsePath(path.trim());
    this.#format = element.getAttribute(FORMAT) ?? undefined;
  }

  get needsPage(): boolean {
    return !!this.#format;
  }

  bind(element: Element, scope: Scope): Binding {
    return new TextBinding(element, scope, this.#keys, this.#format);
  }
}
