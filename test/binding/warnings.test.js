import { expect } from 'chai';
import { observable } from '../../src/index.js';
import { mountForm, mountScope, takeWarnings, tick } from '../support/dom.js';

const KINDS = [
  (path) => `<b data-bound-text="${path}"></b>`,
  (path) => `<b data-bound-attr="disabled: !${path}"></b>`,
  (path) => `<b data-bound-attr="class.on: $root.name is ${path}"></b>`,
  (path) => `<b data-bound-attr="class.on: $root.name is $root.${path}"></b>`,
  (path) => `<b data-bound-on="click: ${path}.run"></b>`,
  (path) => `<b data-bound-each="${path}"></b>`,
  (path) => `<bound-label path="${path}"></bound-label>`,
  (path) => `<bound-show path="${path}"></bound-show>`,
  (path) => `<bound-list path="${path}"><template></template></bound-list>`,
  (path) => `<bound-scope path="${path}"><b data-bound-text="inner"></b></bound-scope>`,
  (path) => `<bound-status-bar path="${path}"></bound-status-bar>`,
];
const everyKind = (start) => KINDS.map((kind, at) => kind(`${start}typo${at}`)).join('');
const typosIn = (log) => log.map((message) => Number(/typo(\d+)/.exec(message)?.[1]));
const ALL = [...KINDS.keys()];

describe('a path that the model lacks', function () {
  this.timeout(20_000);

  it('gets one warning from every kind of binding', async () => {
    await mountScope(everyKind(''), { name: 'a' });
    expect(typosIn(await takeWarnings())).to.have.members(ALL);
  });

  it('gets one for all the rows of a list', async () => {
    await mountScope(`<div data-bound-each="rows">${everyKind('')}</div>`, {
      name: 'a',
      rows: [{}, {}, {}],
    });
    expect(typosIn(await takeWarnings())).to.have.members(ALL);
  });

  it('gets one for each mistake of one element', async () => {
    await mountScope(
      '<b data-bound-on="click: typo0" data-bound-text="typo1" data-bound-attr="id: typo2; title: typo3"></b>',
      {},
    );
    expect(typosIn(await takeWarnings())).to.have.members([0, 1, 2, 3]);
  });

  it('gets none under null, until there is an object', async () => {
    const { model } = await mountScope(everyKind('pet.'), { name: 'a', pet: null });
    expect(await takeWarnings()).to.eql([]);
    model.pet = {};
    await tick();
    // A method is looked for again when its event comes.
    expect(typosIn(await takeWarnings())).to.have.members(ALL.filter((at) => at !== 4));
  });

  it('gets none in hidden content, until that shows', async () => {
    const { model } = await mountScope(`<bound-show path="open">${everyKind('')}</bound-show>`, {
      name: 'a',
      open: false,
    });
    expect(await takeWarnings()).to.eql([]);
    model.open = true;
    await tick();
    expect(typosIn(await takeWarnings())).to.have.members(ALL);
  });

  it('is not what a form declares, a row that has yet to come, or an error that is not there', async () => {
    await mountForm(
      `<input type="radio" name="pay" value="card"><bound-show path="pay" equals="card"></bound-show>
      <bound-select name="size" label="Size"></bound-select><b data-bound-attr="title: size"></b>
      <bound-scope path="address"><input name="city"></bound-scope>
      <bound-list path="lines"><template></template></bound-list><i data-bound-each="more"></i>
      <b data-bound-text="rows[0].name" data-bound-attr="class.bad: $form.errors.pay"></b>
      <b data-bound-text="$form.typo0"></b><b data-bound-text="rows.typo1"></b>`,
      { model: observable({ rows: [] }) },
    );
    expect(await takeWarnings()).to.eql([
      '<b>: The model has no "$form.typo0" of data-bound-text. Check the path.',
      '<b>: The model has no "rows.typo1" of data-bound-text. Check the path.',
    ]);
  });
});
