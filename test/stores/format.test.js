import { expect } from 'chai';
import { openDB } from 'idb';
import { observable, persist, snapshot } from '../../src/index.js';
import { takeLog } from '../support/dom.js';

// The fixture is what users have stored. It never changes; a new format gets a new one.
const fixture = await (await fetch('/test/fixtures/format-1.json')).json();

const defaults = () => ({ rows: [{ n: 'a' }, { n: 'b' }, { n: 'c' }], untouched: 'default' });

const expected = {
  rows: [{ n: 'c' }, { n: 'edited' }, { n: 'added' }],
  untouched: 'default',
  name: 'Ada',
  address: { city: 'London', 'flat.no': 7 },
  tags: ['x', 'y'],
  empty: {},
  none: null,
  unset: undefined,
  big: 2n ** 70n,
  odd: NaN,
  born: new Date('1815-12-10'),
  prices: new Map([
    ['tea', 2],
    ['cake', 3],
  ]),
  keyed: new Map([[1, { a: true }]]),
  seen: new Set(['p']),
};

async function open(store, version = 3) {
  const model = observable(defaults());
  const link = persist(model, store, { version });
  await link.ready;
  link.stop();
  return { data: snapshot(model), link };
}

describe('stored format 1', () => {
  beforeEach(() => localStorage.clear());

  it('opens whole from localStorage', async () => {
    for (const [key, text] of Object.entries(fixture.entries)) localStorage.setItem(key, text);
    const { data, link } = await open('local:fixture');
    expect([data, [...data.prices.keys()], link.state]).to.deep.equal([
      expected,
      ['tea', 'cake'],
      'saved',
    ]);
  });

  it('opens whole from IndexedDB, with what its journal holds', async () => {
    const database = await openDB('bound-elements', undefined, {
      upgrade: (made) => made.createObjectStore('entries'),
    });
    const { store, done } = database.transaction('entries', 'readwrite');
    await Promise.all([
      ...Object.entries(fixture.entries).map(([key, text]) =>
        store.put({ text, time: fixture.time }, key),
      ),
      done,
    ]);
    database.close();
    for (const [key, text] of Object.entries(fixture.journal)) localStorage.setItem(key, text);
    const journaled = { ...expected, name: 'Journaled' };
    delete journaled.none;
    expect((await open('indexeddb:fixture')).data).to.deep.equal(journaled);
    expect(localStorage.length).to.equal(0);
  });

  it('finishes a migration that was interrupted, in a dictionary', async () => {
    const map = new Map(Object.entries(fixture.interruptedMigration));
    expect((await open(map)).data).to.deep.equal({ ...defaults(), first: 'Ada', last: 'Lovelace' });
    expect(Object.fromEntries(map)).to.deep.equal({ first: 'Ada', last: 'Lovelace', $version: 3 });
  });

  it('leaves data in a later format untouched', async () => {
    localStorage.setItem('bound:"later":2:anything', 'whole');
    const model = observable({ a: 0 });
    const link = persist(model, 'local:later');
    model.a = 1;
    expect((await link.flush().catch((error) => error)).message).to.match(/newer bound-elements/);
    link.stop();
    expect([{ ...localStorage }, takeLog().length]).to.deep.equal([
      { 'bound:"later":2:anything': 'whole' },
      1,
    ]);
  });

  it('sets aside an entry that leads to a prototype, and repairs a row that lost its position', async () => {
    const entries = {
      '["__proto__","polluted"]': '1',
      '["list"]': '[]',
      '["list",["r"]]': '{',
      '["list",["r"],"n"]': '1',
      '["list",["r"]]@': 'oops',
    };
    for (const [key, text] of Object.entries(entries))
      localStorage.setItem(`bound:"spoilt":1:${key}`, text);
    const { data, link } = await open('local:spoilt', 0);
    expect([data.list, {}.polluted, link.state, takeLog().length]).to.deep.equal([
      [{ n: 1 }],
      undefined,
      'error',
      3,
    ]);
    expect(Object.keys(localStorage).filter((key) => key.includes(':corrupt:'))).to.have.length(3);
  });
});

describe('a migration', () => {
  it('keeps the data whole at whichever write it is interrupted', async () => {
    const migrate = ({ full, gone }) => ({ parts: full.split(' '), kept: gone });
    for (let allowed = 0, finished = false; !finished; allowed++) {
      const map = new Map([
        ['full', 'Ada Lovelace'],
        ['gone', 1],
      ]);
      let writes = 0;
      const dying =
        (name) =>
        (...args) =>
          writes++ < allowed ? map[name](...args) : Promise.reject(new Error('Power cut'));
      const store = {
        get: (key) => map.get(key),
        keys: () => map.keys(),
        set: dying('set'),
        delete: dying('delete'),
      };
      const first = persist({}, store, { version: 1, migrate });
      await first.ready;
      finished = first.state === 'saved';
      await persist({}, map, { version: 1, migrate }).ready;
      expect(Object.fromEntries(map)).to.deep.equal({
        parts: ['Ada', 'Lovelace'],
        kept: 1,
        $version: 1,
      });
    }
    expect(takeLog().length).to.be.above(5);
  });
});
