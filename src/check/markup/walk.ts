import { valueOf, type Attribute, type Tag } from '../html/page.js';
import { isFilledIn } from '../html/server-tags.js';
import { didYouMean, nearMiss } from '../spelling.js';
import { DataShape } from '../values/data-shape.js';
import { ANYTHING, Values, type Value } from '../values/values.js';
import { ELEMENTS, FIELDS, FORM_STATE } from '../vocabulary.js';
import { Bindings } from './bindings.js';
import { Findings } from './findings.js';
import { fillFromJson } from './json.js';
import { checkNames } from './names.js';
import { Paths, type Use } from './paths.js';
import { SOMEWHERE, type Scope } from './scope.js';
import { jsonChildOf, type Setting } from './setting.js';
import { templateIn, Templates } from './templates.js';

/** Where a tag stands. */
interface Spot {
  scope: Scope | undefined;
  /**
   * It is in a template that has an id, and so may be used with several types. In a show there, or deep
   * in a tree, it is there only `sometimes`, so it need not suit every use.
   */
  reused?: 'always' | 'sometimes';
}

type Target = Pick<Scope, 'value' | 'model'>;

const NATIVE_CONTROLS = ['input', 'select', 'textarea'];

/**
 * Checks one page. It goes through the tags from the top, and makes a scope wherever the library would.
 *
 * A binding may use a path that JSON or a control declares further down, and a control's own place may
 * hang on such a path. So the walk is made three times, and only the last one's findings are kept.
 */
export function checkPage(setting: Setting): Findings {
  const values = new Values(setting.scripts);
  const forms = new Map<string, Scope>();
  const walk = (explains: boolean) => new Walk(setting, values, forms, explains).run();
  walk(false);
  walk(false);
  return walk(true);
}

class Walk {
  readonly #findings = new Findings();
  readonly #paths: Paths;
  readonly #templates: Templates;
  /** The templates that the walk has come by. */
  readonly #passed: Tag[] = [];

  constructor(
    readonly setting: Setting,
    readonly values: Values,
    /** The scope of each `<form>` by its id, for the controls that `form="id"` ties to it. */
    readonly forms: Map<string, Scope>,
    explains: boolean,
  ) {
    this.#paths = new Paths(values, explains);
    this.#templates = new Templates(setting);
  }

  run(): Findings {
    const { page, standsAlone } = this.setting;
    this.#visitAll(page.roots, { scope: standsAlone ? undefined : SOMEWHERE });
    // A script or another library may put such a template anywhere.
    for (const template of this.#passed) {
      if (!this.#templates.isUsed(template))
        this.#stamp(template, { scope: SOMEWHERE, reused: 'sometimes' });
    }
    return this.#findings;
  }

  #bindings({ scope, reused }: Spot): Bindings {
    return new Bindings(this.#paths, this.#findings, scope, reused === 'sometimes');
  }

  #visitAll(tags: Tag[], spot: Spot): void {
    for (const tag of tags) this.#visit(tag, spot);
  }

  #visit(tag: Tag, around: Spot): void {
    const { name, attributes } = tag;
    if (attributes.has('data-bound-ignore')) return;
    checkNames(tag, !!around.scope && around.scope !== SOMEWHERE, this.setting, this.#findings);
    const each = attributes.get('data-bound-each');
    const key = attributes.get('data-bound-key');
    const spot = each ? this.#row(this.#target(tag, around, each, 'list'), around, key) : around;
    if (name === 'template') {
      if (each) this.#visitAll(tag.children, spot);
      else this.#passed.push(tag);
      return;
    }

    let inside = spot;
    if (ELEMENTS.includes(name)) {
      inside = this.#element(tag, spot);
    } else {
      this.#foreignControl(tag, spot);
      if (this.setting.mayBeScope(tag)) inside = { ...spot, scope: SOMEWHERE };
    }
    const id = name === 'form' && valueOf(tag, 'id');
    if (id && spot.scope?.form) this.forms.set(id, spot.scope);

    // The attributes of the outermost scope read from its own model.
    const isOutermost = !spot.scope || (spot.scope === SOMEWHERE && inside.scope !== SOMEWHERE);
    const own = inside.scope && { ...inside.scope.value, isDoubtful: spot.scope === SOMEWHERE };
    const scope = isOutermost && inside.scope && own ? { ...inside.scope, value: own } : spot.scope;
    this.#bindings({ ...spot, scope }).attributes(tag);
    this.#visitAll(tag.children, inside);
  }

