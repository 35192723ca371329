import { FIELD } from '../../controllers/form/native-controls.js';
import { say, type Messages } from '../../controllers/messages.js';
import { isObject, toText, type Key } from '../../models/kinds.js';
import { formatPath, isUnsafe } from '../../models/path.js';
import { setAttributes, type Attributes } from '../shared/field-host.js';
import { Field } from '../shared/field.js';
import { defaultsOf, flatten, isRecursive, type Schema } from './json-schema.js';

/** A part of a schema that a nested `<bound-schema-fields>` renders. */
export interface Part {
  root: Schema;
  schema: unknown;
  label: string;
  /** It is rendered only once its value exists. */
  optional?: boolean;
}

/** By the object that stands in for each part, as the nested element's `schema`. */
export const parts = new WeakMap<object, Part>();

const DATES: Record<string, string> = { date: 'date', time: 'time', 'date-time': 'datetime' };
const TEXTS: Record<string, string> = {
  email: 'email',
  uri: 'url',
  url: 'url',
  password: 'password',
};

export function create(
  tag: string,
  attributes: Attributes = {},
  ...children: (Node | string)[]
): HTMLElement {
  const element = document.createElement(tag);
  setAttributes(element, attributes);
  element.append(...children);
  return element;
}

function nested(path: string, part: Part): HTMLElement {
  const schema = {};
  parts.set(schema, part);
  return Object.assign(create('bound-schema-fields', { path }), { schema });
}

/** From `firstName` or `first_name` to "First name". */
function humanize(key: string): string {
  const words = key
    .replace(/([a-z])([A-Z])/g, (_, a: string, b: string) => `${a} ${b.toLowerCase()}`)
    .replace(/[_-]+/g, ' ');
  return words.charAt(0).toUpperCase() + words.slice(1);
}

function fieldFor(schema: Schema, root: Schema): [tag: string, Attributes, object?] | undefined {
  const { type, format = '', pattern, minLength: minlength, maxLength: maxlength } = schema;
  const choices = type === 'array' && schema.uniqueItems ? flatten(schema.items, root) : schema;
  if (choices.enum) {
    const options = choices.enum.map((value, at) => ({
      value,
      label: choices.titles?.[at] ?? (isObject(value) ? JSON.stringify(value) : toText(value)),
    }));
    return ['select', { multiple: choices !== schema, placeholder: '–' }, { options }];
  }
  if (type === 'boolean') return ['checkbox', {}];
  if (type === 'number' || type === 'integer') {
    const whole = type === 'integer';
    const { exclusiveMinimum: above, exclusiveMaximum: below, multipleOf } = schema;
    const step = multipleOf ?? (whole ? 1 : undefined);
    const least =
      schema.minimum ?? (above === undefined ? above : whole ? Math.floor(above) + 1 : above);
    const max =
      schema.maximum ?? (below === undefined ? below : whole ? Math.ceil(below) - 1 : below);
    // A field's steps count from its minimum, and the schema's from zero.
    const min =
      step && least ? Number((Math.ceil(least / step - 1e-9) * step).toPrecision(15)) : least;
    return ['number-field', { min, max, step }];
  }
  if (type !== 'string') return undefined;
  if (Object.hasOwn(DATES, format)) return ['date-field', { type: DATES[format] }];
  if (format === 'textarea' || (!pattern && (maxlength ?? 0) > 255))
    return ['textarea', { minlength, maxlength }];
  // The schema's pattern may match anywhere, and an input's must match the whole.
  const anywhere = pattern && `.*(?:${pattern}).*`;
  return [
    'text-field',
    {
      type: Object.hasOwn(TEXTS, format) && TEXTS[format],
      pattern: anywhere,
      minlength,
      maxlength,
    },
  ];
}

/** Makes the elements for a schema. Their paths are relative to the scope that they are put in. */
export class Generator {
  /** The host's own value cannot be rendered, and must be kept all the same. */
  keeps = false;

  constructor(
    readonly host: Element,
    readonly root: Schema,
  ) {}

  render(given: unknown, keys: Key[], name: string, required: boolean): HTMLElement[] {
    const { root } = this;
    const schema = flatten(given, root);
    const { type, properties, description } = schema;
    const label = schema.title ?? name;
    const path = formatPath(keys);
    const field = schema.unsupported ? undefined : fieldFor(schema, root);
    if (field) {
      const [tag, attributes, extra] = field;
      const element = create(`bound-${tag}`, {
        ...attributes,
        path,
        name: path || undefined,
        label,
        hint: description,
        // In JSON Schema, false is a present value.
        required: required && tag !== 'checkbox',
        readonly: schema.readOnly,
      });
      const optional = keys.length > 0 && !required && schema.default === undefined;
      if (element instanceof Field) element[FIELD].sparse = optional;
      return [Object.assign(element, extra)];
    }
    let content: HTMLElement[] | undefined;
    if (!schema.unsupported && type === 'array' && schema.items && !Array.isArray(schema.items)) {
      content = [this.#list(schema.items, path, label)];
    } else if (!schema.unsupported && properties) {
      content = Object.entries(properties).flatMap(([key, each]) => {
        if (isUnsafe(key)) return [this.#note(key, key)];
        if (!isRecursive(each, root))
          return this.render(
            each,
            [...keys, key],
            humanize(key),
            schema.required?.includes(key) ?? false,
          );
        return [
          nested(formatPath([...keys, key]), {
            root,
            schema: each,
            label: humanize(key),
            optional: true,
          }),
        ];
      });
      const ignored = ['if', 'dependentSchemas', 'patternProperties'].find(
        (keyword) => keyword in schema,
      );
      if (ignored) content.push(this.#note(label, ignored));
    }
    if (!content) {
      if (keys.length) return [nested(path, { root, schema: given, label })];
      this.keeps = true;
      const construct =
        type === 'object'
          ? 'additionalProperties'
          : 'prefixItems' in schema
            ? 'prefixItems'
            : `type ${toText(type ?? 'any')}`;
      return [this.#note(label, schema.unsupported ?? construct)];
    }
    if (description) content.unshift(create('p', {}, description));
    return label ? [create('fieldset', {}, create('legend', {}, label), ...content)] : content;
  }

  #note(label: string, construct: string): HTMLElement {
    return create(
      'p',
      { role: 'note' },
      say(this.host, 'unsupported', label || '$root', construct),
    );
  }

  #list(items: Schema, path: string, label: string): HTMLElement {
    const { root } = this;
    const { type, title } = flatten(items, root);
    const button = (action: string, text: keyof Messages) =>
      create(
        'button',
        { type: 'button', 'data-bound-action': action },
        say(this.host, text, title ?? label),
      );
    const buttons = create(
      'div',
      { 'data-bound-buttons': '' },
      button('up', 'moveUp'),
      button('down', 'moveDown'),
      button('remove', 'remove'),
    );
    // Each row renders itself, so a recursive schema goes only as deep as its data.
    const row = create(
      'div',
      { 'data-bound-row': '' },
      nested('', { root, schema: items, label: type === 'object' ? '' : label }),
      buttons,
    );
    const blank =
      type === 'object'
        ? {}
        : type === 'array'
          ? []
          : type === 'string'
            ? ''
            : type === 'boolean'
              ? false
              : null;
    const newItem = JSON.stringify(defaultsOf(items, root) ?? blank);
    return create(
      'bound-list',
      { path, 'new-item': newItem },
      create('template', {}, row),
      button('add', 'add'),
    );
  }
}
