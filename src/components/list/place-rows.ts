// Putting rows on the page, moving them and taking them off.
import { searched, syncBelow } from '../../binding/attributes/sync.js';
import { ROW_MARK, rowAt } from '../../binding/scope.js';
import { propertyOf } from '../../dom/dom.js';
import { misplaced } from '../../models/sequence.js';
import { renumberFrom } from './renumber.js';
import { spanOf, type Row } from './row.js';

// Not every engine has moveBefore().
type Mover = Omit<ParentNode, 'moveBefore'> & {
  moveBefore?(node: Node, before: Node | null): void;
};

/** Inserts the new rows, whose source is -1, and moves those that are out of order. */
export function placeRows(list: Row[], sources: number[], anchor: ChildNode): void {
  const parent = anchor.parentNode as Mover;
  const fresh = document.createDocumentFragment();
  let last: ChildNode | undefined;
  let moved = false;
  for (const at of misplaced(sources)) {
    const row = list[at] as Row;
    last ??= list[at - 1]?.nodes.at(-1) ?? anchor;
    if (sources[at] === -1) {
      for (const node of row.nodes) fresh.appendChild(node);
      // A run of new rows goes in at once.
      if (sources[at + 1] === -1) continue;
      last.after(fresh);
    } else {
      moved = true;
      for (const node of spanOf(row)) {
        // moveBefore() keeps focus, scroll positions and animations.
        if (parent.moveBefore && node.isConnected) parent.moveBefore(node, last.nextSibling);
        else last.after(node);
        last = node;
      }
    }
    last = undefined;
  }
  if (moved) renumberFrom(list[0] as Row);
}

export function removeRow(row: Row): void {
  for (const binding of row.bindings) binding.stop();
  for (const node of spanOf(row)) if (node.parentNode) node.remove();
  if (searched.has(row)) row.nodes.forEach(syncBelow);
}

/** To be put back would cost an element its focus and its state. */
const isStateless = (node: Node) =>
  node.nodeType !== Node.ELEMENT_NODE || (node.nodeName === 'TEMPLATE' && !node.hasChildNodes());

/** Removes every row of a list. That is one DOM operation, unless other elements stand beside them. */
export function removeAll(all: Row[], parent: Element): void {
  const others: Node[] = [];
  for (let node = propertyOf(parent, 'firstChild'); node; node = node.nextSibling)
    if ((rowAt(node) as Row | undefined)?.owner !== all[0]?.owner) others.push(node);
  if (others.every(isStateless)) parent.replaceChildren(...others);
  all.forEach(removeRow);
}

/** Removes the rows after `anchor` that came with a copy of the page, as from a navigation cache. */
export function clearCopies(anchor: Element | Comment): ChildNode {
  let last;
  for (
    let next = anchor.nextElementSibling;
    next?.hasAttribute(ROW_MARK) && !rowAt(next);
    next = next.nextElementSibling
  )
    last = next;
  while (last?.parentNode) anchor.nextSibling?.remove();
  return anchor;
}
