import type { ReactiveElement } from '@lit/reactive-element';
import { MISSING, readKey, writeKey } from '../models/access.js';
import { snapshot } from '../models/snapshot.js';
import { Signal } from '../models/graph.js';
import { isObject, isRecord } from '../models/kinds.js';
import { assertSafe, isUnsafe } from '../models/path.js';
import { defineModel } from '../models/registry.js';
import { withOrigin } from '../models/relay.js';
import { messageOf } from '../models/report.js';
import { typing } from '../models/types.js';
import { logOnce } from '../dom/log.js';
import { isParsing, whenParsed } from '../page/phase.js';
import { ConnectedController } from './connected-controller.js';
import { UNBOUND } from './scope.js';
import type { PathBinding } from './path-binding.js';

/** Keys that lead to a prototype are refused, unless the JSON only `describes` data. */
export function parseJson(text: string, what: string, describes = false): unknown {
  try {
    return JSON.parse(text.trim(), (key, value: unknown) => {
      if (!describes && isUnsafe(key)) assertSafe([key]);
      return value;
    });
  } catch (error) {
    throw new SyntaxError(`Cannot read the JSON in ${what}: ${messageOf(error)}`, { cause: error });
  }
}

/** Copies into `target` whatever of `defaults` it lacks, at any depth of objects. */
function fillGaps(target: unknown, defaults: unknown): void {
  if (!isRecord(target) || !isRecord(defaults)) return;
  for (const [key, value] of Object.entries(defaults)) {
    if (isUnsafe(key)) continue;
    const present = readKey(target, key);
    if (present === MISSING) {
      const copy = snapshot(value);
      writeKey(target, key, typing.convert ? typing.convert(target, key, copy) : copy);
    } else {
      fillGaps(present, value);
    }
  }
}

/** Gives what `source` leads to the defaults that it lacks. That is loading, not an edit. */
export function supplyDefaults(source: PathBinding, defaults: unknown): void {
  withOrigin('load', () => {
    const value = source.read();
    if (value === MISSING && defaults !== undefined) source.write(snapshot(defaults));
    else if (value !== UNBOUND) fillGaps(value, defaults);
  });
}

/** The data in an element's `<script type="application/json">` child, whenever that arrives. */
export class InitialData extends ConnectedController {
  readonly #source: PathBinding;
  readonly #data = new Signal<object | undefined>(undefined);
  #text: string | undefined;
  #observer: MutationObserver | undefined;

  constructor(host: ReactiveElement, source: PathBinding) {
    super(host);
    this.#source = source;
  }

  get data(): object | undefined {
    return this.#data.value;
  }

  /** Fills the model. A name that nobody has defined is defined by this data. */
  apply(): void {
    const { data } = this;
    const { model, path } = this.#source;
    if (!data) return;
    if (typeof model === 'string') defineModel(model, path ? {} : snapshot(data));
    supplyDefaults(this.#source, data);
  }

  protected start(): void {
    this.#observer ??= new MutationObserver(this.#parse.bind(this));
    this.#parse();
  }

  protected stop(): void {
    this.#observer?.disconnect();
  }

  #parse(): void {
    const { host } = this;
    const script = host.querySelector(':scope>script[type="application/json"]');
    this.#observer?.observe(host, { childList: true });
    if (script)
      this.#observer?.observe(script, { childList: true, characterData: true, subtree: true });
    const text = script?.textContent.trim();
    if (!text || text === this.#text) return;
    try {
      const data = parseJson(text, 'its <script>');
      if (!isObject(data)) throw new TypeError('The JSON in its <script> must be an object.');
      this.#data.value = data;
    } catch (error) {
      // The parser may not have reached the end of the script.
      if (isParsing()) {
        whenParsed(this.#parse.bind(this));
        return;
      }
      logOnce(host, error);
    }
    this.#text = text;
  }
}
