import { getterAt } from './accessors.js';
import { computed } from './graph.js';
import { isArray, ownerOf } from './kinds.js';
import { observe } from './observable.js';
import { ObservedObject, PRIVATE_STATE } from './observed-object.js';
import { stateOf } from './observed.js';
import { report } from './report.js';

type Getter = (this: object) => unknown;

function withCache(name: string, get: Getter): Getter {
  const caches = new WeakMap<object, { readonly value: unknown }>();
  return function () {
    const state = stateOf(this);
    // Nothing would tell of a change to an object that is not observed.
    if (!state) return get.call(this);
    let cache = caches.get(state);
    if (!cache) {
      cache = computed(() => {
        // A setter or `notify` tells of changes that no read can see.
        state.track(name);
        state.track(PRIVATE_STATE);
        return get.call(state.observable);
      });
      caches.set(state, cache);
    }
    return cache.value;
  };
}

/** Has each named getter, of a class or of one model, run again only after what it read has changed. */
export function cacheGetters<T extends object>(
  target: (abstract new (...args: never[]) => T) | T,
  names: readonly NoInfer<keyof T & string>[],
): void {
  const owner = ownerOf(target);
  if (!owner || !isArray(names)) {
    throw new TypeError(
      "cacheGetters() needs a class or a model, and a list of names, as in cacheGetters(Cart, ['total']).",
    );
  }
  const state = owner === target ? observe(owner) : undefined;
  for (const name of names) {
    const found = getterAt(owner, name) as { get: Getter; set?: () => void } | undefined;
    if (found) {
      const descriptor = { get: withCache(name, found.get), set: found.set, configurable: true };
      Object.defineProperty(state?.raw ?? owner, name, descriptor);
      if (state instanceof ObservedObject) state.intercept(name);
    } else {
      // Throwing would stop the rest of the page's script, for what only makes it slower.
      report(
        `cacheGetters(): "${name}" is no getter of ${state ? 'the model' : owner.constructor.name}. Check its name, or leave it out.`,
      );
    }
  }
}
