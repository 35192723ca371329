import { dataKeys } from './snapshot.js';
import { batch, untracked } from './graph.js';
import { isArray, isMap, isObject, isSet, type Fields, type Key } from './kinds.js';
import { adopt, assertObservable, observe } from './observable.js';
import { ObservedObject } from './observed-object.js';
import { stateOf, toRaw, type Observed, type Write, type WriteSink } from './observed.js';
import { report } from './report.js';
import { classify } from './types.js';

export type Origin = 'local' | 'load' | 'remote' | 'history';

/** A write, as seen from a model above it. */
export interface WriteEvent {
  write: Write;
  /** The container that was written. */
  target: Observed;
  /** Where the write is. A splice's last key is its start. */
  path: Key[];
  /** No path leads inside this collection, so `path` ends at it. */
  whole?: object;
  /** The same write was already reported by another path. */
  repeat: boolean;
  origin: Origin;
}

let origin: Origin = 'local';

/** Runs `write` as one batch whose changes have this origin. Effects that follow are local. */
export function withOrigin<T>(given: Origin, write: () => T): T {
  return batch(() => {
    const outer = origin;
    origin = given;
    try {
      return untracked(write);
    } finally {
      origin = outer;
    }
  });
}

const isKey = (key: unknown): key is Key => typeof key === 'string' || typeof key === 'number';

/** The paths to an object multiply with each level of sharing, so only this many steps are taken. */
const MAX_ROUTES = 10_000;

interface Route {
  relay: Relay;
  key?: unknown;
  below?: Route;
}

/**
 * Passes writes up to listeners. A child remembers where it was put, and that is checked when it
 * changes, so reordering and removing cost nothing.
 */
export class Relay implements WriteSink {
  listeners: Set<(event: WriteEvent) => void> | undefined;
  readonly #parents = new Map<Relay, Set<unknown>>();

  constructor(readonly state: Observed) {}

  /** Makes `values` report to this container, and all that they hold report to them. */
  hold(values: Iterable<[unknown, unknown]>): void {
    const work: [Relay, Iterable<[unknown, unknown]>][] = [[this, values]];
    for (const [parent, entries] of work) {
      for (const [key, value] of entries) {
        const state = observe(classify(parent.state.raw, key, value));
        if (!state) continue;
        let relay = relayOf(state.raw);
        if (!relay) work.push([(state.relay = relay = new Relay(state)), entriesOf(state)]);
        const parents = relay.#parents;
        const keys = parents.get(parent) ?? new Set();
        parents.set(parent, isArray(parent.state.raw) ? keys : keys.add(key));
      }
    }
  }

  pass(write: Write): void {
    untracked(() => {
      const { type, key, value, previous } = write;
      if (type === 'splice') this.hold((value as unknown[]).entries());
      if (type === 'set') this.hold([[key, value]]);
      const notified = new Set<Relay>();
      for (const route of this.#routesFrom(key)) {
        const { listeners } = route.relay;
        if (!listeners?.size) continue;
        const event = {
          write,
          target: this.state,
          origin,
          repeat: notified.has(route.relay),
          ...trace(route),
        };
        notified.add(route.relay);
        for (const listener of [...listeners]) listener(event);
      }
      const staying = type === 'splice' ? new Set(value as unknown[]) : undefined;
      const left =
        type === 'splice' || type === 'clear'
          ? (previous as unknown[]).flat(+(type === 'clear'))
          : [previous];
      Relay.#release(left.filter((each) => !staying?.has(each)));
    });
  }

  /** The paths from `root` to `key` of this container. */
  pathsTo(key: unknown, root: object): Key[][] {
    const routes = this.#routesFrom(key).filter(({ relay }) => relay.state.raw === toRaw(root));
    return routes.map((route) => trace(route).path);
  }

  /** Forgets what has left the model. Otherwise a row would keep every array that ever held it. */
  static #release(values: unknown[]): void {
    for (const value of values) {
      const relay = relayOf(value);
      if (!relay || relay.listeners?.size || relay.places) continue;
      relay.state.relay = undefined;
      for (const [, child] of entriesOf(relay.state)) {
        const below = relayOf(child);
        if (below && below.#parents.delete(relay)) values.push(child);
      }
    }
  }

