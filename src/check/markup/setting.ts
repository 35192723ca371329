import type * as TS from 'typescript';
import { tagsIn, valueOf, type Page, type Tag } from '../html/page.js';
import { HOLE } from '../html/server-tags.js';
import type { PageScripts } from '../scripts/page-scripts.js';
import { DataShape } from '../values/data-shape.js';
import { shapesOf } from '../values/type-shape.js';
import { ANYTHING, type Value } from '../values/values.js';

export const SCOPES = ['bound-scope', 'bound-form', 'bound-list'];

/** As in `:model`, `[model]`, `.model` and `th:attr`, and Vue's and JSX's spreading. */
const BOUND_BY_OTHERS = /[:.[(](model|path)(\.prop|\])?$|^(v-bind|x-bind|th:attr|\{.*)$/;

/** Each of these fetches markup, or makes controls. */
const MAKES_CONTROLS = /^(bound-schema-fields|turbo-frame|slot|x-.*|.*:.*)$/;
const FETCHES = /^(data-)?hx-(get|post)$/;

export const jsonChildOf = (tag: Tag): Tag | undefined =>
  tag.children.find(
    (child) => child.name === 'script' && valueOf(child, 'type') === 'application/json',
  );

/**
 * How much of the running page its file shows. A server's template, a part of a page and a script
 * that we cannot read each hide something. The answers here decide what counts as not checked.
 */
export class Setting {
  /** No other page's scope is around it. */
  readonly standsAlone: boolean;
  /** Nothing is included in it, and it is included in nothing. */
  readonly isComplete: boolean;
  readonly seesAllScripts: boolean;
  /** The branches of a server's `if` open or close tags unevenly, so the tree may be wrong. */
  readonly isTangled: boolean;
  readonly #models = new Map<string | Tag, Value>();

  constructor(
    readonly page: Page,
    readonly scripts: PageScripts,
    hasScripts: boolean,
    readonly types: Map<string, TS.Type[]>,
  ) {
    this.standsAlone = page.isDocument || (hasScripts && !page.isTemplate);
    this.isComplete = this.standsAlone && !page.isTemplate;
    this.seesAllScripts = this.isComplete && !scripts.hasUnread;
    this.isTangled =
      page.isTemplate &&
      page.tags.some(({ name, hasEndTag }) => SCOPES.includes(name) && !hasEndTag);
  }

  /** The model of a name: by its type, or else by the JSON that defines it. */
  modelNamed(name: string): Value {
    const known = this.#models.get(name);
    if (known) return known;
    const shapes = this.types.get(name)?.flatMap((type) => shapesOf(this.scripts.project, type));
    const hasJson = () =>
      this.page.tags.some((tag) => valueOf(tag, 'model') === name && jsonChildOf(tag));
    const title = `The model "${name}"`;
    let model = ANYTHING;
    if (shapes) model = { shapes, title, isDoubtful: this.isTangled };
    else if (hasJson())
      model = { shapes: [new DataShape()], title, isDoubtful: !this.seesAllScripts };
    this.#models.set(name, model);
    return model;
  }

  /** The model that a form or a scope makes for itself. */
  modelOf(tag: Tag): Value {
    // Inside another page, a form would use that page's model.
    const isDoubtful = this.isTangled || (tag.name === 'bound-form' && !this.standsAlone);
    const title = tag.name === 'bound-form' ? 'The form' : 'The JSON';
    const model = this.#models.get(tag) ?? { shapes: [new DataShape()], title, isDoubtful };
    this.#models.set(tag, model);
    return model;
  }

  /** Whether a server, a framework or a script may give the element a model or a path. */
  isBoundElsewhere(tag: Tag): boolean {
    const names = [...tag.attributes.keys()];
    if (names.some((name) => BOUND_BY_OTHERS.test(name))) return true;
    if (tag.attributes.has('model')) return false;
    if (names.some((name) => name.includes(HOLE))) return true;
    const { scripts } = this;
    const id = valueOf(tag, 'id');
    const classes = valueOf(tag, 'class')?.split(/\s+/) ?? [];
    const data = names.filter((name) => name.startsWith('data-'));
    if (!scripts.rebound)
      return !!id || [tag.name, ...classes, ...data].some((word) => scripts.mention(word));
    return [tag.name, id ?? '', ...classes, ...names].some((word) => scripts.rebound?.has(word));
  }

  /** Whether somebody's own element, or a server's component, may be a scope. */
  mayBeScope(tag: Tag): boolean {
    if (this.page.isTemplate && /^x-|:/.test(tag.name)) return true;
    if (!tag.name.includes('-')) return false;
    const { attributes } = tag;
    return (
      tag.name.startsWith('bound-') ||
      attributes.has('model') ||
      attributes.has('path') ||
      !!jsonChildOf(tag) ||
      this.scripts.any('extendsScopes')
    );
  }

  /** Whether a form may get controls that its markup does not show. */
  mayGainControls(form: Tag): boolean {
    if (this.scripts.any('addsControls')) return true;
    return [...tagsIn([form])].some(
      (tag) =>
        MAKES_CONTROLS.test(tag.name) ||
        tag.text.includes(HOLE) ||
        (tag.attributes.has('template') && !this.isComplete) ||
        [...tag.attributes.values()].some(
          ({ name, value }) =>
            FETCHES.test(name) ||
            /[:[]name\]?$/.test(name) ||
            name.includes(HOLE) ||
            (/^(name|path|include)$/.test(name) && value.includes(HOLE)),
        ),
    );
  }
}
