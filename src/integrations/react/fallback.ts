// A server renders a native control in each field, for the time before scripts run. It is made as
// text, since hydrating a React control may reset what was typed in it.
import * as React from 'react';
import type { Attributes } from '../../element/markup.js';
import { choiceOfOption, Choices, formTextOf, type Choice } from '../../fields/choices.js';
import { isArray, isEmpty, isObject, toText } from '../../models/kinds.js';
import { childrenOf, textOf, type Props } from './children.js';

/** Makes the markup of a fallback from a field's props. */
export type Fallback = (props: Props) => string;

const BOX =
  'display:block;box-sizing:border-box;width:100%;min-height:2.625em;margin:0;padding:.5em .75em;border-width:1px;font:inherit';

/** The field's own measures, so that nothing moves when it takes over, with or without the style sheet. */
const STYLE = {
  block: 'display:block',
  label: 'display:block;margin:0 0 .4em;padding:0;font-size:.9375em',
  hint: 'display:block;margin-top:.4em;font-size:.875em',
  box: BOX,
  date: `${BOX};padding-block:.4em`,
  list: `${BOX};padding:.25em`,
  option: 'padding:.3em .5em',
  range: 'display:block;width:100%;height:1.875em;margin:0;font:inherit',
  file: 'display:block;box-sizing:border-box;width:100%;height:2.625em;margin:0;font:inherit',
  choice: 'display:flex;align-items:center;gap:.6em;min-height:1.875em',
};

const escape = (text: unknown) =>
  toText(text).replace(/[&<>"]/g, (sign) => `&#${String(sign.charCodeAt(0))};`);

/** `content` is markup. Without any, the element is void. */
function tag(name: string, attributes: Attributes, content?: string): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    (value ?? false) === false ? '' : value === true ? ` ${key}` : ` ${key}="${escape(value)}"`,
  );
  return `<${name}${written.join('')}>${content === undefined ? '' : `${content}</${name}>`}`;
}

/** The props of these names as attributes, and those that every control takes. */
function pick(props: Props, names = ''): Attributes {
  const all = `name form required disabled autocomplete aria-label aria-labelledby ${names}`;
  const given = all.split(' ').filter((name) => name && !isObject(props[name]));
  return Object.fromEntries(given.map((name) => [name, props[name]])) as Attributes;
}

const valueOf = ({ value, defaultValue }: Props) => (value === undefined ? defaultValue : value);

const plainValueOf = (props: Props) => (isObject(valueOf(props)) ? '' : toText(valueOf(props)));

function slotText(props: Props, slot: string | undefined): string {
  const children = childrenOf(props).filter(
    (child) => (React.isValidElement<Props>(child) ? child.props.slot : undefined) === slot,
  );
  return children.map(textOf).join('');
}

const captionText = (props: Props, name: string) => slotText(props, name) || toText(props[name]);

function caption(props: Props, name: 'label' | 'hint'): string {
  const text = captionText(props, name);
  return text && tag('span', { style: STYLE[name] }, escape(text));
}

const labelled = (props: Props, control: string) =>
  tag('label', { style: STYLE.block }, caption(props, 'label') + control) + caption(props, 'hint');

const input = (props: Props, attributes: Attributes) =>
  labelled(
    props,
    tag('input', { value: plainValueOf(props) || null, style: STYLE.box, ...attributes }),
  );

const choiceRow = (attributes: Attributes, label: string) =>
  tag('label', { style: STYLE.choice }, tag('input', attributes) + escape(label));

function choicesOfChildren(parent: Props): Choice[] {
  return childrenOf(parent).flatMap((child) => {
    if (!React.isValidElement<Props>(child) || child.props.slot) return [];
    if (child.type !== 'option') return choicesOfChildren(child.props);
    const text = textOf(child).trim();
    return choiceOfOption({ value: text, label: text, ...child.props });
  });
}

