import { orUndefined, readPath, writePath } from './access.js';
import { ImmediateWatcher } from './graph.js';
import { adopt, assertObservable } from './observable.js';
import { toRaw } from './observed.js';
import type { Path, PathValue } from './path-types.js';
import { parsePath, type Keys } from './path.js';

export interface BindOptions<Target = unknown, Source = unknown> {
  /** Changes to the target flow back to the source. */
  twoWay?: boolean;
  /** Converts the source's value for the target. */
  to?: (value: Source) => Target;
  /** Converts the target's value for the source. */
  from?: (value: Target) => Source;
}

/** One end of a tie. */
class End {
  readonly #root: object;
  readonly #keys: Keys;
  /** The value that the other end already knows of. It is not sent back, so a tie settles. */
  #known: unknown = End;

  constructor(object: object, path: string | Keys, observed: boolean) {
    this.#keys = parsePath(path);
    assertObservable(object);
    this.#root = observed ? adopt(object, this.#keys[0]) : object;
  }

  #read(): unknown {
    return orUndefined(readPath(this.#root, this.#keys));
  }

  follow(
    other: End,
    convert: (value: never) => unknown = (value) => value,
  ): ImmediateWatcher<unknown> {
    let sent: unknown;
    return new ImmediateWatcher<unknown>(
      () => {
        sent = other.#read();
        // Converting here tracks what the converter reads, such as the items of a list.
        return convert(sent as never);
      },
      (value) => {
        const echo = Object.is(toRaw(sent), other.#known);
        other.#known = End;
        if (echo) return;
        writePath(this.#root, this.#keys, value);
        this.#known = toRaw(this.#read());
      },
    );
  }
}

/**
 * Keeps an attribute of `target` equal to one of `source`, starting now. Neither object needs to
 * know of this library. Returns the function that unties them.
 */
export function bind<
  T extends object,
  const TP extends string | Keys,
  S extends object,
  const SP extends string | Keys,
>(
  target: T,
  targetPath: Path<T, TP>,
  source: S,
  sourcePath: Path<S, SP>,
  { twoWay = false, to, from }: BindOptions<PathValue<T, TP>, PathValue<S, SP>> = {},
): () => void {
  const near = new End(target, targetPath, twoWay);
  const far = new End(source, sourcePath, true);
  const watchers = [near.follow(far, to)];
  if (twoWay) watchers.push(far.follow(near, from));
  for (const watcher of watchers) watcher.run();
  return () => {
    for (const watcher of watchers) watcher.stop();
  };
}
