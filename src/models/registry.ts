import { Atom } from './graph.js';
import { observable } from './observable.js';

const models = new Map<string, object>();
const arrivals = new Atom();

/** Names a model for HTML and returns it, observable. A name in use returns its existing model. */
export function defineModel<T extends object>(name: string, data: T): T {
  if (typeof name !== 'string' || !name) {
    throw new TypeError('defineModel() needs a name first, as in defineModel("cart", {}).');
  }
  if (!models.has(name)) {
    models.set(name, observable(data));
    arrivals.trigger();
  }
  return models.get(name) as T;
}

/** The model of that name. An effect that finds none runs again when it is defined. */
export function getModel(name: string): object | undefined {
  if (!models.has(name)) arrivals.track();
  return models.get(name);
}
