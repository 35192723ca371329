import { tagsIn, valueOf, type Attribute, type Tag } from '../html/page.js';
import { isFilledIn } from '../html/server-tags.js';
import { closest, didYouMean, nearMiss } from '../spelling.js';
import type { Scope } from './scope.js';
import type { Setting } from './setting.js';

/** A tree's types repeat after a level or two. Shapes that never repeat are not followed further. */
const MAX_REPEATS = 3;
const MAX_DEPTH = 12;

const isIgnored = (tag: Tag) => tag.attributes.has('data-bound-ignore');

/** The template that a list repeats: the first inside it. */
export function templateIn(list: Tag): Tag | undefined {
  const isOthers = (tag: Tag) => isIgnored(tag) || tag.attributes.has('data-bound-each');
  for (const tag of tagsIn(list.children, (each) => !isOthers(each)))
    if (tag.name === 'template' && !isOthers(tag)) return tag;
  return undefined;
}

/** Finds templates by id, and has each checked once for every kind of scope that it is used in. */
export class Templates {
  readonly #setting: Setting;
  readonly #byId = new Map<string, Tag>();
  readonly #uses = new Map<Tag, unknown[][]>();
  /** The templates that the walk is inside. */
  readonly #open: Tag[] = [];

  constructor(setting: Setting) {
    this.#setting = setting;
    for (const tag of setting.page.tags.toReversed()) {
      const id = valueOf(tag, 'id');
      if (id && tag.name === 'template') this.#byId.set(id, tag);
    }
  }

  named(id: string): Tag | undefined {
    return this.#byId.get(id);
  }

  isUsed(template: Tag): boolean {
    return this.#uses.has(template);
  }

  /** The message for an id that no template has, unless one may come from elsewhere. */
  missing({ value: id }: Attribute): string | undefined {
    const { isComplete, scripts } = this.#setting;
    const ids = [...this.#byId.keys()];
    if (isFilledIn(id) || scripts.mention(id)) return undefined;
    const meant = isComplete ? closest(id, ids) : nearMiss(id, ids);
    if (!meant && !isComplete) return undefined;
    return `There is no <template id="${id}">.${didYouMean(meant)}`;
  }

  /** Calls `visit`, unless the template has been checked in such a scope. It learns whether this is a repeat. */
  use(template: Tag, scope: Scope | undefined, visit: (isRepeat: boolean) => void): void {
    const repeats = this.#open.filter((each) => each === template).length;
    const traits = [scope?.value, scope?.parent?.value, scope?.model].flatMap((value) => [
      ...(value?.shapes ?? []),
      '|',
    ]);
    const signature = [...traits, scope?.form, repeats > 0];
    const uses = this.#uses.get(template) ?? [];
    const isSeen = uses.some((other) => signature.every((trait, at) => trait === other[at]));
    if (isSeen || repeats >= MAX_REPEATS || this.#open.length >= MAX_DEPTH) return;
    this.#uses.set(template, [...uses, signature]);
    this.#open.push(template);
    visit(repeats > 0);
    this.#open.pop();
  }
}
