// One observer serves all drafts, so that a change elsewhere on the page costs the same however many
// there are.
import { closest, matches, propertyOf, queryAll } from '../dom/dom.js';
import { isParsing } from '../page/phase.js';
import { WATCHED } from './mutations.js';

export interface FormFinder {
  /** Forms may have come or gone, or the address is another. */
  update(): void;
}

export const finders = new Set<FormFinder>();

/** For each form that has a draft, who has opened it, and the function that takes its mutations. */
export const watchedForms = new Map<
  Node,
  { finder: FormFinder; mutated(records: MutationRecord[]): void }
>();

/** A change to one of these, or around one, may concern any draft. */
const FORMS = 'form,bound-form,bound-draft,[form]';

const holdsForms = (node: Node) =>
  node instanceof Element && (matches(node, FORMS) || queryAll(node, FORMS).length > 0);

let observer: MutationObserver | undefined;
let address = '';

function deliver(records: MutationRecord[]): void {
  const byForm = new Map<unknown, MutationRecord[]>();
  let concernsAll = isParsing() && records.length > 0;
  let movesForms = address !== (address = location.href);
  for (const record of records) {
    const { target, type, addedNodes, removedNodes } = record;
    const nodes = type === 'attributes' ? [target] : [...addedNodes, ...removedNodes];
    concernsAll ||=
      nodes.some(holdsForms) || (target instanceof Element && !!closest(target, '[form]'));
    // Of several forms, a draft takes the first that has a control.
    movesForms ||=
      type === 'childList' &&
      target instanceof Element &&
      nodes.some((node) => node instanceof Element) &&
      !!closest(target, 'form,bound-form');
    // The parser may give a control to a form that does not contain it.
    const around = [(target as Partial<HTMLInputElement>).form as Node | undefined];
    for (let node: Node | null = target; node; node = propertyOf(node, 'parentNode'))
      around.push(node);
    const form = around.find((node) => node && watchedForms.has(node));
    if (form && !byForm.get(form)?.push(record)) byForm.set(form, [record]);
  }
  if (!concernsAll && !movesForms && !byForm.size) return;
  const before = concernsAll ? [...watchedForms.keys()] : ([...byForm.keys()] as Node[]);
  const watchers = before.map((form) => [form, watchedForms.get(form)] as const);
  if (concernsAll || movesForms) updateFinders();
  for (const [form, watcher] of watchers)
    if (watchedForms.get(form) === watcher)
      watcher?.mutated(concernsAll ? records : (byForm.get(form) ?? []));
}

export function updateFinders(): void {
  for (const finder of [...finders]) finder.update();
}

/** Acts on the mutations that have not been delivered yet, and on a new address. */
export function catchUp(): void {
  if (observer) deliver(observer.takeRecords());
}

export function observe(node: Node, options: MutationObserverInit): void {
  (observer ??= new MutationObserver(deliver)).observe(node, options);
}

export function addFinder(finder: FormFinder, root: Node): void {
  // What happened before is no news to the draft that opens now.
  catchUp();
  finders.add(finder);
  observe(root, {
    subtree: true,
    childList: true,
    attributeOldValue: true,
    attributeFilter: WATCHED,
  });
}

export function removeFinder(finder: FormFinder): void {
  finders.delete(finder);
  if (!finders.size) observer?.disconnect();
}
