// The graph of who has read what. An `Atom` is something that can be read, a `Computed` keeps a
// value that is derived from atoms, and a `Reaction` does work when what it read has changed.
//
// 1. While a computed value or a reaction runs, each atom that it reads links itself to it.
// 2. A write triggers its atom. That marks all that depends on it, and queues the reactions.
// 3. The immediate queue runs when the outermost batch ends, and the deferred one in a microtask.
// 4. A queued reaction first brings its computed values up to date. If none has changed, and no
//    atom that it read itself, it does not run.
import { createReactiveSystem, type Link } from 'alien-signals/system';
import { report } from './report.js';

// alien-signals declares its flags as a const enum, which isolated modules cannot import.
const MUTABLE = 1;
const WATCHING = 2;
const RUNNING = 4;
const DIRTY = 16;
const PENDING = 32;

const MAX_ROUNDS = 100;

interface Node {
  flags: number;
  subs?: Link;
  deps?: Link;
  depsTail?: Link;
}

/** The system as it is used here: it calls back with the nodes that it was given. */
const createSystem = createReactiveSystem as unknown as (hooks: {
  update(node: Computed<unknown>): boolean;
  notify(node: Reaction): void;
  unwatched(node: Atom): void;
}) => {
  link: (dep: Node, sub: Node, version: number) => void;
  unlink: (link: Link, sub: Node) => Link | undefined;
  propagate: (link: Link, innerWrite: boolean) => void;
  checkDirty: (link: Link, sub: Node) => boolean;
  shallowPropagate: (link: Link) => void;
};

const { link, unlink, propagate, checkDirty, shallowPropagate } = createSystem({
  update: (node) => node.update(),
  notify(node) {
    node.flags &= ~WATCHING;
    node.schedule();
  },
  unwatched(node) {
    node.release();
  },
});

let active: Node | undefined;
let cycle = 0;
let runDepth = 0;
let batchDepth = 0;
const immediate: Reaction[] = [];
const deferred: Reaction[] = [];
let flushingDeferred = false;
let checkDepth = 0;
/** A check runs computed values, which may stop a reaction. Its links must last while they are walked. */
const stoppedInCheck: Reaction[] = [];

/** Counts outermost batches: a write and all the effects that it causes share one number. */
export let transaction = 0;

/** Something that can be depended on. It holds no value. */
export class Atom {
  flags = MUTABLE;
  subs: Link | undefined = undefined;
  subsTail: Link | undefined = undefined;

  track(): void {
    if (active) link(this, active, cycle);
  }

  trigger(): void {
    if (!this.subs) return;
    batchDepth++;
    propagate(this.subs, runDepth > 0);
    shallowPropagate(this.subs);
    endBatch();
  }

  /** Called when the last dependant has gone. */
  release(): void {
    // A bare atom holds nothing.
  }
}

export class Signal<T> extends Atom {
  #value: T;

  constructor(value: T) {
    super();
    this.#value = value;
  }

  get value(): T {
    this.track();
    return this.#value;
  }

