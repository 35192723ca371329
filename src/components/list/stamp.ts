import { syncConcealment } from '../../controllers/concealment.js';
import { rows, type Scope } from '../../controllers/scope.js';
import { BoundElement } from '../shared/bound-element.js';

/** React and Vue hand values to custom elements as properties, which cloning leaves behind. */
function copyProperties(from: Element, to: Element | undefined): void {
  if (!(from instanceof BoundElement) || !(to instanceof BoundElement)) return;
  for (const name of (from.constructor as typeof BoundElement).elementProperties.keys()) {
    const value: unknown = Reflect.get(from, name);
    if (name !== 'text' && value !== Reflect.get(to, name)) Reflect.set(to, name, value);
  }
}

const isBlank = (node: Node | null) => node instanceof Text && !node.data.trim();

/** The nodes of a new row, whose elements find `scope`. */
export function stamp(template: HTMLTemplateElement, scope: Scope): ChildNode[] {
  // React and Vue fill a template's children, and the parser its content.
  const live = template.hasChildNodes();
  const copy = live
    ? document.createDocumentFragment()
    : document.importNode(template.content, true);
  if (live) {
    for (const node of template.childNodes) copy.append(document.importNode(node, true));
    const copies = copy.querySelectorAll('*');
    template.querySelectorAll('*').forEach((element, at) => {
      copyProperties(element, copies[at]);
    });
    for (const element of copy.children) syncConcealment(element);
  }
  const nodes: ChildNode[] = [];
  for (let node = copy.firstChild; node; node = node.nextSibling) {
    rows.set(node, scope);
    nodes.push(node);
  }
  // White space around table rows and list items shows nowhere, and would only be more to move.
  const blocks = /^(TR|LI|TD|DIV|P)$/.test(copy.firstElementChild?.nodeName ?? '');
  return blocks ? nodes.filter((node) => !isBlank(node)) : nodes;
}
