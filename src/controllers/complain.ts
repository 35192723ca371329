import { messageOf } from '../models/report.js';

const said = new WeakMap<Element, Set<string>>();

function nameOf(element: Element): string {
  let name = element.localName;
  for (const key of ['id', 'name', 'model', 'path']) {
    const value: unknown = Reflect.get(element, key);
    if (typeof value === 'string' && value) name += ` ${key}="${value.slice(0, 80)}"`;
  }
  return name;
}

/** Logs a problem once, naming the element that has it. The rest of the page goes on. */
export function complain(
  element: Element,
  problem: unknown,
  level: 'error' | 'warn' = 'error',
): void {
  const message = messageOf(problem);
  const messages = said.get(element) ?? new Set();
  if (messages.has(message)) return;
  said.set(element, messages.add(message));
  console[level](`<${nameOf(element)}>: ${message}`, element);
}

const PATIENCE = 1000;
const doubts = new Map<Element, () => string | undefined>();
let timer: ReturnType<typeof setTimeout> | undefined;

function review(): void {
  timer = document.readyState === 'complete' ? undefined : setTimeout(review, PATIENCE);
  if (timer) return;
  for (const [element, ask] of doubts) {
    const warning = ask();
    if (warning) complain(element, warning, 'warn');
  }
  doubts.clear();
}

/** Things may arrive in any order, so what is missing gets a warning only if it stays missing. */
export function doubt(element: Element, ask: () => string | undefined): void {
  if (doubts.has(element)) return;
  doubts.set(element, ask);
  clearTimeout(timer);
  timer = setTimeout(review, PATIENCE);
}

export function dropDoubt(element: Element): void {
  doubts.delete(element);
}