  /** Checks one of our elements, and returns where its children stand. */
  #element(tag: Tag, spot: Spot): Spot {
    const { name, attributes } = tag;
    const path = attributes.get('path');
    const bindings = this.#bindings(spot);
    if (name === 'bound-scope' || name === 'bound-form') {
      const inside = { ...spot, scope: this.#scopeOf(tag, spot) };
      this.#stampNamed(tag, inside);
      return inside;
    }
    if (name === 'bound-list') {
      this.#list(tag, spot);
    } else if (name === 'bound-show') {
      const inside: Spot = { ...spot, reused: spot.reused && 'sometimes' };
      const { value } = this.#target(tag, inside, path, 'value');
      const equals = attributes.get('equals');
      if (equals?.value)
        bindings.literal(
          equals,
          { ...equals, at: 0 },
          this.#paths.optionsOf(value),
          `"${path?.value ?? ''}"`,
        );
      this.#stampNamed(tag, inside);
      return inside;
    } else if (FIELDS.includes(name)) {
      this.#control(tag, spot, 'control');
      const options = attributes.get('options-path');
      if (options) this.#target(tag, spot, options, 'value');
      bindings.format(attributes.get('format'), true);
    } else if (name === 'bound-label') {
      this.#target(tag, spot, path, attributes.has('fallback') ? 'optional' : 'value');
      bindings.format(attributes.get('format'));
    } else if (name !== 'bound-draft') {
      const writes = name === 'bound-schema-fields' || (name === 'bound-steps' && spot.scope?.form);
      const { value } = this.#target(tag, spot, path, writes ? 'control' : 'value');
      if (name === 'bound-schema-fields') this.values.open(value);
    }
    return spot;
  }

  /** What an element binds to: its `path`, from its own model or else from its scope. */
  #target(tag: Tag, spot: Spot, path: Attribute | undefined, use: Use, made?: Value): Target {
    const isOwn = ELEMENTS.includes(tag.name) && path?.name !== 'data-bound-each';
    const own = isOwn ? (this.#modelGiven(tag) ?? made) : undefined;
    if (!path) return own ? { value: own, model: own } : (spot.scope ?? SOMEWHERE);
    const bindings = this.#bindings(spot);
    // In a form, a list declares its path as a control does.
    if (use === 'list' && spot.scope?.form && !own) bindings.path(path, 'control');
    return bindings.path(path, use, own);
  }