  set value(value: T) {
    if (Object.is(value, this.#value)) return;
    this.#value = value;
    this.trigger();
  }
}

class Computed<T> extends Atom {
  deps: Link | undefined = undefined;
  depsTail: Link | undefined = undefined;
  override flags = MUTABLE | DIRTY;
  readonly #compute: () => T;
  #result: unknown;
  #threw = false;

  constructor(compute: () => T) {
    super();
    this.#compute = compute;
  }

  get value(): T {
    if (this.flags & RUNNING) throw new Error('A computed value depends on itself.');
    if (!isStale(this)) this.flags &= ~PENDING;
    else if (this.update() && this.subs) shallowPropagate(this.subs);
    this.track();
    if (this.#threw) throw this.#result;
    return this.#result as T;
  }

  update(): boolean {
    const before = this.#result;
    const outer = startTracking(this, MUTABLE);
    try {
      this.#result = this.#compute();
      this.#threw = false;
    } catch (error) {
      this.#result = error;
      this.#threw = true;
    }
    endTracking(this, outer);
    return !Object.is(before, this.#result);
  }

  override release(): void {
    this.flags = MUTABLE | DIRTY;
    forget(this);
  }
}

/**
 * Runs `read` again whenever something that it read has changed, then hands the result to `apply`,
 * whose reads are not tracked. Reruns wait for a microtask, so many writes cost one.
 */
export abstract class Reaction<T = unknown> {
  flags = 0;
  deps: Link | undefined = undefined;
  depsTail: Link | undefined = undefined;

  protected abstract read(): T;
  protected abstract apply(value: T): void;

  protected fail(error: unknown): void {
    report(error);
  }

  /** Runs now, and from then on as needed. */
  run(): void {
    batchDepth++;
    runDepth++;
    const outer = startTracking(this, WATCHING);
    try {
      let value;
      try {
        value = this.read();
      } finally {
        runDepth--;
        endTracking(this, undefined);
        if (!this.flags) forget(this);
      }
      if (this.flags) this.apply(value);
    } catch (error) {
      this.fail(error);
    }
    active = outer;
    endBatch();
  }

  /** Drops every subscription. `run` starts again. */
  stop(): void {
    this.flags = 0;
    if (checkDepth) stoppedInCheck.push(this);
    else forget(this);
  }

  schedule(): void {
    if (deferred.push(this) === 1) void Promise.resolve().then(flushDeferred);
  }

  /** Runs now if a rerun is due. */
  catchUp(): void {
    if (this.flags & RUNNING) return;
    if (isStale(this)) this.run();
    else if (this.flags) this.flags = WATCHING;
  }
}

export class Watcher<T> extends Reaction<T> {
  constructor(
    protected readonly read: () => T,
    protected readonly apply: (value: T) => void,
  ) {
    super();
  }
}

/** A watcher that reruns as soon as the outermost batch ends. */
export class ImmediateWatcher<T> extends Watcher<T> {
  override schedule(): void {
    immediate.push(this);
  }
}

function isStale(node: Node): boolean {
  if (node.flags & DIRTY) return true;
  if (!(node.flags & PENDING) || !node.deps) return false;
  checkDepth++;
  try {
    return checkDirty(node.deps, node);
  } finally {
    if (!--checkDepth) for (const each of stoppedInCheck.splice(0)) if (!each.flags) forget(each);
  }
}

function startTracking(node: Node, flags: number): Node | undefined {
  const outer = active;
  active = node;
  cycle++;
  node.depsTail = undefined;
  node.flags = flags | RUNNING;
  return outer;
}

function endTracking(node: Node, outer: Node | undefined): void {
  active = outer;
  node.flags &= ~RUNNING;
  let unused = node.depsTail ? node.depsTail.nextDep : node.deps;
  while (unused) unused = unlink(unused, node);
}

function forget(node: Node): void {
  while (node.deps) unlink(node.deps, node);
}

function drain(queue: Reaction[]): void {
  for (let round = 0; queue.length; round++) {
    const due = queue.splice(0);
    if (round < MAX_ROUNDS) {
      for (const reaction of due) reaction.catchUp();
    } else {
      for (const reaction of due) reaction.flags &&= WATCHING;
      report(new Error('Effects keep triggering each other.'));
    }
  }
}

function endBatch(): void {
  if (batchDepth === 1) {
    if (immediate.length) {
      untracked(() => {
        drain(immediate);
      });
    }
    transaction++;
  }
  batchDepth--;
}

/** Runs the reactions that wait for the microtask, now. */
export function flushDeferred(): void {
  if (flushingDeferred) return;
  flushingDeferred = true;
  try {
    drain(deferred);
  } finally {
    flushingDeferred = false;
  }
}

export function isTracking(): boolean {
  return active !== undefined;
}

/** Whether computed values are being run to see if a reaction is due. */
export function isChecking(): boolean {
  return checkDepth > 0;
}

export function untracked<T>(run: () => T): T {
  const outer = active;
  active = undefined;
  try {
    return run();
  } finally {
    active = outer;
  }
}

/** Runs `write`, and notifies once for all that it changed. */
export function batch<T>(write: () => T): T {
  batchDepth++;
  try {
    return write();
  } finally {
    endBatch();
  }
}

/** A derived value, computed when read and cached until something that it read changes. */
export function computed<T>(compute: () => T): { readonly value: T } {
  return new Computed(compute);
}

/** The result of `read`, and every atom that it depends on, also through computed values. */
export function readWithSources<T>(read: () => T): [T, Set<unknown>] {
  const node = new Computed(read);
  const { value } = node;
  const sources = new Set<Partial<Node>>([node]);
  for (const { deps } of sources) {
    for (let each = deps; each; each = each.nextDep) sources.add(each.dep);
  }
  return [value, sources];
}

/**
 * Runs `react` now and after each change to what it read. A function that it returns runs before
 * the next time, and on stopping. Returns the function that stops it.
 */
export function effect(react: () => unknown): () => void {
  let cleanup: unknown;
  const clean = () => {
    const last = cleanup;
    cleanup = undefined;
    if (typeof last === 'function') untracked(last as () => void);
  };
  const watcher = new ImmediateWatcher(
    () => {
      clean();
      cleanup = react();
      if (!watcher.flags) clean();
    },
    () => undefined,
  );
  watcher.run();
  return () => {
    watcher.stop();
    clean();
  };
}
