// What editors need to complete our tags and attributes, made from the manifest.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './project.js';

const FORMATS = ['number', 'number:2', 'plain', 'percent', 'percent:1', 'currency:EUR'];
const TEXT_FORMATS = [...FORMATS, 'date', 'time', 'datetime', 'plural:one=# item|other=# items'];

/** They may stand on any element, so the manifest has no place for them. */
const GLOBAL_ATTRIBUTES = [
  { name: 'data-bound-text', description: 'The path of a value to show as text.' },
  {
    name: 'data-bound-format',
    description: 'How `data-bound-text` shows a number or a date.',
    values: TEXT_FORMATS,
  },
  {
    name: 'data-bound-attr',
    description: 'Attributes and classes to bind, as in `href: url; class.done: done`.',
  },
  {
    name: 'data-bound-on',
    description: 'Methods to call on events, as in `click: save; keydown.escape: cancel`.',
  },
  {
    name: 'data-bound-each',
    description: 'The path of an array. This element is repeated for each of its items.',
  },
  {
    name: 'data-bound-key',
    description: 'The path, within an item of `data-bound-each`, of what identifies it.',
  },
  {
    name: 'data-bound-action',
    description: 'What this button does in the list, the form or the steps around it.',
    values: ['add', 'remove', 'up', 'down', 'undo', 'redo', 'next', 'back'],
  },
  {
    name: 'data-bound-ignore',
    description: 'Nothing binds here or inside. Use it around HTML that other people wrote.',
    isFlag: true,
  },
  {
    name: 'data-transient',
    description: 'The value of this control, or of those inside, is never stored.',
    isFlag: true,
  },
];

function attributeOf({ name, description, type }, tagName) {
  const options = (type?.text ?? '').split('|').map((option) => option.trim());
  const literals = options.flatMap((option) => /^'(.+)'$/.exec(option)?.[1] ?? []);
  const formats = tagName === 'bound-label' ? TEXT_FORMATS : FORMATS;
  const values = name === 'format' ? formats : literals.length > 0 ? literals : undefined;
  return { name, description, values, isFlag: options[0] === 'boolean' };
}

const elementsOf = ({ modules }) =>
  modules
    .flatMap(({ declarations }) => declarations)
    .filter(({ tagName }) => tagName)
    .map((element) => ({
      ...element,
      attributes: element.attributes.map((each) => attributeOf(each, element.tagName)),
    }));

const named = (values) => values?.map((name) => ({ name }));
const markdown = (value) => ({ kind: 'markdown', value });

/** VS Code's HTML custom data. Its value set `v` is for an attribute that takes no value. */
function customData(elements) {
  const attribute = ({ name, description, values, isFlag }) => ({
    name,
    description: markdown(description),
    values: named(values),
    valueSet: isFlag ? 'v' : undefined,
  });
  return {
    version: 1.1,
    tags: elements.map(({ tagName, description, attributes }) => ({
      name: tagName,
      description: markdown(description),
      attributes: attributes.map(attribute),
    })),
    globalAttributes: GLOBAL_ATTRIBUTES.map(attribute),
  };
}

/** JetBrains' web-types. A format is more than its samples, so only other lists are closed. */
function webTypes(elements) {
  const { name, version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const described = (items = []) => items.map(({ name, description }) => ({ name, description }));
  function attribute({ name, description, values, isFlag }) {
    const isClosed = values && !name.endsWith('format');
    const value = isFlag
      ? { kind: 'no-value' }
      : { kind: 'plain', type: isClosed ? 'enum' : 'string' };
    return { name, description, value, values: isClosed ? named(values) : undefined };
  }
  const element = ({ tagName, description, attributes, slots, events, cssProperties }) => ({
    name: tagName,
    description,
    attributes: attributes.map(attribute),
    slots: described(slots?.filter((slot) => slot.name)),
    js: { events: described(events) },
    css: { properties: described(cssProperties) },
  });
  return {
    name,
    version,
    'js-types-syntax': 'typescript',
    'description-markup': 'markdown',
    contributions: {
      html: { elements: elements.map(element), attributes: GLOBAL_ATTRIBUTES.map(attribute) },
    },
  };
}

/** Both files, as `[path, text]` pairs, from the text of custom-elements.json. */
export function editorData(manifest) {
  const elements = elementsOf(JSON.parse(manifest));
  return [
    ['dist/html-custom-data.json', JSON.stringify(customData(elements))],
    ['dist/web-types.json', JSON.stringify(webTypes(elements))],
  ];
}
