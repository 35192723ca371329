import { expect } from 'chai';
import { observable } from '../../src/index.js';
import { stateOf } from '../../src/models/observed.js';
import { click, mountForm, mountScope, takeLog, takeWarnings, tick, type } from '../support/dom.js';

const texts = (elements) => elements.map((element) => element.textContent).join('');
const node = (name, ...children) => ({ name, children, open: true });
const chain = (length) => (length > 1 ? node('x', chain(length - 1)) : node('x'));
const NAME = '<b data-bound-text="name"></b>';
const CARD = `<template id="card">${NAME}</template>`;

/** Each uses the template "node" for the items of `children`. */
const USES = {
  'a list': '<bound-list path="children" template="node"></bound-list>',
  'a scope in data-bound-each':
    '<ul><li data-bound-each="children"><bound-scope template="node"></bound-scope></li></ul>',
  'a show in a list':
    '<bound-list path="children"><template><bound-show path="open" template="node"></bound-show></template></bound-list>',
};

describe('template="id"', () => {
  it('binds one template wherever it is used, after the content that is there', async () => {
    const { $$, first } = await mountScope(
      `<bound-scope path="a" template="card"><b>1</b></bound-scope>
      <bound-list path="rows" template="card"><b>2</b></bound-list>
      <bound-show path="name" template="card"><b>3</b></bound-show>${CARD}`,
      { name: 'top', a: { name: 'a' }, rows: [{ name: 'x' }, { name: 'y' }] },
    );
    expect(texts($$('b'))).to.equal('1a2xy3top');
    const copy = await mountScope(first.innerHTML, { name: '', a: { name: 'A' }, rows: [] });
    copy.model.name = 'T';
    await tick();
    expect(texts(copy.$$('b')), 'a copy of the page').to.equal('1A23T');
  });

  it('has a show build it only while it shows, and keeps what was typed there', async () => {
    const model = observable({ open: false, note: '', name: 'a' });
    const { $ } = await mountForm(
      `<bound-show path="open" template="more"></bound-show>
      <template id="more"><input name="note" autofocus>${NAME}</template>`,
      { model },
    );
    const toggle = () => ((model.open = !model.open), tick());
    expect($('input')).to.equal(null);
    await toggle();
    expect(document.activeElement).to.equal($('input'));
    await type($('input'), 'Hi');
    await toggle();
    expect([$('input'), model.note]).to.eql([null, 'Hi']);
    expect(stateOf(model).watchedKeys()).not.to.include('name');
    await toggle();
    expect($('input').value).to.equal('Hi');
  });

  it('binds the native controls of a form that has a scope inside it', async () => {
    const { $, model } = await mountScope(
      `<bound-scope template="editor"></bound-scope><template id="editor">
        <bound-form path="user"><bound-scope path="address"><input name="city"></bound-scope></bound-form>
      </template>`,
      { user: { address: { city: '' } } },
    );
    await type($('input'), 'Oslo');
    expect(model.user.address.city).to.equal('Oslo');
  });

  it('follows a template that comes later, another id, and an id from outside a shadow root', async () => {
    const { $, $$, box, first } = await mountScope(
      '<bound-scope template="card"></bound-scope><bound-list path="rows" template="card"></bound-list>',
      { name: 'a', rows: [{ name: 'b' }] },
    );
    box.insertAdjacentHTML('beforeend', `${CARD}<template id="twice">${NAME}${NAME}</template>`);
    await tick();
    expect(texts($$('b'))).to.equal('ab');
    for (const each of $$('[template]')) each.template = 'twice';
    await tick();
    expect(texts($$('b'))).to.equal('aabb');
    $('bound-scope bound-scope').removeAttribute('template');
    const shadow = first.appendChild(document.createElement('p')).attachShadow({ mode: 'open' });
    shadow.innerHTML = '<bound-scope template="card"></bound-scope>';
    await tick();
    expect([texts($$('b')), shadow.textContent]).to.eql(['bb', 'a']);
  });

  it('says once that a template is missing, and takes none from data-bound-ignore', async () => {
    const { $$ } = await mountScope(
      `<bound-list path="rows"><template><bound-scope template="crad"></bound-scope></template></bound-list>
      <bound-show path="name" template="card"></bound-show><div data-bound-ignore>${CARD}</div>
      <bound-list path="rows" template="shape"></bound-list><svg><template id="shape"></template></svg>
      <div data-bound-ignore><bound-scope template="own"></bound-scope></div>
      <template id="own"><b>no</b></template>${NAME}`,
      { name: 'a', rows: [{}, {}] },
    );
    expect(texts($$('b'))).to.equal('a');
    expect(await takeWarnings()).to.have.members([
      '<bound-scope>: No <template> has the id "crad". Add one, outside any <svg>.',
      '<bound-show path="name">: No <template> has the id "card". Add one, outside any <svg>.',
      '<bound-list path="rows">: No <template> has the id "shape". Add one, outside any <svg>.',
    ]);
  }).timeout(10_000);

  it('stops a scope that uses itself without end', async () => {
    const use = '<bound-scope template="loop"></bound-scope>';
    const { $$ } = await mountScope(`<template id="loop"><i></i>${use}${use}</template>${use}`, {});
    expect($$('i')).to.have.length(100);
    expect(takeLog()).to.have.length(1);
  });

  for (const [kind, use] of Object.entries(USES)) {
    describe(`a tree by ${kind}`, () => {
      const tree = (...children) =>
        mountScope(
          `<template id="node"><div><b data-bound-text="name" data-bound-on="click: $root.pick"
            data-bound-attr="class.on: $item is $root.picked"></b>${use}</div></template>${use}`,
          {
            children,
            picked: null,
            pick(item) {
              this.picked = item;
            },
          },
        );

      it('follows changes at any depth', async () => {
        const { $$, model } = await tree(node('a', node('b', node('c'))), node('d'));
        expect(texts($$('b'))).to.equal('abcd');
        await click($$('b')[2]);
        expect(texts($$('.on'))).to.equal('c');
        const [a, d] = model.children;
        d.children.push(a.children.pop(), node('e'));
        await tick();
        expect([texts($$('b')), texts($$('.on'))]).to.eql(['adbce', 'c']);
        model.children = [];
        await tick();
        for (const each of [a, d, d.children[0]]) expect(stateOf(each).watchedKeys()).to.eql([]);
      });

      it('has 100 levels, and gives one error for more, beside which the rest shows', async () => {
        const full = await tree(chain(100));
        expect([full.$$('b').length, takeLog()]).to.eql([100, []]);
        full.box.remove();
        const { $$ } = await tree(chain(150), node('y', node('z')));
        expect(texts($$('b'))).to.equal(`${'x'.repeat(100)}yz`);
        const log = takeLog();
        expect(log).to.have.length(1);
        expect(log[0]).to.match(/^<bound-.*"node" uses itself more than 100 levels deep\. End it/);
      }).timeout(20_000);

      it('ends for data that leads back to itself in several ways', async () => {
        const friends = [...'abcd'].map((name) => node(name));
        for (const each of friends) each.children = friends.filter((other) => other !== each);
        const { $$ } = await tree(friends[0]);
        expect($$('b').length).to.be.within(100, 2000);
        expect(takeLog()).to.have.length(1);
      }).timeout(20_000);
    });
  }
});
