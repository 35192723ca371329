// The element only waits for its inputs. Once it has a schema and a model, it reads the schema into
// a `GeneratedForm` and starts a `View`, which makes the fields and keeps them up to date.
// Another schema, model or path starts over. Read `view.ts` next.
import { property } from '@lit/reactive-element/decorators/property.js';
import { WatchController } from '../../binding/connected-controller.js';
import { BINDING } from '../../binding/path-binding.js';
import { isInert, UNBOUND } from '../../binding/scope.js';
import { ScopeController } from '../../binding/scope-controller.js';
import { adoptSheet } from '../../dom/dom.js';
import { BoundElement } from '../../element/bound-element.js';
import { PathRegistration } from '../../forms/path-registration.js';
import { MISSING } from '../../models/access.js';
import { Signal } from '../../models/graph.js';
import { isObject } from '../../models/kinds.js';
import type { Keys } from '../../models/path.js';
import { isParsing, whenParsed } from '../../page/phase.js';
import { GeneratedForm } from './generated-form.js';
import { styles } from './styles.js';
import { GENERATED, nestings, View } from './view.js';

/**
 * Generates fields from a JSON Schema, in its light DOM, and keeps its form from sending what the
 * schema forbids. What it cannot render is named on screen, and that data is kept.
 *
 * @tagname bound-schema-fields
 */
export class BoundSchemaFields extends BoundElement {
  /** The JSON Schema, as an object or as text. A `<script type="application/json">` child does too. */
  @property() accessor schema: object | string | undefined;

  readonly #view = new Signal<View | undefined>(undefined);
  #rendered: unknown[] = [];
  #observer: MutationObserver | undefined;

  constructor() {
    super();
    new ScopeController(this, this[BINDING]);
    new WatchController(this, this.#readInputs.bind(this), (inputs) => {
      const [given, model] = inputs;
      if (!model) this[BINDING].expect();
      if (inputs.some((each, at) => each !== this.#rendered[at])) {
        this.#rendered = [...inputs];
        this.#clear();
        if (given && model) this.#generate(given);
      }
      this.#view.value?.start();
    });
    new PathRegistration(
      this,
      this[BINDING],
      () => MISSING,
      () => this.#ownPaths().length > 0,
      () => this.#ownPaths(),
    );
  }

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    adoptSheet(this, styles);
    const findScript = () => {
      this.requestUpdate();
      this.performUpdate();
    };
    this.#observer ??= new MutationObserver(findScript);
    this.#observer.observe(this, { childList: true });
    if (isParsing()) whenParsed(findScript);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#view.value?.stop();
  }

  #readInputs() {
    const source = this[BINDING];
    const given =
      this.schema ?? this.querySelector(':scope>script[type="application/json"]')?.textContent;
    const isBound = !isInert(source.scope) && source.read() !== UNBOUND;
    const model = isBound ? source.place()?.model : undefined;
    // A nested element keeps its fields while its entry is renamed.
    const isNested = isObject(given) && nestings.has(given);
    return [given, model, isNested || source.path] as const;
  }

  #ownPaths(): Keys[] {
    const place = this[BINDING].place();
    const paths = this.#view.value?.paths.value ?? [];
    return place ? paths.map((keys) => [...place.keys, ...keys]) : [];
  }

  #clear(): void {
    this.#view.value?.stop();
    this.#view.value = undefined;
    for (const element of this.querySelectorAll(`:scope>[${GENERATED}]`)) element.remove();
  }

  #generate(given: object | string): void {
    const source = this[BINDING];
    const nesting = isObject(given) ? nestings.get(given) : undefined;
    this.#view.value = new View(source, nesting ?? new GeneratedForm(source, given));
  }
}
