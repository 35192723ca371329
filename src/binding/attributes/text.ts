import { logOnce } from '../../dom/log.js';
import { parsePath } from '../../models/path.js';
import { isParsing } from '../../page/phase.js';
import { UNBOUND, type Scope } from '../scope.js';
import { TextWriter } from '../text-writer.js';
import type { Binding, Plan } from './plan.js';
import { readExpected, type AttributePath } from './read.js';

export const TEXT = 'data-bound-text';
export const FORMAT = 'data-bound-format';

const CODE_TAGS = new Set(['script', 'style']);

class TextBinding extends TextWriter implements Binding {
  next: Binding | undefined;

  constructor(
    element: Element,
    readonly scope: Scope,
    readonly path: AttributePath,
    format: string | undefined,
  ) {
    super(element, format);
  }

  protected read(): string | undefined {
    const value = readExpected(this, this.path, TEXT);
    if (typeof value === 'function')
      throw new TypeError(`The path of ${TEXT} leads to a function. Make that a getter.`);
    // What a server rendered stays until the model arrives.
    return value === UNBOUND ? undefined : (this.textOf(value) ?? '');
  }

  protected override fail(error: unknown): void {
    logOnce(this.element, error);
  }
}

/** `data-bound-text`, with its `data-bound-format`. */
export class TextPlan implements Plan {
  readonly #path: AttributePath;
  readonly #format: string | undefined;
  readonly #isEarly = isParsing();

  constructor(element: Element, path: string) {
    if (CODE_TAGS.has(element.localName))
      throw new Error(`${TEXT} is refused on this element: its text would be run as code.`);
    this.#path = { text: path, keys: parsePath(path.trim()) };
    this.#format = element.getAttribute(FORMAT) ?? undefined;
  }

  get needsPage(): boolean {
    return !!this.#format;
  }

  bind(element: Element, scope: Scope): Binding {
    const binding = new TextBinding(element, scope, this.#path, this.#format);
    if (this.#isEarly) binding.overwriteOnceParsed();
    return binding;
  }
}
