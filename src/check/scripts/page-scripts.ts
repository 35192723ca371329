import type * as TS from 'typescript';
import { HOLE } from '../html/server-tags.js';
import type { Entries } from './entries.js';
import { factsOf, type Facts } from './facts.js';
import { Growth } from './growth.js';
import type { Project } from './project.js';
import { handlesOf } from './selectors.js';
import { basesOf, identityOf, partsOf } from './types.js';

type Flag = 'addsControls' | 'extendsScopes';

/** What all the scripts of one page say, inline and imported. */
export class PageScripts {
  /** The types that each name is defined with. */
  readonly models = new Map<string, TS.Type[]>();
  /** Some script was not read, or defines a model under a name that is worked out. */
  hasUnread: boolean;
  readonly #facts: Facts[];
  /** What the elements that get a model from a script are found by. Nothing, if we cannot tell. */
  readonly rebound: Set<string> | undefined;
  #growth: Growth | undefined;
  #heirs: Map<object, TS.Type[]> | undefined;

  constructor(
    readonly project: Project,
    entries: Pick<Entries, 'files' | 'hasUnread'>,
  ) {
    const { files, hasUnread } = project.reachedFrom(entries.files);
    this.#facts = files.map(factsOf);
    this.hasUnread = hasUnread || entries.hasUnread || this.#facts.some((each) => each.hasUnread);
    this.rebound = handlesOf(
      project.checker,
      this.#facts.flatMap(({ rebound }) => rebound),
    );
    for (const call of this.#facts.flatMap(({ definitions }) => definitions)) this.#define(call);
  }

  /** Worked out only once a path is missing, since it takes the type of every assignment. */
  get growth(): Growth {
    return (this.#growth ??= new Growth(this.project.checker, this.#facts));
  }

  any(flag: Flag): boolean {
    return this.#facts.some((facts) => facts[flag]);
  }

  mention(word: string): boolean {
    return this.#facts.some(({ words }) => words.has(word));
  }

  /** The types that extend or implement the one with this identity, however indirectly. */
  heirsOf(identity: object): TS.Type[] {
    const heirs = (this.#heirs ??= this.#findHeirs());
    const found = new Set(heirs.get(identity));
    for (const type of found) for (const next of heirs.get(identityOf(type)) ?? []) found.add(next);
    return [...found];
  }

  #findHeirs(): Map<object, TS.Type[]> {
    const { checker } = this.project;
    const heirs = new Map<object, TS.Type[]>();
    for (const declaration of this.#facts.flatMap((facts) => facts.heirs)) {
      const declared = checker.getTypeAtLocation(declaration);
      // The type of a class expression is its constructor's.
      const type = declared.getConstructSignatures()[0]?.getReturnType() ?? declared;
      for (const base of basesOf(checker, declaration).map(identityOf))
        heirs.set(base, [...(heirs.get(base) ?? []), type]);
    }
    return heirs;
  }

  #define({ arguments: [name, data], typeArguments }: TS.CallExpression): void {
    if (!name || !data) return;
    const { checker } = this.project;
    const type = checker.getTypeAtLocation(typeArguments?.[0] ?? data);
    for (const each of partsOf(checker, checker.getTypeAtLocation(name))) {
      if (each.isStringLiteral() && !each.value.includes(HOLE))
        this.models.set(each.value, [...(this.models.get(each.value) ?? []), type]);
      else this.hasUnread = true;
    }
  }
}
