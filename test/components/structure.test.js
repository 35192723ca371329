import { expect } from 'chai';
import { z } from 'zod';
import { observable } from '../../src/index.js';
import { click, eventually, mount, mountForm, takeLog, tick, type } from '../support/dom.js';

describe('bound-show', () => {
  it('follows a value, equals and not', async () => {
    const model = observable({ n: 0, list: [] });
    const conditions = [
      'path="n"',
      'path="n" not',
      'path="n" equals="2"',
      'path="list"',
      'path="list" equals="a"',
    ];
    const { $$ } = await mount(
      `<bound-scope>${conditions.map((each) => `<bound-show ${each}><p>x</p></bound-show>`).join('')}</bound-scope>`,
      { model },
    );
    const shown = () =>
      $$('p')
        .map((each) => +each.checkVisibility())
        .join('');
    expect(shown()).to.equal('01000');
    model.n = 2;
    model.list.push('a');
    await tick();
    expect(shown()).to.equal('10111');
  });

  it('keeps the drafts of hidden fields, but neither validates nor submits them', async () => {
    const schema = z.object({
      gift: z.boolean(),
      to: z.object({ a: z.string().min(9), b: z.string() }).optional(),
    });
    const { form, native, $, submits } = await mountForm(
      `<input type="checkbox" name="gift" checked><bound-show path="gift">
      <input name="to.a" pattern="no"><bound-show path="gift"><bound-text-field name="to.b" required></bound-text-field></bound-show></bound-show>`,
      { schema },
    );
    await type($('[name="to.a"]'), 'draft');
    expect(Object.keys(form.errors)).to.have.members(['to.a', 'to.b']);
    await click($('[name=gift]'));
    native.requestSubmit();
    expect([submits, [...new FormData(native)], native.checkValidity()]).to.deep.equal([
      [{ gift: false }],
      [],
      true,
    ]);
    await click($('[name=gift]'));
    expect([
      new FormData(native).get('to.a'),
      form.data.to.a,
      Object.keys(form.errors).length,
    ]).to.deep.equal(['draft', 'draft', 2]);
  });
});

describe('data-bound-attr', () => {
  it('binds attributes and classes, also of elements that come later', async () => {
    const model = observable({ url: '/a', done: false, count: 0, 'a;b': 'x' });
    const { first, $ } = await mount('<bound-scope></bound-scope>', { model });
    first.innerHTML = `<a class="own" data-bound-attr='href: url; class.isDone: done; aria-expanded: !done; title: ["a;b"]; hidden: count'></a>`;
    await tick();
    const state = () =>
      ['href', 'class', 'aria-expanded', 'title', 'hidden'].map((name) =>
        $('a').getAttribute(name),
      );
    expect(state()).to.deep.equal(['/a', 'own', 'true', 'x', null]);
    Object.assign(model, { url: null, done: true, count: 1 });
    await tick();
    expect(state()).to.deep.equal([null, 'own isDone', 'false', 'x', '']);
  });

  const refused = {
    '<b data-bound-attr="onclick: it">': 'x()',
    '<b data-bound-attr="ONCLICK: it">': 'x()',
    '<iframe data-bound-attr="srcdoc: it">': '<b>',
    '<iframe data-bound-attr="src: it">': 'about:blank',
    '<script data-bound-attr="src: it"></script>': 'data:,',
    '<a data-bound-attr="href: it">': ' Java\tScript:x()',
    '<button type="submit" data-bound-attr="formaction: it">': 'javascript:x()',
    '<a id="data" data-bound-attr="href: it">': 'data:text/html,<b>',
  };
  for (const [markup, it_] of Object.entries(refused)) {
    it(`refuses ${markup}`, async () => {
      const { $ } = await mount(`<bound-scope>${markup}</bound-scope>`, { model: { it: it_ } });
      expect(
        $('[data-bound-attr]')
          .getAttributeNames()
          .filter((name) => !/^(id|type|data-bound-attr)$/.test(name)),
      ).to.deep.equal([]);
      expect(takeLog().join('\n')).to.match(/^<[^\n]*refused[^\n]*$/);
    });
  }

  it('takes paths only, and the other clauses still work', async () => {
    const { $ } = await mount(
      '<bound-scope><b data-bound-attr="id: n + 1; title: n"></b></bound-scope>',
      { model: { n: 1 } },
    );
    expect([$('b').id, $('b').title]).to.deep.equal(['', '1']);
    expect(takeLog().join()).to.match(/position 1 in the path "n \+ 1"/);
  });
});

describe('bound-inspector', () => {
  const text = (inspector) => inspector.shadowRoot.textContent.replace(/\s+/g, ' ');

  it('shows a model live, as text, and marks a cycle', async () => {
    const model = observable({ pet: { name: '<b>' }, tags: new Set([1]) });
    model.pet.owner = model;
    const { first } = await mount('<bound-inspector></bound-inspector>', { model });
    model.tags.add(2);
    await tick();
    expect(text(first))
      .to.include('name: "<b>"')
      .and.include('owner: ↻ same as $root')
      .and.include('tags: Set{2}');
  });

  it('opens and closes, and pages through a long list', async () => {
    const model = { list: Array.from({ length: 150 }, (_, n) => n) };
    const { first } = await mount('<bound-inspector depth="0"></bound-inspector>', { model });
    const $ = (selector) => first.shadowRoot.querySelector(selector);
    expect(text(first).trim()).to.equal('list: [150]');
    await click($('summary'));
    await eventually(() => expect(text(first)).to.include('99: 99 Show 50 more'));
    await click($('button'));
    expect(text(first)).to.include('149: 149');
  });
});
