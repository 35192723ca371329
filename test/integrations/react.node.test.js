import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createElement as h } from 'react';
import { renderToString } from 'react-dom/server';
import * as bound from '../../src/integrations/react/index.js';

const { BoundList, BoundTextField, useModel } = bound;

const markup = (element) => renderToString(element).toLowerCase();

test('a server renders a wrapper with its attributes, and without the flags that are off', () => {
  assert.equal(
    markup(
      h(BoundTextField, { id: 'a', name: 'b', minlength: 2, required: true, disabled: false }),
    ).match(/<.*?>/)[0],
    '<bound-text-field id="a" name="b" minlength="2" required="" defer-hydration="">',
  );
  assert.equal(markup(h(BoundList, { newItem: '1' })), '<bound-list new-item="1"></bound-list>');
});

/** The native controls of a field's fallback, without their styles. */
const controls = (name, props, ...children) =>
  renderToString(h(bound[name], { name: 'a', ...props }, ...children))
    .replace(/ style="[^"]*"/g, '')
    .replace(/.*?slot="fallback"/s, '')
    .match(/<(input|select)[^>]*>|<(option|textarea).*?<\/\2>/gs)
    .join('');

test('a fallback has the field’s value and constraints', () => {
  assert.equal(
    controls('BoundNumberField', { value: 1.5, min: 0 }),
    '<input value="1.5" type="number" name="a" min="0" step="any">',
  );
  assert.equal(
    controls('BoundDateField', { type: 'datetime', defaultValue: '2030-01-02T03:04' }),
    '<input value="2030-01-02T03:04" type="datetime-local" name="a">',
  );
  assert.equal(
    controls('BoundSwitch', { checked: true, value: 'yes', disabled: true }),
    '<input type="checkbox" name="a" disabled value="yes" checked>',
  );
  assert.equal(
    controls('BoundTextField', { type: 'password', value: 'made-up' }),
    '<input name="a" type="password">',
  );
});

test('the fallback of a file field is a file input', () => {
  assert.equal(
    controls('BoundFileField', { accept: '.pdf', multiple: true, value: [] }),
    '<input type="file" name="a" accept=".pdf" multiple>',
  );
});

test('a fallback has the choices of a prop or of children, and a value that is not among them', () => {
  assert.equal(
    controls('BoundSelect', { options: [1, { value: 2, label: 'Two' }], value: 2 }),
    '<select name="a"><option value="1">1</option><option value="2" selected>Two</option>',
  );
  assert.equal(
    controls('BoundCheckboxGroup', { value: ['x'], required: true }, h('option', null, 'M')),
    '<input type="checkbox" name="a" value="M"><input type="checkbox" name="a" value="x" checked>',
  );
});

test('text in a fallback stays text, wherever it stands', () => {
  const text = '"></textarea><b>&amp;';
  const props = { name: text, label: text, hint: text, placeholder: text, value: text };
  for (const name of ['BoundTextField', 'BoundTextarea', 'BoundCombobox', 'BoundRadioGroup']) {
    const html = markup(h(bound[name], { ...props, options: [text] }));
    assert.doesNotMatch(html, /<b>/);
    assert.match(html, /&#34;&#62;&#60;\/textarea&#62;&#60;b&#62;&#38;amp;/);
  }
});

test('a field that is given a fallback gets no other', () => {
  const own = h('input', { slot: 'fallback' });
  assert.equal(markup(h(BoundTextField, null, own)).match(/<input/g).length, 1);
});

test('useModel reads a model on a server', () => {
  const user = { name: 'ada', pets: ['rex'] };
  const User = () => `${useModel(user).name} ${useModel(user, ({ pets }) => pets.length)}`;
  assert.equal(markup(h(User)), 'ada 1');
});

test('useModel says what is wrong with a model that is no object', () => {
  assert.throws(() => markup(h(() => useModel('user'))), /must be an object, not string/);
});
