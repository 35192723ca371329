import { getterAt } from './accessors.js';
import { computed } from './graph.js';
import { isArray, isRecord } from './kinds.js';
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
  const isClass = typeof target === 'function';
  const owner: unknown = isClass ? (target as { prototype?: unknown }).prototype : target;
  if (!isRecord(owner) || !isArray(names as unknown)) {
    throw new TypeError(
      "cacheGetters() needs a class or a model, and a list of names, as in cacheGetters(Cart, ['total']).",
    );
  }
  const state = isClass ? undefined : observe(owner);
  for (const name of names) {
    const found = getterAt(owner, name) as { get: Getter; set?: () => void } | undefined;
    if (!found) {
      report(
        new TypeError(
          `cacheGetters(): "${name}" is no getter of ${isClass ? target.name : 'the model'}. Write it as get ${name}() { … }, or leave it out.`,
        ),
      );
      continue;
    }
    const get = withCache(name, found.get);
    Object.defineProperty(state?.raw ?? owner, name, { get, set: found.set, configurable: true });
    if (state instanceof ObservedObject) state.intercept(name);
  }
}
