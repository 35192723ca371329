/** So many events of one script are each followed in full. That keeps small forms exact. */
const FOLLOWED = 50;

/**
 * Spots a script that fires an event on one control after another, as "Select all" does. Reading the
 * whole form after each would take time by the square of its size, so the rest are read at the end.
 * The user's own events never make a burst, since microtasks run between them.
 */
export class Burst {
  readonly #catchUp: () => void;
  #events = 0;
  #behind = false;

  /** `catchUp` is called when a script that has fired events ends, if there is anything to read. */
  constructor(catchUp: () => void) {
    this.#catchUp = catchUp;
  }

  count(): void {
    if (this.#events++) return;
    queueMicrotask(() => {
      this.#events = 0;
      if (this.#behind) this.#catchUp();
    });
  }

  /** Puts off a reading, if this is a burst. Returns whether it has. */
  postpone(): boolean {
    return this.#events > FOLLOWED && (this.#behind = true);
  }

  /** Returns whether a reading was put off, which the caller then does. */
  takeBacklog(): boolean {
    const behind = this.#behind;
    this.#behind = false;
    return behind;
  }
}
