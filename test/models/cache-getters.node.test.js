import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  cacheGetters,
  effect,
  notify,
  observable,
  onChange,
  snapshot,
  toRaw,
} from '../../src/models/index.js';

function cart() {
  const runs = { count: 0 };
  class Cart {
    prices = [1, 2];
    note = '';
    get total() {
      runs.count++;
      return this.prices.reduce((sum, price) => sum + price, 0);
    }
  }
  return { Cart, runs };
}

test('a cached getter runs again only after what it read has changed, in each instance', () => {
  const { Cart, runs } = cart();
  cacheGetters(Cart, ['total']);
  const [a, b] = [observable(new Cart()), observable(new Cart())];
  a.note = 'unrelated';
  assert.deepEqual([a.total, a.total, b.total, b.total, runs.count], [3, 3, 3, 3, 2]);
  a.prices.push(4);
  a.prices[0] = 2;
  assert.deepEqual([a.total, a.total, b.total, runs.count], [8, 8, 3, 3]);
});

test('it may be asked for after the instances exist, for one of them, or twice', () => {
  for (const pick of [(Cart) => [Cart], (_, one) => [one], (Cart, one) => [Cart, Cart, one]]) {
    const { Cart, runs } = cart();
    const one = observable(new Cart());
    const seen = [];
    effect(() => seen.push(one.total));
    for (const target of pick(Cart, one)) cacheGetters(target, ['total']);
    runs.count = 0;
    one.prices.push(4);
    assert.deepEqual([one.total, one.total, runs.count, seen], [7, 7, 1, [3, 7]]);
  }
});

test('a plain model keeps its shape, and its getter is cached behind the proxy too', () => {
  let runs = 0;
  const model = observable({
    items: [2, 1],
    get sorted() {
      runs++;
      return this.items.toSorted();
    },
  });
  const before = [Object.keys(model), snapshot(model)];
  cacheGetters(model, ['sorted']);
  assert.deepEqual([Object.keys(model), snapshot(model)], before);
  runs = 0;
  model.items.push(0);
  assert.equal(model.sorted, model.sorted);
  assert.deepEqual([[...toRaw(model).sorted], runs], [[0, 1, 2], 1]);
});

test('an instance that nobody observes is never stale', () => {
  const { Cart } = cart();
  cacheGetters(Cart, ['total']);
  const plain = new Cart();
  assert.equal(plain.total, 3);
  plain.prices.push(4);
  assert.equal(plain.total, 7);
});

test('a chain in which each cell reads two others runs each once', () => {
  let runs = 0;
  class Cell {
    base = 1;
    constructor(inputs) {
      this.inputs = inputs;
    }
    get value() {
      runs++;
      return this.inputs.reduce((sum, cell) => sum + cell.value, this.base);
    }
  }
  cacheGetters(Cell, ['value']);
  const cells = [];
  while (cells.length < 25) cells.push(observable(new Cell(cells.slice(-2))));
  const seen = [];
  effect(() => seen.push(cells[24].value));
  cells[0].base = 2;
  assert.deepEqual([seen, runs], [[196_417, 271_442], 50]);
});

test('a setter and notify() tell a cached getter of private state, and a write is reported once', () => {
  class Dial {
    #turns = 1;
    get turns() {
      return this.#turns;
    }
    set turns(turns) {
      this.#turns = turns;
    }
    get degrees() {
      return this.#turns * 360;
    }
    rewind() {
      this.#turns = 0;
      notify(this, 'degrees');
    }
  }
  const dial = observable(new Dial());
  cacheGetters(dial, ['turns', 'degrees']);
  const changes = [];
  onChange(dial, (change) => changes.push(change));
  assert.equal(dial.degrees, 360);
  dial.turns = 2;
  assert.deepEqual([dial.turns, dial.degrees, changes.length], [2, 720, 1]);
  dial.rewind();
  assert.equal(dial.degrees, 0);
});

test('a getter that throws does so on each read, until what it read has changed', () => {
  const model = observable({
    text: '{',
    get data() {
      return JSON.parse(this.text);
    },
  });
  cacheGetters(model, ['data']);
  for (let times = 2; times--;) assert.throws(() => model.data, SyntaxError);
  model.text = '1';
  assert.equal(model.data, 1);
});

test('a name that is no getter gets one message, and the other names are cached', (t) => {
  const { mock } = t.mock.method(console, 'error', () => {});
  const { Cart, runs } = cart();
  const one = observable(new Cart());
  cacheGetters(Cart, ['totl', 'total']);
  cacheGetters(one, ['note']);
  assert.deepEqual(
    mock.calls.map((call) => call.arguments[0]),
    [
      'cacheGetters(): "totl" is no getter of Cart. Check its name, or leave it out.',
      'cacheGetters(): "note" is no getter of the model. Check its name, or leave it out.',
    ],
  );
  assert.deepEqual([one.total, one.total, runs.count], [3, 3, 1]);
  assert.throws(() => cacheGetters(Cart, 'total'), /a list of names/);
  assert.throws(() => cacheGetters(null, []), /needs a class or a model/);
});
