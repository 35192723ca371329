import { messageOf } from '../models/report.js';
import { attributeOf, propertyOf } from './dom.js';
import { HOLDER, listAround } from './row-mark.js';

const logged = new WeakMap<Node, Set<string>>();

export function nameOf(element: Element): string {
  let name = attributeOf(element, HOLDER) ?? propertyOf(element, 'localName');
  for (const key of ['id', 'name', 'model', 'path']) {
    const value: unknown = Reflect.get(element, key);
    if (typeof value === 'string' && value) name += ` ${key}="${value.slice(0, 80)}"`;
  }
  return name;
}

/** Logs a problem once, naming the element that has it. In a list, once for all rows. */
export function logOnce(
  element: Element,
  problem: unknown,
  level: 'error' | 'warn' = 'error',
): void {
  const message = `<${nameOf(element)}>: ${messageOf(problem)}`;
  const list = listAround(element);
  const key = list ? message : messageOf(problem);
  const messages = logged.get(list ?? element) ?? new Set();
  if (messages.has(key)) return;
  logged.set(list ?? element, messages.add(key));
  console[level](message, element);
}

/** Runs `action`, and logs what it throws. */
export function logErrors(element: Element, action: () => void): void {
  try {
    action();
  } catch (error) {
    logOnce(element, error);
  }
}
