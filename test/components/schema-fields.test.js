import { expect } from 'chai';
import { observable, snapshot } from '../../src/index.js';
import { click, mount, mountForm, press, retype, takeLog, tick, type } from '../support/dom.js';

async function generate(schema, properties) {
  const page = await mountForm(
    `<bound-schema-fields><script type="application/json">${JSON.stringify(schema)}</script></bound-schema-fields>`,
    properties,
  );
  const live = (selector) => page.$$(selector).filter((each) => !each.closest('template'));
  return {
    ...page,
    live,
    button: (text) => live('button').filter((each) => each.textContent === text),
  };
}

const object = (properties, rest) => ({ type: 'object', properties, ...rest });

describe('bound-schema-fields', () => {
  it('makes a field for each type and format, with defaults and constraints', async () => {
    const { form, live, native, submits } = await generate(
      object(
        {
          firstName: { type: 'string', minLength: 2 },
          email: { type: 'string', format: 'email', title: 'E-mail', description: 'Optional' },
          born: { type: ['string', 'null'], format: 'date' },
          age: { type: 'integer', exclusiveMinimum: 0, default: 30 },
          plan: { enum: [1, 2], default: 2 },
          size: {
            oneOf: [
              { const: 's', title: 'Small' },
              { const: 'l', title: 'Large' },
            ],
          },
          roles: { type: 'array', uniqueItems: true, items: { enum: ['a', 'b'] } },
          address: { $ref: '#/$defs/address' },
        },
        {
          required: ['firstName'],
          $defs: { address: object({ home: { type: 'boolean', default: true } }) },
        },
      ),
    );
    expect(
      live('[name]').map((field) => `${field.localName.slice(6)} ${field.label}`),
    ).to.deep.equal([
      'text-field First name',
      'text-field E-mail',
      'date-field Born',
      'number-field Age',
      'select Plan',
      'select Size',
      'select Roles',
      'checkbox Home',
    ]);
    await retype(live('[name=age]')[0], '0');
    await type(live('[name=email]')[0], 'x');
    expect(Object.keys(form.errors)).to.have.members(['firstName', 'age', 'email']);
    await retype(live('[name=age]')[0], '1');
    await retype(live('[name=email]')[0], '');
    await type(live('[name=firstName]')[0], 'Al');
    native.requestSubmit();
    // What is optional and empty is left out, so the data satisfies the schema.
    expect(submits).to.deep.equal([{ firstName: 'Al', age: 1, plan: 2, address: { home: true } }]);
  });

  it('checks a pattern, requires nothing of an empty optional object, and passes readOnly down', async () => {
    const text = { type: 'string' };
    const { form, live } = await generate(
      object({
        slug: { ...text, pattern: '^[a-z0-9_-]+$' },
        billing: object({ street: text, zip: text }, { required: ['street'] }),
        fixed: object({ id: text }, { readOnly: true }),
      }),
    );
    expect([form.errors, live('[name="fixed.id"]')[0].readonly]).to.deep.equal([{}, true]);
    await type(live('[name=slug]')[0], 'NOT OK');
    await type(live('[name="billing.zip"]')[0], '1');
    expect(Object.keys(form.errors)).to.have.members(['slug', 'billing.street']);
    await retype(live('[name=slug]')[0], 'a-b');
    await retype(live('[name="billing.zip"]')[0], '');
    expect([form.errors, snapshot(form.data)]).to.deep.equal([{}, { slug: 'a-b' }]);
  });

  it('edits arrays of primitives and of recursive objects, and stores them', async () => {
    const schema = object({
      name: { type: 'string', default: 'n' },
      tags: { type: 'array', items: { type: 'string' } },
      children: { type: 'array', items: { $ref: '#' } },
    });
    const store = new Map();
    const { form, button } = await generate(schema, { store });
    await click(button('Add Children')[0]);
    await click(button('Add Children')[0]);
    await click(button('Add Tags')[2]);
    await press('x');
    const data = {
      name: 'n',
      tags: [],
      children: [{ name: 'n', tags: [], children: [{ name: 'n', tags: ['x'], children: [] }] }],
    };
    expect(snapshot(form.data)).to.deep.equal(data);
    const again = await generate(schema, { store });
    expect([snapshot(again.form.data), again.form.dirty]).to.deep.equal([data, false]);
  });

  it('opens an object that contains itself one level at a time', async () => {
    const { form, button, live } = await generate(
      object({ name: { type: 'string' }, boss: { $ref: '#' } }),
    );
    await click(button('Add Boss')[0]);
    await type(live('[name=name]')[1], 'B');
    expect([snapshot(form.data), button('Add Boss').length]).to.deep.equal([
      { boss: { name: 'B' } },
      1,
    ]);
    await click(button('Remove')[0]);
    expect(snapshot(form.data)).to.deep.equal({});
  });

  it('names what it cannot render, and keeps its data', async () => {
    const store = new Map([
      ['either', [1]],
      ['far', 2],
    ]);
    const { live, native, submits } = await generate(
      object({
        either: { anyOf: [{ type: 'string' }, { type: 'array' }] },
        far: { $ref: 'other.json' },
        loop: { $ref: '#/properties/loop' },
      }),
      { store },
    );
    expect(
      live('[role=note]').map(({ textContent }) => textContent.replace(/ Its.*/, '')),
    ).to.deep.equal([
      'Either cannot be edited here (anyOf).',
      'Far cannot be edited here ($ref other.json).',
      'Loop cannot be edited here ($ref #/properties/loop).',
    ]);
    native.requestSubmit();
    expect(submits).to.deep.equal([{ either: [1], far: 2 }]);
  });

  it('works at a path of a plain model, follows a new schema, and reports a malformed one', async () => {
    const model = observable({});
    const { first, $ } = await mount('<bound-schema-fields path="user"></bound-schema-fields>', {
      model,
    });
    first.schema = object({ name: { type: 'string', default: 'A' } });
    await tick();
    await retype($('bound-text-field'), 'B');
    expect(snapshot(model)).to.deep.equal({ user: { name: 'B' } });
    first.schema = '{oops';
    await tick();
    expect(takeLog().join()).to.match(
      /<bound-schema-fields path="user">: Cannot read the JSON in its schema/,
    );
  });
});
