import { Atom } from '../models/graph.js';
import { logOnce } from '../dom/log.js';
import { closest, rootOf } from '../dom/dom.js';

const changes = new Atom();
const tags = new Map<string, string>();
let observer: MutationObserver | undefined;

/** The nearest `lang`, as a valid tag, or the browser's language. Observable. */
export function languageOf(element: Element): string {
  changes.track();
  const marked = closest(element, '[lang]');
  observer ??= new MutationObserver(changes.trigger.bind(changes));
  for (const node of [document, element, marked ?? element]) {
    observer.observe(rootOf(node), { subtree: true, attributeFilter: ['lang'] });
  }
  const given = marked?.getAttribute('lang') ?? '';
  let tag = tags.get(given);
  if (!tag) {
    try {
      [tag] = Intl.getCanonicalLocales(given.replaceAll('_', '-') || []);
    } catch {
      logOnce(marked ?? element, `lang="${given}" is no language tag.`, 'warn');
    }
    // `navigator.language` may be no tag at all, such as "C" on Linux.
    tags.set(given, (tag ??= Intl.NumberFormat().resolvedOptions().locale));
  }
  return tag;
}
