import { logOnce } from '../dom/log.js';
import type { Signs } from '../page/outcome.js';
import { DAY } from './storage/format.js';

const DEFAULT_MAX_AGE = 30;

/** The attributes that hold a selector. */
export const SELECTORS = ['forms', 'saved', 'failed', 'transient', 'add-row'] as const;

export function isSelector(text: string): boolean {
  try {
    document.createDocumentFragment().querySelector(text);
    return true;
  } catch {
    return false;
  }
}

/** What the attributes of a `<bound-draft>` say now. A bad one is logged once. */
export class DraftSettings {
  constructor(readonly host: Element) {}

  get for(): string {
    return this.#text('for');
  }

  get name(): string {
    return this.#text('name');
  }

  /** The name of the one draft, if it was given. With `forms`, a name stands only for the address. */
  get wholeName(): string {
    return this.#text('forms') ? '' : this.name;
  }

  get user(): string {
    return this.#text('user');
  }

  /** Whether every stored edit waits for the user. */
  get asks(): boolean {
    return this.#text('restore') === 'ask';
  }

  /** In milliseconds. */
  get maxAge(): number {
    const days = Number(this.host.getAttribute('max-age') ?? DEFAULT_MAX_AGE);
    if (days > 0) return Math.min(days, 36_500) * DAY;
    logOnce(this.host, `max-age must be a number of days above 0, such as ${DEFAULT_MAX_AGE}.`);
    return DEFAULT_MAX_AGE * DAY;
  }

  get signs(): Signs {
    return { saved: this.selector('saved'), failed: this.selector('failed') };
  }

  /** A malformed selector matches nothing. */
  selector(name: (typeof SELECTORS)[number]): string | undefined {
    const text = this.#text(name);
    if (!text || isSelector(text)) return text || undefined;
    logOnce(this.host, `${name}="${text}" is no CSS selector, so it matches nothing. Correct it.`);
    return ':not(*)';
  }

  /** An address, or a query, without the parameters of `ignore-query`. */
  withoutIgnored(url: string): string {
    const ignored = this.#text('ignore-query').split(/\s+/).filter(Boolean);
    return url.replace(/\?([^#]*)/, (all, query: string) => {
      const pairs = query.split('&');
      const kept = pairs.filter(
        (pair) => !ignored.some((name) => new URLSearchParams(pair).has(name)),
      );
      return kept.length === pairs.length ? all : kept.length ? `?${kept.join('&')}` : '';
    });
  }

  #text(name: string): string {
    return this.host.getAttribute(name) ?? '';
  }
}
