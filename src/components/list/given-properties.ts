import { propertyOf } from '../../dom/dom.js';
import { isInstance } from '../../dom/windows.js';
import { BoundElement } from '../../element/bound-element.js';

/** Every element below `root`, those in the content of inner templates too. */
function elementsIn(root: ParentNode): Element[] {
  return [...root.querySelectorAll('*')].flatMap((element) =>
    isInstance(element, HTMLTemplateElement) ? [element, ...elementsIn(element.content)] : element,
  );
}

/** Frameworks hand values to custom elements as properties, which cloning leaves behind. */
function propertiesOf(element: Element): string[] {
  if (element instanceof BoundElement)
    return [...(element.constructor as typeof BoundElement).elementProperties.keys()] as string[];
  // In a template's content nothing upgrades, so all that an element has was given to it.
  const waiting = propertyOf(element, 'localName').includes('-') && !element.matches(':defined');
  return waiting ? Object.keys(element).filter((name) => !name.startsWith('_')) : [];
}

/** A property of the element that is `at` that place among all of a template's. */
export interface Given {
  from: Element;
  at: number;
  name: string;
}

export const givenProperties = (template: ParentNode): Given[] =>
  elementsIn(template).flatMap((from, at) =>
    propertiesOf(from).map((name) => ({ from, at, name })),
  );

export function passProperties(given: Given[], copy: ParentNode): void {
  const copies = elementsIn(copy);
  for (const { from, at, name } of given) {
    const [to = from, value] = [copies[at], Reflect.get(from, name) as unknown];
    if (value !== Reflect.get(to, name)) Reflect.set(to, name, value);
  }
}
