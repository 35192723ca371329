import { expect } from 'chai';
import { observable, onChange, persist, snapshot } from '../../src/index.js';
import { takeLog, tick } from '../support/dom.js';

/**
 * What every store must do. `open()` returns a new, empty store or dictionary; all who persist to
 * what it returned share its data.
 */
export function storeContract(name, open) {
  describe(`${name}, like every store,`, () => {
    let store, clients;

    async function client(defaults, options) {
      const model = observable(defaults);
      const link = persist(model, store, options);
      clients.push(link);
      await link.ready;
      return { model, link };
    }

    async function reopened(defaults = {}, options = {}) {
      for (const link of clients.splice(0)) {
        await link.flush().catch(() => {});
        link.stop();
      }
      return snapshot((await client(defaults, options)).model);
    }

    beforeEach(() => {
      store = open();
      clients = [];
    });
    afterEach(() => clients.forEach((link) => link.stop()));

    it('brings back every kind of value as it went in', async () => {
      const values = {
        text: 'é "😀" \ud800',
        empty: '',
        zero: -0,
        nothing: null,
        absent: undefined,
        yes: true,
        numbers: [NaN, Infinity, 1.5],
        big: 10n ** 30n,
        date: new Date(1e12),
        map: new Map([
          ['z', { a: 1 }],
          ['a', new Date(5)],
        ]),
        keyed: new Map([
          [{ id: 1 }, 2],
          [3, 4],
        ]),
        set: new Set([1, { a: [2] }]),
        nested: { list: [[], {}, [1, [2]], { 'a.b': { '': 1 } }] },
        lookalike: { $date: 'no' },
        none: {},
        nil: [],
      };
      const { model } = await client({});
      Object.assign(model, structuredClone(values));
      const loaded = await reopened();
      expect(loaded).to.deep.equal(values);
      expect([...loaded.map.keys()]).to.deep.equal(['z', 'a']);
    });

    it('lets stored values win, and keeps the defaults of what it lacks', async () => {
      const { model } = await client({ name: '', address: { city: '' } });
      model.address.city = 'Oslo';
      expect(await reopened({ name: 'New', address: { city: 'x', zip: '1' } })).to.deep.equal({
        name: 'New',
        address: { city: 'Oslo', zip: '1' },
      });
    });

    it('follows list edits, moves and removals, also of default rows', async () => {
      const defaults = () => ({ rows: [{ n: 1 }, { n: 2 }, { n: 3 }], tags: ['a', 'a', 'b'] });
      const { model } = await client(defaults());
      for (const edit of [
        () => (model.rows[1].n = 20),
        () => model.rows.reverse(),
        () => model.rows.shift(),
        () => model.rows.push({ n: 4 }),
        () => (model.rows[0].n = 21),
        () => (model.tags[1] = 'c'),
        () => model.tags.shift(),
      ]) {
        edit();
        await tick();
      }
      expect(await reopened(defaults())).to.deep.equal({
        rows: [{ n: 21 }, { n: 1 }, { n: 4 }],
        tags: ['c', 'b'],
      });
    });

    it('keeps an emptied list empty, and a deleted key deleted', async () => {
      const { model, link } = await client({ rows: [1, 2] });
      model.extra = { a: 1, b: 2 };
      await link.flush();
      model.rows.length = 0;
      delete model.extra.a;
      expect(await reopened({ rows: [1, 2] })).to.deep.equal({ rows: [], extra: { b: 2 } });
    });

    it('keeps two models on one page in step, rows by identity', async () => {
      const defaults = () => ({ name: '', rows: [{ n: 1 }, { n: 2 }] });
      const [a, b] = [await client(defaults()), await client(defaults())];
      const second = b.model.rows[1];
      const origins = new Set();
      onChange(b.model, (changes) => changes.forEach(({ origin }) => origins.add(origin)));
      a.model.name = 'Ada';
      a.model.rows.shift();
      await a.link.flush();
      expect(snapshot(b.model)).to.deep.equal({ name: 'Ada', rows: [{ n: 2 }] });
      expect(b.model.rows[0]).to.equal(second);
      expect([[...origins], b.link.state]).to.deep.equal([['remote'], 'saved']);
    });

    it('keeps class instances, and goes through their setters', async () => {
      class Pet {
        #age = 0;
        get age() {
          return this.#age;
        }
        set age(age) {
          this.#age = age;
        }
      }
      (await client({ pet: new Pet() })).model.pet.age = 3;
      await reopened();
      const pet = new Pet();
      const { model } = await client({ pet });
      expect([model.pet === pet, pet.age]).to.deep.equal([true, 3]);
    });

    it('neither stores nor restores what is excluded, and leaves it alone', async () => {
      (await client({})).model.token = 'theirs';
      await reopened();
      const { model } = await client(
        { token: 'mine', users: [] },
        { exclude: ['token', 'users[0].pin'] },
      );
      expect(model.token).to.equal('mine');
      model.token = 'changed';
      model.users.push({ name: 'a', pin: 1 }, { name: 'b', pin: 2 });
      expect(await reopened()).to.deep.equal({
        token: 'theirs',
        users: [{ name: 'a' }, { name: 'b' }],
      });
    });

    it('clears: pending writes go, the defaults return, and others follow', async () => {
      const defaults = () => ({ name: 'none', rows: [{ n: 1 }] });
      const [a, b] = [
        await client(defaults(), { version: 2 }),
        await client(defaults(), { version: 2 }),
      ];
      Object.assign(a.model, { name: 'Ada', rows: [] });
      await a.link.flush();
      a.model.late = true;
      await a.link.clear();
      expect([snapshot(a.model), snapshot(b.model)]).to.deep.equal([defaults(), defaults()]);
      expect(await reopened()).to.deep.equal({});
    });

    it('names what it cannot store, saves the rest, and recovers', async () => {
      const deep = Array.from({ length: 101 }).reduce((inner) => ({ inner }), {});
      const faults = [
        [(box) => (box.bad = box), /"box\.bad".*cycle/],
        [(box) => (box.bad = () => {}), /"box\.bad".*function/],
        [(box) => (box.bad = deep), /"box\.bad\.inner.*100 levels/],
        [
          (box) => (box.bad = JSON.parse('{"__proto__":{"polluted":1}}')),
          /"box\.bad\.__proto__".*prototype/,
        ],
      ];
      const { model, link } = await client({ box: { good: -1 } });
      const other = await client({});
      for (const [at, [spoil, message]] of faults.entries()) {
        spoil(model.box);
        model.box.good = at;
        expect((await link.flush().catch((error) => error)).message).to.match(message);
        expect([link.state, other.model.box.good]).to.deep.equal(['error', at]);
        delete model.box.bad;
        await link.flush();
        expect(link.state).to.equal('saved');
      }
      expect([takeLog().length, {}.polluted]).to.deep.equal([4, undefined]);
    });

    it('migrates once, and refuses data from a newer version', async () => {
      (await client({}, { version: 1 })).model.fullName = 'Ada Lovelace';
      await reopened({}, { version: 1 });
      clients.pop().stop();
      const calls = [];
      const migrate = ({ fullName }, from) => (calls.push(from), { names: fullName.split(' ') });
      const both = await Promise.all([1, 2].map(() => client({}, { version: 2, migrate })));
      expect(calls).to.deep.equal([1]);
      for (const { model } of both)
        expect(snapshot(model)).to.deep.equal({ names: ['Ada', 'Lovelace'] });

      const old = await client({ fullName: '' }, { version: 1 });
      old.model.fullName = 'Typed';
      await old.link.flush().catch(() => {});
      expect(old.link.error.message).to.match(/version 2, newer than this page's 1/);
      expect(await reopened({}, { version: 2 })).to.deep.equal({ names: ['Ada', 'Lovelace'] });
      expect(takeLog()).to.have.length(1);
    });

    it('keeps the data whole when migrate throws or returns nothing', async () => {
      (await client({})).model.list = [1, 2];
      await reopened();
      const spoil = (data) => void data.list.pop();
      for (const migrate of [spoil, (data) => JSON.parse(spoil(data))]) {
        const { link } = await client({}, { version: 1, migrate });
        expect(link.error.message).to.match(
          /Cannot migrate the stored data from version 0 to 1: \S/,
        );
      }
      expect(await reopened()).to.deep.equal({ list: [1, 2] });
      takeLog();
    });

    it('stops saving in an open page once another has migrated', async () => {
      const old = await client({ a: 0 }, { version: 1 });
      old.model.a = 1;
      await old.link.flush();
      await client({}, { version: 2, migrate: ({ a }) => ({ b: a }) });
      old.model.a = 2;
      await tick();
      expect([old.link.state, old.model.a]).to.deep.equal(['error', 2]);
      expect(await reopened({}, { version: 2 })).to.deep.equal({ b: 1 });
      takeLog();
    });
  });
}