  /** In how many places this container stands. */
  get places(): number {
    return [...this.#parents.keys()].flatMap((parent) => this.#keysIn(parent)).length;
  }

  /** Every route from `key` of this container upward, the shortest first. */
  #routesFrom(key: unknown): Route[] {
    const routes: Route[] = [{ relay: this, key }];
    const visited = new Set<Relay>([this]);
    // Each path to a shared object is followed, until a cycle makes them countless.
    let cyclic = false;
    for (const route of routes) {
      const { relay } = route;
      for (const parent of relay.#parents.keys()) {
        for (const key of relay.#keysIn(parent)) {
          for (let step: Route | undefined = route; step; step = step.below) {
            cyclic ||= step.relay === parent;
          }
          if ((cyclic || routes.length > MAX_ROUTES) && visited.has(parent)) continue;
          visited.add(parent);
          routes.push({ relay: parent, key, below: route });
        }
      }
    }
    return routes;
  }

  #keysIn(parent: Relay): unknown[] {
    const { raw } = this.state;
    const holder = parent.state.raw;
    const keys = this.#parents.get(parent) ?? new Set();
    if (isArray(holder)) {
      keys.clear();
      const find = (from: number) => Array.prototype.indexOf.call(holder, raw, from);
      for (let at = find(0); at >= 0; at = find(at + 1)) keys.add(at);
    } else {
      for (const key of keys) if (toRaw(valueAt(holder, key)) !== raw) keys.delete(key);
    }
    if (!keys.size) this.#parents.delete(parent);
    return [...keys];
  }
}

/** The relay of a container that has a change listener above it. */
export function relayOf(value: unknown): Relay | undefined {
  const sink = isObject(value) && stateOf(value)?.relay;
  return sink instanceof Relay ? sink : undefined;
}

/** The paths from `root` to `value`, if that stands in more than one place. */
export function sharedPaths(value: unknown, root: object): Key[][] {
  const relay = relayOf(value);
  return relay && relay.places > 1 ? relay.pathsTo(0, root).map((path) => path.slice(0, -1)) : [];
}

function valueAt(holder: object, key: unknown): unknown {
  if (isSet(holder)) return holder.has(key) ? key : undefined;
  return isMap(holder) ? holder.get(key) : (holder as Fields)[key as Key];
}

function entriesOf(state: Observed): [unknown, unknown][] {
  const { raw } = state;
  if (isArray(raw)) {
    // An array made by filter() or spreading holds proxies, which indexOf() would not find.
    raw.forEach((item, at) => isObject(item) && Reflect.set(raw, at, toRaw(item)));
    return [...raw.entries()];
  }
  if (isMap(raw) || isSet(raw)) return [...raw.entries()];
  return dataKeys(raw).map((key) => {
    try {
      return [key, valueAt(raw, key)];
    } catch {
      // A getter may throw until its setter has run.
      return [key, undefined];
    }
  });
}

function trace(top: Route): { path: Key[]; whole?: object } {
  const path: Key[] = [];
  for (let step: Route | undefined = top; step; step = step.below) {
    const { raw } = step.relay.state;
    if (isSet(raw) || !isKey(step.key)) return { path, whole: raw };
    path.push(step.key);
  }
  return { path };
}

/** Calls `listener` during every write at any depth of `model`. It walks the model once. */
export function watch(model: object, listener: (event: WriteEvent) => void): () => void {
  assertObservable(model);
  const state = observe(adopt(model)) as Observed;
  const relay = relayOf(state.raw) ?? (state.relay = new Relay(state));
  untracked(() => {
    if (state instanceof ObservedObject && state.interceptors) {
      for (const key of Object.keys(state.raw)) state.intercept(key);
    }
    relay.hold(entriesOf(state));
  });
  const guarded = (event: WriteEvent) => {
    try {
      if (typeof event.write.key !== 'symbol' || event.write.type === 'clear') listener(event);
    } catch (error) {
      report(error);
    }
  };
  (relay.listeners ??= new Set()).add(guarded);
  return () => relay.listeners?.delete(guarded);
}
