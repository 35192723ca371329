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
    element.getAttribute('placeholder'),
    element.getAttribute('title'),
  ];
  return candidates.map(tidy).find(Boolean) ?? '';
}
