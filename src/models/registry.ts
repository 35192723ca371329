import { Signal, untracked } from './graph.js';
import { observable } from './observable.js';

const models = new Map<string, Signal<object | undefined>>();

function slot(name: string): Signal<object | undefined> {
  let found = models.get(name);
  if (!found) models.set(name, (found = new Signal<object | undefined>(undefined)));
  return found;
}

/** Names a model for HTML and returns it, observable. A name in use returns its existing model. */
export function defineModel<T extends object>(name: string, data: T): T {
  if (typeof name !== 'string' || !name) {
    throw new TypeError('defineModel() needs a name first, as in defineModel("cart", {}).');
  }
  return untracked(() => (slot(name).value ??= observable(data))) as T;
}

/** The model of that name. An effect that finds none runs again when it is defined. */
export function getModel(name: string): object | undefined {
  return slot(name).value;
}
