import { expect } from 'chai';
import { observable, snapshot } from '../../../src/index.js';
import { click, control, mount, retype, takeLog, tick, type } from '../../support/dom.js';
import { choose, generate, object, text } from './generate.js';

const UNCHECKED = 'This could not be checked. Try again.';
const number = { type: 'number' };
const json = (value) => `<script type="application/json">${JSON.stringify(value)}</script>`;

describe('a required choice among arrays or objects', () => {
  for (const [kind, values] of Object.entries({
    array: [
      [640, 480],
      [800, 600],
    ],
    object: [{ w: 1 }, { w: 2 }],
  })) {
    it(`stops the submit until it is made: ${kind}`, async () => {
      const size = { type: kind, enum: values };
      const { labels, field, send } = await generate(
        object({ name: text, size }, { required: ['size'] }),
      );
      expect(labels()).to.deep.equal(['Name', 'Size']);
      expect(send()).to.deep.equal({ refused: { size: 'This is required.' } });
      await choose(field('Size'), control(field('Size')).options[2].text);
      expect(send()).to.deep.equal({ size: values[1] });
    });

    it(`is made already if it is a constant: ${kind}`, async () => {
      const { send } = await generate(
        object({ size: { const: values[0] } }, { required: ['size'] }),
      );
      expect(send()).to.deep.equal({ size: values[0] });
    });
  }
});

describe('whatever throws in a generated form stops its submit', () => {
  for (const schema of [[text], { name: 'Ada' }]) {
    it(`a schema that is none: ${JSON.stringify(schema)}`, async () => {
      const { send, notes } = await generate(schema);
      expect([send(), notes().length]).to.deep.equal([{ refused: { '': UNCHECKED } }, 1]);
      expect(takeLog()).to.have.length(1);
    });
  }

  it('a value that is no JSON, until it is mended', async () => {
    const { send, form, labels } = await generate(object({ name: text, any: {} }), {
      model: { any: [1n] },
    });
    expect(Object.values(send().refused)).to.include(UNCHECKED);
    expect(labels()).to.include('Name');
    expect(takeLog().join()).to.contain('BigInt');
    form.data.any = [1];
    await tick();
    expect([send(), labels()]).to.deep.equal([{ any: [1] }, ['Name', 'Any']]);
  });

  it('a model that refuses a required value', async () => {
    const model = Object.preventExtensions({ name: 'Ada' });
    const { send } = await generate(object({ on: { type: 'boolean' } }, { required: ['on'] }), {
      model,
    });
    expect(send()).to.have.keys('refused');
    expect(takeLog()).to.not.deep.equal([]);
  });
});

describe('a new row of a union', () => {
  const shape = (title, key) => object({ [key]: number }, { title, required: [key] });
  const branches = [shape('Circle', 'radius'), shape('Square', 'side'), { ...text, title: 'Note' }];

  for (const keyword of ['oneOf', 'anyOf']) {
    it(`shows no error, and takes the shape that is chosen: ${keyword}`, async () => {
      const { button, field, labels, live, send } = await generate(
        object({ shapes: { type: 'array', items: { [keyword]: branches } } }),
      );
      const errors = () => live(':state(user-invalid),[data-bound-error]:not(:empty)');
      await click(button('Add Shapes')[0] ?? live('button').at(-1));
      expect(errors()).to.deep.equal([]);
      const chooser = field('Type');
      for (const [title, label] of [
        ['Square', 'Side'],
        ['Note', 'Value'],
        ['Circle', 'Radius'],
        ['Square', 'Side'],
      ]) {
        await choose(chooser, title);
        expect([labels(), errors()]).to.deep.equal([['Type', label], []]);
      }
      await type(field('Side'), '3');
      expect(send()).to.deep.equal({ shapes: [{ side: 3 }] });
    });
  }
});

describe('a generated text field', () => {
  it('counts an emoji as one character', async () => {
    const { field, send } = await generate(object({ it: { ...text, maxLength: 2 } }));
    await type(field('It'), 'a');
    document.execCommand('insertText', false, '🙂');
    expect(send()).to.deep.equal({ it: 'a🙂' });
    await retype(field('It'), 'abc');
    expect(send().refused.it).to.contain('2');
  });
});

describe('a schema with no type', () => {
  for (const [rules, value] of [
    [{ minLength: 2 }, 7],
    [{ minimum: 2 }, 'seven'],
    [{ properties: { a: text } }, [1]],
    [{ items: text }, true],
    [{ format: 'date' }, { a: 1 }],
  ]) {
    it(`shows and sends ${JSON.stringify(value)} for ${JSON.stringify(rules)}`, async () => {
      const { field, send } = await generate(object({ it: rules }), { model: { it: value } });
      expect(JSON.parse(control(field('It')).value)).to.deep.equal(value);
      expect(send()).to.deep.equal({ it: value });
    });
  }

  it('takes any value under a name that no pattern matches', async () => {
    const patternProperties = { '^n_': { type: 'boolean' }, '^s_': text };
    const { send } = await generate(object({ it: { type: 'object', patternProperties } }), {
      model: { it: { other: 3 } },
    });
    expect(send()).to.deep.equal({ it: { other: 3 } });
  });
});

describe('a schema for a list, with no path', () => {
  const list = { type: 'array', minItems: 1, items: { ...text, title: 'tag' } };

  it('edits a model that is a list', async () => {
    const { button, field, send } = await generate(list, { model: observable(['a']) });
    await click(button('Add tag')[0]);
    await type(field('Tag 2'), 'b');
    expect(send()).to.deep.equal(['a', 'b']);
  });

  it('gives a list to a form that has no model, and checks it', async () => {
    const { button, field, send } = await generate(list);
    expect(send()).to.deep.equal({ refused: { '': 'Add at least 1.' } });
    await click(button('Add tag')[0]);
    await type(field('Tag 1'), 'a');
    expect(send()).to.deep.equal(['a']);
  });

  it('is never said to be saved, since a store needs an object', async () => {
    const { form } = await generate(list, { store: new Map() });
    expect(form.saveState).to.equal('error');
    expect(takeLog().join()).to.contain('Put the list in one');
  });

  it('starts from the list in the form’s JSON', async () => {
    const { first: form, $$ } = await mount(
      `<bound-form>${json(['a', 'b'])}<form><bound-schema-fields>${json(list)}</bound-schema-fields></form></bound-form>`,
    );
    await tick();
    expect(snapshot(form.data)).to.deep.equal(['a', 'b']);
    expect($$('bound-text-field').map(({ value }) => value)).to.deep.equal(['a', 'b']);
  });
});