/** The choices, of which those are `selected` that the value names. One that is not there is added. */
function choicesOf(props: Props): Choice[] {
  const choices = new Choices();
  const { options } = props;
  choices.list = isArray(options) ? options.map(choiceOfOption) : choicesOfChildren(props);
  if (valueOf(props) === undefined) return choices.list;
  const values = [valueOf(props)].flat().filter((value) => !isEmpty(value));
  const absent = values.filter((value) => choices.indexOf(value) < 0);
  choices.list = [...choices.list, ...absent.map(choiceOfOption)];
  const chosen = values.map((value) => choices.indexOf(value));
  return choices.list.map((choice, at) => ({ ...choice, selected: chosen.includes(at) }));
}

const TYPED = 'placeholder readonly inputMode';

export const text: Fallback = (props) =>
  input(props, {
    ...pick(props, `${TYPED} type pattern minlength maxlength multiple`),
    // A password stays out of the page's source.
    ...(props.type === 'password' && { value: null }),
  });

export const textarea: Fallback = (props) => {
  const attributes = pick({ rows: 3, ...props }, `${TYPED} rows minlength maxlength`);
  // The parser drops a first line break.
  const content = `\n${escape(plainValueOf(props))}`;
  return labelled(props, tag('textarea', { ...attributes, style: STYLE.box }, content));
};

export const number: Fallback = (props) =>
  input(props, { type: 'number', ...pick({ step: 'any', ...props }, `${TYPED} min max step`) });

export const date: Fallback = (props) => {
  const type = toText(props.type ?? 'date').replace(/^datetime$/, 'datetime-local');
  return input(props, { type, ...pick(props, 'readonly min max step'), style: STYLE.date });
};

export const slider: Fallback = (props) =>
  input(props, { type: 'range', ...pick(props, 'min max step'), style: STYLE.range });

export const file: Fallback = (props) =>
  input(props, { type: 'file', ...pick(props, 'accept multiple'), value: null, style: STYLE.file });

export const toggle: Fallback = (props) => {
  const checked = !!(props.checked ?? props.defaultChecked);
  const attributes = {
    type: 'checkbox',
    ...pick(props),
    value: plainValueOf(props) || null,
    checked,
  };
  const label = slotText(props, undefined) + captionText(props, 'label');
  return choiceRow(attributes, label) + caption(props, 'hint');
};

export const select: Fallback = (props) => {
  const { multiple, placeholder } = props;
  const hasBlank = !multiple && (placeholder !== undefined || valueOf(props) === null);
  const isList = Number(props.size ?? (multiple ? 4 : 1)) > 1;
  const style = isList && STYLE.option;
  const options = choicesOf(props).map((choice) => {
    const { selected, disabled, label } = choice;
    return tag('option', { value: formTextOf(choice), selected, disabled, style }, escape(label));
  });
  const blank = hasBlank ? tag('option', { value: '' }, escape(placeholder)) : '';
  const attributes = { ...pick(props, 'multiple size'), style: isList ? STYLE.list : STYLE.box };
  return labelled(props, tag('select', attributes, blank + options.join('')));
};

export const combobox: Fallback = (props) => {
  if (!props.multiple && (props.allowCustom || props.search))
    return input(props, pick(props, TYPED));
  return select({ placeholder: '', ...props, size: props.multiple ? 1 : undefined });
};

export const group =
  (type: 'radio' | 'checkbox'): Fallback =>
  (props) => {
    // No attribute asks for one checkbox of several.
    const shared = { type, ...pick(props), ...(type === 'checkbox' && { required: false }) };
    const rows = choicesOf(props).map((choice) => {
      const { selected: checked, label } = choice;
      const disabled = !!(props.disabled || choice.disabled);
      return choiceRow({ ...shared, value: formTextOf(choice), checked, disabled }, label);
    });
    // A fieldset would end a paragraph that the field stands in.
    const named = { role: 'group', 'aria-label': captionText(props, 'label'), style: STYLE.block };
    return tag('span', named, caption(props, 'label') + rows.join('')) + caption(props, 'hint');
  };
