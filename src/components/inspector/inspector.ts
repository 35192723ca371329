import { property } from '@lit/reactive-element/decorators/property.js';
import { css } from '@lit/reactive-element/css-tag.js';
import { html } from 'lit/html.js';
import { translate } from '../../locale/inspector-messages.js';
import { trackRendering } from '../../binding/render-tracking.js';
import { UNBOUND } from '../../binding/scope.js';
import { orUndefined } from '../../models/access.js';
import { isArray, isMap, isObject, isRecord, isSet, toText, type Key } from '../../models/kinds.js';
import { dataKeys } from '../../models/snapshot.js';
import { formatPath } from '../../models/path.js';
import { BINDING } from '../../binding/path-binding.js';
import { TemplatedElement } from '../../element/templated-element.js';
import { theme } from '../../element/theme.js';

const PAGE = 100;

function entriesOf(value: unknown): [Key, unknown][] | undefined {
  if (isArray(value) || isSet(value)) return [...[...value].entries()];
  if (isMap(value)) return [...value].map(([key, item]) => [toText(key), item]);
  return isRecord(value)
    ? [...new Set([...Object.keys(value), ...dataKeys(value)])].map((key) => [key, value[key]])
    : undefined;
}

function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'function') return 'ƒ';
  return value instanceof Date && !Number.isNaN(+value) ? value.toISOString() : String(value);
}

/** The start of a closed object, so that the rows of a list can be told apart. */
function preview(value: unknown, entries: [Key, unknown][] = []): string | undefined {
  if (!isRecord(value) || !entries.length) return undefined;
  const shown = entries
    .slice(0, 3)
    .map(([key, item]) => `${key}: ${isObject(item) ? '…' : describe(item).slice(0, 24)}`);
  return `{${shown.join(', ')}${entries.length > 3 ? ', …' : ''}}`;
}

/**
 * Shows a model as a live, collapsible tree.
 *
 * @tagname bound-inspector
 * @csspart key - The name of a value.
 * @csspart value - A value.
 */
export class BoundInspector extends TemplatedElement {
  static override styles = [
    theme,
    css`
      :host {
        direction: ltr;
        font:
          0.875em/1.75 ui-monospace,
          monospace;
        overflow-wrap: anywhere;
      }
      ul {
        margin: 0;
        padding: 0 0 0 2ch;
        list-style: none;
      }
      summary {
        list-style-position: outside;
        cursor: pointer;
      }
      [part='value'] {
        color: var(--_accent);
      }
      .string {
        color: light-dark(#166534, #86efac);
      }
      .object {
        color: var(--_muted);
      }
    `,
  ];

  /** How many levels are open at first. */
  @property({ type: Number }) accessor depth = 2;

  /** What the user has opened or closed, and how many entries of each they asked for, by path. */
  readonly #open = new Map<string, boolean>();
  readonly #limits = new Map<string, number>();

  constructor() {
    super();
    trackRendering(this);
  }

  protected render(): unknown {
    const value = orUndefined(this[BINDING].readExpected());
    const entries = entriesOf(value);
    return entries?.length
      ? this.#branch(entries, [], [value])
      : value === UNBOUND
        ? ''
        : this.#value(value, entries);
  }

  #value(value: unknown, entries?: unknown[], text?: string): unknown {
    const kind = isMap(value) ? 'Map' : isSet(value) ? 'Set' : '';
    const size = entries && (isArray(value) ? `[${entries.length}]` : `${kind}{${entries.length}}`);
    return html`<span part="value" class=${typeof value}>${text ?? size ?? describe(value)}</span>`;
  }

  #branch(entries: [Key, unknown][], path: Key[], ancestors: unknown[]): unknown {
    const id = formatPath(path);
    const limit = this.#limits.get(id) ?? PAGE;
    const more = () => {
      this.#limits.set(id, limit + PAGE);
      this.requestUpdate();
    };
    return html`<ul>
      ${entries.slice(0, limit).map(([key, value]) => html`<li>${this.#node(value, [...path, key], ancestors)}</li>`)}
      ${entries.length > limit ? html`<li><button @click=${more}>${translate(this, 'more', Math.min(entries.length - limit, PAGE))}</button></li>` : ''}
    </ul>`;
  }

  #node(value: unknown, path: Key[], ancestors: unknown[]): unknown {
    const entries = entriesOf(value);
    const loop = entries ? ancestors.indexOf(value) : -1;
    const cycle =
      loop < 0
        ? undefined
        : `↻ ${translate(this, 'cycle', formatPath(path.slice(0, loop)) || '$root')}`;
    const id = formatPath(path);
    const open = this.#open.get(id) ?? path.length <= this.depth;
    const text = cycle ?? (open ? undefined : preview(value, entries));
    const line = html`<span part="key">${path.at(-1)}</span>: ${this.#value(value, entries, text)}`;
    if (!entries?.length || cycle) return line;
    const toggle = ({ target }: Event) => {
      this.#open.set(id, (target as HTMLDetailsElement).open);
      this.requestUpdate();
    };
    // What is closed is not rendered, so it costs little.
    return html`<details ?open=${open} @toggle=${toggle}>
      <summary>${line}</summary>
      ${open ? this.#branch(entries, path, [...ancestors, value]) : ''}
    </details>`;
  }
}
