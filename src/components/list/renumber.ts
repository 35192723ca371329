import { isInstance } from '../../dom/windows.js';
import type { Row } from './row.js';

/**
 * Has the browser number the `<li>`s again, from this row on. In Chromium, `moveBefore()` leaves them
 * their old numbers, so an `<ol>` reads 2, 3, 4. A change of an item's `value` makes it count anew.
 */
export function renumberFrom({ nodes }: Row): void {
  for (const node of nodes) {
    const item =
      isInstance(node, Element) && (node.localName === 'li' ? node : node.querySelector('li'));
    if (!item) continue;
    const own = item.getAttribute('value');
    item.setAttribute('value', own === '0' ? '1' : '0');
    if (own === null) item.removeAttribute('value');
    else item.setAttribute('value', own);
  }
}
