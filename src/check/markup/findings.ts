export interface Finding {
  at: number;
  message: string;
}

/** What became of one use of a path. */
export type Verdict = 'found' | 'unknown' | Finding;

interface PathRecord {
  isFound: boolean;
  problem?: Finding;
  /** A problem only if no other use of the same markup finds the path. */
  suspicion?: Finding;
}

/** The problems and the paths of one page. A template's are counted once, however often it is used. */
export class Findings {
  readonly #paths = new Map<number, PathRecord>();
  readonly #others = new Map<number, Finding>();

  get problems(): Finding[] {
    const ofPaths = Array.from(this.#paths.values()).flatMap(
      ({ isFound, problem, suspicion }) => problem ?? (isFound ? [] : (suspicion ?? [])),
    );
    return [...ofPaths, ...this.#others.values()].sort((a, b) => a.at - b.at);
  }

  get checked(): number {
    return [...this.#paths.values()].filter(
      (path) => path.problem ?? path.suspicion ?? path.isFound,
    ).length;
  }

  get notChecked(): number {
    return this.#paths.size - this.checked;
  }

  /** Notes a problem that is not a path's. */
  report(at: number, message: string): void {
    this.#others.set(at, { at, message });
  }

  /** Notes the verdict on the path that starts `at`. `isConditional` markup may not show in this use. */
  judge(at: number, verdict: Verdict, isConditional = false): void {
    const path = this.#paths.get(at) ?? { isFound: false };
    this.#paths.set(at, path);
    if (verdict === 'found') path.isFound = true;
    else if (verdict !== 'unknown') path[isConditional ? 'suspicion' : 'problem'] ??= verdict;
  }
}
