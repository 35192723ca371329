import { expect } from 'chai';
import { observable, persist, toRaw } from '../../src/index.js';
import { stateOf } from '../../src/models/observed.js';
import { mount, mountForm, tick, type, unique } from '../support/dom.js';

const range = (length, make) => Array.from({ length }, (_, n) => make(n));

async function mutations(root, action) {
  const records = [];
  const observer = new MutationObserver((more) => records.push(...more));
  observer.observe(root, { subtree: true, childList: true, characterData: true, attributes: true });
  action();
  await tick();
  observer.disconnect();
  return records;
}

async function storageWrites(action) {
  const { setItem } = Storage.prototype;
  const writes = [];
  Storage.prototype.setItem = function (key, text) {
    writes.push(text);
    setItem.call(this, key, text);
  };
  try {
    await action();
  } finally {
    Storage.prototype.setItem = setItem;
  }
  return writes;
}

/** How many keys are watched, and how many change listeners there are, in all of a model. */
function subscriptions(value) {
  if (typeof value !== 'object' || !value) return 0;
  const state = stateOf(value);
  const own = (state?.watchedKeys().length ?? 0) + (state?.relay?.listeners?.size ?? 0);
  return Object.values(toRaw(value)).reduce((sum, each) => sum + subscriptions(each), own);
}

describe('the work that is done', () => {
  it('is one DOM write for many writes to one of 1,000 labels', async () => {
    const model = observable(Object.fromEntries(range(1000, (n) => [`k${n}`, { name: 'a' }])));
    const labels = range(1000, (n) => `<bound-label path="k${n}.name"></bound-label>`);
    const { box } = await mount(`<bound-scope>${labels.join('')}</bound-scope>`, { model });
    const records = await mutations(box, () => range(50, (n) => (model.k17.name = `b${n}`)));
    expect(records.map(({ target }) => target.data)).to.deep.equal(['b49']);
  });

  it('is two moved rows for a swap, and one removed row for a removal', async () => {
    const rows = observable(range(200, (id) => ({ id })));
    const { box } = await mount(
      '<bound-list><template> <p><bound-label path="id"></bound-label></p> </template></bound-list>',
      { model: rows },
    );
    const swap = await mutations(box, () => ([rows[1], rows[198]] = [rows[198], rows[1]]));
    expect(
      swap.flatMap(({ addedNodes }) => [...addedNodes]).map((row) => row.textContent),
    ).to.have.members(['1', '198']);
    expect(await mutations(box, () => rows.splice(5, 1))).to.have.length(1);
  });

  it('is one small store write for a keystroke, and no write to any other field', async () => {
    const fields = range(100, (n) => `<input name="a.f${n}" required>`).join('');
    const { native, $ } = await mountForm(fields, { store: `local:${unique()}` });
    const touched = [];
    new MutationObserver((records) => touched.push(...records)).observe(native, {
      subtree: true,
      attributes: true,
      childList: true,
    });
    expect([await storageWrites(() => type($('input'), 'xy')), touched]).to.deep.equal([
      ['"x"', '"xy"'],
      [],
    ]);
  });

  it('is two store writes for a swap in a stored list of 200', async () => {
    const model = observable({});
    const link = persist(model, `local:${unique()}`);
    model.rows = range(200, (id) => ({ id }));
    await link.flush();
    const writes = await storageWrites(() => {
      [model.rows[1], model.rows[198]] = [model.rows[198], model.rows[1]];
      return link.flush();
    });
    link.stop();
    // The empty one tells other tabs that a batch has begun.
    expect(writes.filter(Boolean)).to.have.length(2);
  });

  it('leaves no subscription behind when elements are removed', async () => {
    const model = observable({ a: 'x', rows: [{ n: 1 }], options: ['x'], made: {} });
    const { first, $ } = await mount(
      `<bound-scope><bound-form id="f" store="session:${unique()}"><form>
      <input name="a"><bound-text-field name="a"></bound-text-field><bound-select name="a"></bound-select>
      <bound-list path="rows" key="n"><template><bound-number-field name="n"></bound-number-field><b data-bound-attr="title: n"></b></template></bound-list>
      <bound-schema-fields path="made" schema='{"properties":{"b":{"type":"string"}}}'></bound-schema-fields></form></bound-form>
      <bound-show path="a"><bound-label path="a"></bound-label></bound-show><bound-inspector></bound-inspector>
      <bound-status-bar path="a" for="f"></bound-status-bar></bound-scope>`,
      { model },
    );
    $('bound-select').options = model.options;
    $('bound-text-field').validator = (value, data) => data.rows.length > 9 && value;
    await tick();
    expect(subscriptions(model)).to.be.above(5);
    first.remove();
    await tick();
    expect(subscriptions(model)).to.equal(0);
  });
});
