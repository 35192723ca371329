import { translate, type schemaEnglish } from '../../locale/schema-messages.js';
import { isObject, toText } from '../../models/kinds.js';
import type { Kind, Option, Shape } from '../../schema/shape.js';
import { capitalize, humanize, titleOf } from '../../schema/titles.js';

export type MessageName = keyof typeof schemaEnglish;

/** Translates for one element. */
export type Say = (name: MessageName, ...values: unknown[]) => string;

export const sayFor =
  (element: Element): Say =>
  (name, ...values) =>
    translate(element, name, ...values);

const KIND_NAMES: Record<Kind, MessageName> = {
  string: 'schemaText',
  number: 'schemaNumber',
  boolean: 'schemaBoolean',
  array: 'schemaList',
  object: 'schemaGroup',
};

/** What one thing of this shape is called. */
export function nounOf(shape: Shape): string | undefined {
  const name = shape.get('name');
  // Zod numbers the definitions that it makes up.
  return titleOf(shape) ?? (name && !name.startsWith('__') ? humanize(name) : undefined);
}

/** A title may be a whole phrase, such as "A list of strings", which fits into no other. */
export const isNoun = (text: string | undefined): text is string =>
  !!text && /^\S+( \S+)?$/.test(text) && !/^(an?|the) /i.test(text);

export function optionLabel({ value, title }: Option, say: Say): string {
  if (title) return capitalize(title);
  if (typeof value === 'boolean') return say(value ? 'schemaYes' : 'schemaNo');
  return isObject(value) ? JSON.stringify(value) : toText(value) || '""';
}

/** Labels that tell the branches of a union apart. */
export function branchLabels(branches: Shape[], say: Say): string[] {
  const labels = branches.map((branch) => {
    const noun = nounOf(branch);
    if (noun) return capitalize(noun);
    if (branch.options?.length && branch.options.length < 4)
      return branch.options.map((option) => optionLabel(option, say)).join(', ');
    const own = [...branch.keys].filter((key) => !branches.every(({ keys }) => keys.has(key)));
    if (own.length) return own.slice(0, 3).map(humanize).join(', ');
    const [kind, other] = branch.kinds ?? [];
    return say(kind && !other ? KIND_NAMES[kind] : 'schemaOption');
  });
  return labels.map((label, at) =>
    labels.indexOf(label) === labels.lastIndexOf(label)
      ? label
      : say('schemaNumbered', label, at + 1),
  );
}
