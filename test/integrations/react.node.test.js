import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createElement as h } from 'react';
import { renderToString } from 'react-dom/server';
import { BoundList, BoundTextField, useModel } from '../../src/integrations/react/index.js';

const markup = (element) => renderToString(element).toLowerCase();

test('a server renders a wrapper with its attributes, and without the flags that are off', () => {
  assert.equal(
    markup(
      h(BoundTextField, { id: 'a', name: 'b', minlength: 2, required: true, disabled: false }),
    ),
    '<bound-text-field id="a" name="b" minlength="2" required=""></bound-text-field>',
  );
  assert.equal(markup(h(BoundList, { newItem: '1' })), '<bound-list new-item="1"></bound-list>');
});

test('useModel reads a model on a server', () => {
  const user = { name: 'ada', pets: ['rex'] };
  const User = () => `${useModel(user).name} ${useModel(user, ({ pets }) => pets.length)}`;
  assert.equal(markup(h(User)), 'ada 1');
});

test('useModel says what is wrong with a model that is no object', () => {
  assert.throws(() => markup(h(() => useModel('user'))), /must be an object, not string/);
});
