import type { Attributes } from '../../element/markup.js';
import type { Option, Shape } from '../../schema/shape.js';
import { isScalar } from '../../schema/unions.js';

/** The one field that edits a shape. */
export interface Editor {
  tag: string;
  /** They guide the user. What is valid is for the validator to say. */
  attributes: Attributes;
  options?: Option[];
  /** How what is entered becomes a value, if it is not that as it is. */
  conversion?: 'instant' | 'time' | 'numberOrText' | 'json';
}

export const JSON_EDITOR: Editor = {
  tag: 'textarea',
  attributes: { rows: 1, spellcheck: 'false', autocapitalize: 'off' },
  conversion: 'json',
};

const DATES: Partial<Record<string, Editor>> = {
  date: { tag: 'date-field', attributes: { type: 'date' } },
  time: { tag: 'date-field', attributes: { type: 'time' }, conversion: 'time' },
  'date-time': { tag: 'date-field', attributes: { type: 'datetime' }, conversion: 'instant' },
};

const TEXTS: Partial<Record<string, string>> = {
  email: 'email',
  uri: 'url',
  url: 'url',
  password: 'password',
};

/** More choices than this go into a list that scrolls. */
const MAX_CHECKBOXES = 12;

const CLASS = /\\.|\[(\^?)((?:\\.|[^\]\\])*)\]/gs;
const MEMBER = /(\\[pPu]\{[^}]*\}|\\.|.)(?:-(\\.|.))?/gsu;

/** An input's pattern must match the whole text, and allows less to go unescaped in a class. */
function inputPattern(pattern: string): string {
  const escape = (member: string) => member.replace(/^[-()[{}/|&!#$%*+,.:;<=>?@^`~]$/, '\\$&');
  const strict = pattern.replace(CLASS, (all, not: string, members: string | undefined) => {
    const escaped = members?.replace(
      MEMBER,
      (_, from: string, to?: string) => escape(from) + (to ? `-${escape(to)}` : ''),
    );
    return escaped === undefined ? all : `[${not}${escaped}]`;
  });
  return `.*(?:${strict}).*`;
}

function numberField(shape: Shape): Editor {
  const whole = shape.parts.some(
    ({ type }) => type?.includes('integer') && !type.includes('number'),
  );
  const [above, below] = [shape.get('exclusiveMinimum'), shape.get('exclusiveMaximum')];
  const step = shape.get('multipleOf') ?? (whole ? 1 : undefined);
  const least =
    shape.get('minimum') ?? (whole && above !== undefined ? Math.floor(above) + 1 : above);
  const max = shape.get('maximum') ?? (whole && below !== undefined ? Math.ceil(below) - 1 : below);
  // A field's steps count from its minimum, and the schema's from zero.
  const onStep = step && least && !Number.isInteger(least / step);
  const min = onStep ? Number((Math.ceil(least / step - 1e-9) * step).toPrecision(15)) : least;
  // A schema does not tell an amount from a year or a port, which have no separators.
  return { tag: 'number-field', attributes: { min, max, step, format: 'plain' } };
}

function textField(shape: Shape, hasLines: boolean): Editor {
  const format = shape.get('formatName') ?? '';
  const pattern = shape.get('pattern');
  const type = TEXTS[format];
  // There is no `maxlength`, which counts an emoji as two and would refuse the key for it.
  const lengths = { minlength: shape.get('minLength') };
  // A textarea has no type, so it would not mask a password.
  const isLong = !type && (hasLines || (!pattern && (shape.get('maxLength') ?? 0) > 255));
  if (format === 'textarea' || isLong) return { tag: 'textarea', attributes: lengths };
  const attributes = { type, pattern: pattern && inputPattern(pattern), ...lengths };
  return DATES[format] ?? { tag: 'text-field', attributes };
}

/** Whether the options of a shape's field are those of its items. */
export const takesMany = (shape: Shape): boolean => shape.is('array') && !shape.options;

export const select = (options: Option[], multiple = false): Editor => ({
  tag: 'select',
  attributes: { multiple, placeholder: '–' },
  options,
});

/** The field for a shape, if one field can edit it. Text that `hasLines` keeps them in a textarea. */
export function fieldFor(shape: Shape, hasLines: () => boolean): Editor | undefined {
  const { options, kinds } = shape;
  if (kinds?.length === 0) return undefined;
  if (shape.is('boolean')) {
    // A checkbox has no way to say `null`.
    if (shape.accepts(null) || !shape.accepts(true))
      return select(options ?? [{ value: true }, { value: false }]);
    return { tag: 'checkbox', attributes: {} };
  }
  if (options) return select(options);
  if (shape.is('array') && shape.get('uniqueItems') && !shape.get('prefixItems')) {
    const choices = shape.item().options;
    if (choices && choices.length <= MAX_CHECKBOXES)
      return { tag: 'checkbox-group', attributes: {}, options: choices };
    return choices && select(choices, true);
  }
  if (!isScalar(shape)) return undefined;
  if (shape.is('number')) return numberField(shape);
  if (shape.is('string')) return textField(shape, hasLines());
  return { tag: 'text-field', attributes: {}, conversion: 'numberOrText' };
}