  #modelGiven(tag: Tag): Value | undefined {
    const { setting } = this;
    if (setting.isBoundElsewhere(tag)) return ANYTHING;
    const attribute = tag.attributes.get('model');
    if (!attribute?.value) return undefined;
    const { value: name } = attribute;
    if (isFilledIn(name)) return ANYTHING;
    const model = setting.modelNamed(name);
    const meant =
      model === ANYTHING && setting.seesAllScripts && nearMiss(name, setting.types.keys());
    if (meant && !setting.scripts.mention(name))
      this.#findings.report(
        attribute.offsetOf(0),
        `No model is named "${name}".${didYouMean(meant)}`,
      );
    return model;
  }

  #scopeOf(tag: Tag, spot: Spot): Scope {
    const { setting, values } = this;
    const isForm = tag.name === 'bound-form';
    const json = jsonChildOf(tag);
    const path = tag.attributes.get('path');
    const hasScope = !!spot.scope && spot.scope !== SOMEWHERE;
    // A form uses the model around it. A scope with JSON does so only if it has a path into that.
    const makesModel = isForm ? !hasScope : !!json && !(path && spot.scope);
    const use = json || isForm ? 'control' : 'value';
    const target = this.#target(
      tag,
      spot,
      path,
      use,
      makesModel ? setting.modelOf(tag) : undefined,
    );
    const problem = json && fillFromJson(values, target.value, json.text);
    if (problem) this.#findings.report(json.textAt, problem);
    const form = isForm ? this.#form(tag, target.value) : spot.scope?.form;
    return { value: target.value, model: target.model, parent: spot.scope, form };
  }

  /** Declares what a form holds besides its controls, and returns its `$form`. */
  #form(tag: Tag, data: Value): Value {
    const { values } = this;
    if (this.setting.mayGainControls(tag)) values.open(data);
    for (const path of valueOf(tag, 'include')?.match(/[^\s,]+/g) ?? [])
      (path.match(/[^.[\]]+/g) ?? []).reduce<Value>(
        (at, key) => values.declare(at, key, 'data'),
        data,
      );
    const members = new DataShape();
    values.fill({ shapes: [members] }, FORM_STATE);
    const state = {
      kind: 'object' as const,
      identity: members,
      isInferred: false,
      member: (key: string | number) => (key === 'data' ? [...data.shapes] : members.member(key)),
      items: () => [],
      keys: () => members.keys(),
    };
    return { shapes: [state], title: '$form' };
  }

  #list(tag: Tag, spot: Spot): void {
    const { attributes } = tag;
    const list = this.#target(tag, spot, attributes.get('path'), 'list');
    const row = this.#row(list, spot, attributes.get('key') ?? attributes.get('item-key'));
    const newItem = attributes.get('new-item');
    const problem = newItem && fillFromJson(this.values, row.scope.value, newItem.value);
    if (problem) this.#findings.report(newItem.offsetOf(0), problem);
    const template = attributes.has('template') ? undefined : templateIn(tag);
    if (template) this.#stamp(template, row);
    this.#stampNamed(tag, row);
  }

  #row(list: Target, spot: Spot, key: Attribute | undefined): Spot & { scope: Scope } {
    const value = this.values.declareItems(list.value);
    const { scope: parent } = spot;
    if (key?.value) this.#bindings({ ...spot, scope: undefined }).path(key, 'value', value);
    return {
      ...spot,
      scope: { value, model: list.model, parent, isRow: true, form: parent?.form },
    };
  }

  #stampNamed(tag: Tag, spot: Spot): void {
    const id = tag.attributes.get('template');
    const template = id && this.#templates.named(id.value);
    const problem = id && !template && this.#templates.missing(id);
    if (problem) this.#findings.report(id.offsetOf(0), problem);
    if (template) this.#stamp(template, { ...spot, reused: spot.reused ?? 'always' });
  }

  #stamp(template: Tag, spot: Spot): void {
    this.#templates.use(template, spot.scope, (isRepeat) => {
      this.#visitAll(template.children, isRepeat ? { ...spot, reused: 'sometimes' } : spot);
    });
  }

  /** A native control, or another library's, which binds only in a form. */
  #foreignControl(tag: Tag, spot: Spot): void {
    const type = valueOf(tag, 'type')?.toLowerCase() ?? '';
    const isNative =
      NATIVE_CONTROLS.includes(tag.name) && !/^(submit|button|reset|image)$/.test(type);
    if (!isNative && !tag.name.includes('-')) return;
    if (this.#formSpot(tag, spot).scope?.form)
      this.#control(tag, spot, isNative && type !== 'hidden' ? 'control' : 'stranger');
  }

  #control(tag: Tag, around: Spot, use: Use): void {
    const spot = this.#formSpot(tag, around);
    const isInForm = !!spot.scope?.form;
    const name = isInForm || tag.attributes.has('model') ? tag.attributes.get('name') : undefined;
    const path = tag.attributes.get('path') ?? (name?.value ? name : undefined);
    // A part of a page may be put inside a form.
    const mayDeclare = isInForm || !this.setting.standsAlone;
    this.#target(tag, spot, path, mayDeclare ? use : 'value');
  }

  #formSpot(tag: Tag, spot: Spot): Spot {
    const tied = !tag.attributes.has('path') && this.forms.get(valueOf(tag, 'form') ?? '');
    return tied && !spot.scope?.isRow ? { ...spot, scope: tied } : spot;
  }
}
