/** The words of a label, without those of any control inside it. */
function wordsOf(node: Node | null | undefined): string {
  if (node instanceof Text) return node.data;
  if (!(node instanceof Element) || node.matches('select,textarea,button,script,style')) return '';
  return [...node.childNodes].map(wordsOf).join('');
}

const tidy = (text: unknown) =>
  typeof text === 'string' ? text.replace(/\s+/g, ' ').replace(/^ |[\s:*]+$/g, '') : '';

/** Each control's first label, by its tree. It lasts for one script, in which many are asked for. */
const firstLabels = new Map<Node, Map<Element | null, Element>>();

/** A control's own `labels` searches the whole page each time. */
function labelElementOf(control: Element): Element | undefined {
  const root = control.getRootNode() as ParentNode;
  if (!firstLabels.has(root)) {
    const labels = [...root.querySelectorAll('label')].reverse();
    firstLabels.set(root, new Map(labels.map((label) => [label.control, label])));
    queueMicrotask(() => firstLabels.delete(root));
  }
  return firstLabels.get(root)?.get(control);
}

/** The heading above a table's cell, or else the one that starts its row. */
function headingOf(cell: HTMLTableCellElement | null): Element | undefined {
  const row = cell?.parentElement;
  if (!cell || !(row instanceof HTMLTableRowElement)) return undefined;
  const columns = ({ cells }: HTMLTableRowElement) =>
    [...cells].flatMap((each) => Array<Element>(each.colSpan).fill(each));
  const table = row.closest('table');
  const top = [...(table?.tHead?.rows ?? [])].at(-1) ?? table?.rows[0];
  const above = top && columns(top)[columns(row).indexOf(cell)];
  return [above, row.cells[0]].find((each) => each?.matches('th,thead td'));
}

/** What the user knows a control as, or `''`. */
export function labelOf(element: Element | null | undefined): string {
  if (!element) return '';
  const { label } = element as { label?: unknown };
  const root = element.getRootNode() as Partial<Document>;
  const named = element.getAttribute('aria-labelledby')?.split(' ');
  const candidates = [
    named?.map((id) => wordsOf(root.getElementById?.(id))).join(' '),
    element.getAttribute('aria-label'),
    label,
    wordsOf(labelElementOf(element) ?? element.querySelector('legend,[slot=label]')),
    // Many pages only put a label beside its control.
    wordsOf(
      element.matches('label:not([for],:has(input,select,textarea)) + *')
        ? element.previousElementSibling
        : undefined,
    ),
    wordsOf(headingOf(element.closest('td'))),
    element.getAttribute('placeholder'),
    element.getAttribute('title'),
    wordsOf(element.closest('fieldset')?.querySelector('legend')),
  ];
  return candidates.map(tidy).find(Boolean) ?? '';
}
