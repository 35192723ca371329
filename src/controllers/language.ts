import { Atom } from '../models/graph.js';
import { complain } from './complain.js';
import { closest } from './dom.js';

const changes = new Atom();
const roots = new WeakSet<Node>();
const tags = new Map<string, string>();
let observer: MutationObserver | undefined;

/** The nearest `lang`, as a valid tag, or the browser's language. Observable. */
export function languageOf(element: Element): string {
  changes.track();
  const marked = closest(element, '[lang]');
  for (const root of [element.ownerDocument, element.getRootNode(), marked?.getRootNode()]) {
    if (!root || roots.has(root)) continue;
    roots.add(root);
    observer ??= new MutationObserver(() => {
      changes.trigger();
    });
    observer.observe(root, { subtree: true, attributeFilter: ['lang'] });
  }
  const given = marked?.getAttribute('lang') ?? '';
  let tag = tags.get(given);
  if (!tag) {
    try {
      [tag] = Intl.getCanonicalLocales(given.replaceAll('_', '-') || []);
    } catch {
      complain(
        marked ?? element,
        `lang="${given}" is not a language tag, such as "en-GB".`,
        'warn',
      );
    }
    tags.set(given, (tag ??= new Intl.NumberFormat().resolvedOptions().locale));
  }
  return tag;
}
