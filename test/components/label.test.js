import { expect } from 'chai';
import { html, LitElement } from 'lit';
import { BindingController, defineModel, getModel, observable } from '../../src/index.js';
import { eventually, mount, sleep, takeLog, tick, unique } from '../support/dom.js';

class Ship {
  speed = 0;
  #name = 'Argo';
  get name() {
    return this.#name;
  }
  set name(name) {
    if (!name) throw new Error('A ship needs a name');
    this.#name = name;
  }
  upgrade(attribute, amount) {
    this[attribute] += amount;
  }
}

describe('bound-label', () => {
  it('tracks an attribute of an object that knows nothing of us', async () => {
    for (const ship of [new Ship(), { speed: 0, upgrade: Ship.prototype.upgrade }]) {
      const { first: label } = await mount('<bound-label></bound-label>');
      label.bind(ship, 'speed');
      expect(label.text).to.equal('0');
      ship.speed += 10;
      ship.upgrade('speed', 10);
      await Promise.resolve();
      expect([label.textContent, label.shadowRoot]).to.deep.equal(['20', null]);
    }
  });

  it('writes the model when its text is set, and a refusal reaches the writer', async () => {
    const ship = new Ship();
    const { first: label } = await mount('<bound-label path="name"></bound-label>', {
      model: ship,
    });
    label.text = 'Nautilus';
    expect(() => (label.text = '')).to.throw('needs a name');
    expect([ship.name, label.text]).to.deep.equal(['Nautilus', 'Nautilus']);
  });

  it('follows its path to a new object, and shows a derived value', async () => {
    const model = observable({ pet: { name: 'Rex' } });
    const { $$ } = await mount(
      '<bound-scope><bound-label path="pet.name"></bound-label><bound-label></bound-label></bound-scope>',
      { model },
    );
    $$('bound-label')[1].bind(() => model.pet.name.length);
    model.pet = { name: 'Tom' };
    model.pet.name += 'my';
    await tick();
    expect($$('bound-label').map((label) => label.textContent)).to.deep.equal(['Tommy', '5']);
  });

  it('shows the fallback only for null, undefined and empty text, and markup as text', async () => {
    const model = observable({});
    const { first: label } = await mount('<bound-label path="it" fallback="–"></bound-label>', {
      model,
    });
    const shown = [null, undefined, '', 0, false, NaN, '<img src=x>'].map(
      (value) => ((model.it = value), label.text),
    );
    expect([shown, label.children.length]).to.deep.equal([
      ['–', '–', '–', '0', 'false', 'NaN', '<img src=x>'],
      0,
    ]);
  });

  it('formats in the nearest lang, and follows a change of it', async () => {
    const formats = ['number', 'percent', 'currency:EUR'].map(
      (format) => `<bound-label path="n" format="${format}"></bound-label>`,
    );
    const { first, $$ } = await mount(
      `<bound-scope lang="en">${formats.join('')}<bound-label path="day" format="date"></bound-label></bound-scope>`,
      { model: { n: 1234.5, day: '2000-01-01' } },
    );
    const texts = () => $$('bound-label').map((label) => label.textContent.replace(/\s/g, ' '));
    expect(texts()).to.deep.equal(['1,234.5', '123,450%', '€1,234.50', 'Jan 1, 2000']);
    first.lang = 'de';
    $$('bound-label')[1].format = (n) => `~${Math.round(n)}`;
    await tick();
    expect(texts()).to.deep.equal(['1.234,5', '~1235', '1.234,50 €', '01.01.2000']);
  });

  it('keeps what a server rendered until the model arrives', async () => {
    const name = unique();
    const { $ } = await mount(
      `<bound-scope model="${name}" path="user"><bound-label path="name" fallback="?"><b>Server</b></bound-label></bound-scope>`,
    );
    expect($('bound-label').innerHTML).to.equal('<b>Server</b>');
    defineModel(name, { user: { name: 'Client' } });
    await tick();
    expect($('bound-label').innerHTML).to.equal('Client');
  });

  it('catches up when it returns to the page', async () => {
    const model = observable({ n: 1 });
    const { first: label, box } = await mount('<bound-label path="n"></bound-label>', { model });
    label.remove();
    model.n = 2;
    await tick();
    expect(label.textContent).to.equal('1');
    box.append(label);
    expect(label.textContent).to.equal('2');
  });
});

describe('bound-scope', () => {
  const json = (data) => `<script type="application/json">${JSON.stringify(data)}</script>`;

  it('nests, and $root and $parent lead out of it', async () => {
    const labels = ['name', '$parent.name', '$parent.$parent.name', '$root.name'].map(
      (path) => `<bound-label path="${path}"></bound-label>`,
    );
    const { box } = await mount(
      `<bound-scope><bound-scope path="a"><bound-scope path="b"><p>${labels.join(',')}</p></bound-scope></bound-scope>${json({ name: 'top', a: { name: 'a', b: { name: 'b' } } })}</bound-scope>`,
    );
    expect(box.querySelector('p').textContent).to.equal('b,a,top,top');
  });

  it('takes JSON that comes late, and defines its named model with it', async () => {
    const name = unique();
    const { first, $ } = await mount(
      `<bound-scope model="${name}"><bound-label path="n"></bound-label></bound-scope>`,
    );
    first.insertAdjacentHTML('beforeend', json({ n: 4 }));
    await tick();
    expect([$('bound-label').text, getModel(name).n]).to.deep.equal(['4', 4]);
  });

  it('lets JSON fill only what the model lacks', async () => {
    const { first } = await mount(`<bound-scope>${json({ a: { x: 1, y: 1 } })}</bound-scope>`, {
      model: { a: { x: 2 } },
    });
    expect(first.data).to.deep.equal({ a: { x: 2, y: 1 } });
  });

  it("reaches into a user's own element, whose BindingController renders again", async () => {
    customElements.define(
      'pet-card',
      class extends LitElement {
        pet = new BindingController(this, { path: 'pet' });
        render() {
          return html`${this.pet.value?.tags.join()}/<bound-label path="pet.name"></bound-label>`;
        }
      },
    );
    const model = observable({ pet: { name: 'Rex', tags: ['a'] } });
    const { $ } = await mount('<bound-scope><pet-card></pet-card></bound-scope>', { model });
    model.pet.tags.push('b');
    await tick();
    expect($('pet-card').shadowRoot.textContent).to.equal('a,b/Rex');
    $('pet-card').pet.value = { name: 'Tom', tags: [] };
    await tick();
    expect($('pet-card').shadowRoot.textContent).to.equal('/Tom');
  });
});

describe('bad input', () => {
  const cases = {
    'a malformed path': [
      '<bound-label id="bad" path="friends.pop(0)"></bound-label>',
      /<bound-label id="bad".*position 11/,
    ],
    'an unsafe path': [
      '<bound-text-field id="bad" path="__proto__.x"></bound-text-field>',
      /<bound-text-field id="bad".*prototype/,
    ],
    'malformed JSON': [
      '<bound-scope id="bad"><script type="application/json">{a:1}</script></bound-scope>',
      /<bound-scope id="bad">: Cannot read the JSON/,
    ],
    'an unknown store': [
      '<bound-form id="bad" store="cookie:x"><input name="ok"></bound-form>',
      /<bound-form id="bad">: Unknown store "cookie:x"\. Use "local:NAME"/,
    ],
    'an unknown format': [
      '<bound-label id="bad" path="ok" format="money"></bound-label>',
      /<bound-label id="bad".*Unknown format "money"/,
    ],
    'a list of no array': [
      '<bound-list id="bad" path="ok"><template></template></bound-list>',
      /<bound-list id="bad".*array/,
    ],
  };
  for (const [name, [markup, message]] of Object.entries(cases)) {
    it(`${name} gets one message that names the element, and the rest works`, async () => {
      const model = observable({ ok: 1 });
      const { $ } = await mount(
        `<bound-scope>${markup}<bound-label id="good" path="ok"></bound-label></bound-scope>`,
        { model },
      );
      model.ok = 2;
      await tick();
      const log = takeLog();
      expect([log.length, $('#good').text]).to.deep.equal([1, '2']);
      expect(log[0]).to.match(message);
    });
  }

  it('a frozen model gets one message, and is still shown', async () => {
    const model = Object.freeze({ n: 1 });
    const { first: label } = await mount('<bound-label path="n"></bound-label>', { model });
    const { $ } = await mount(
      '<bound-form><input name="a"><bound-text-field name="b"></bound-text-field><bound-label path="n"></bound-label></bound-form>',
      { model },
    );
    expect([label.text, $('bound-label').text]).to.deep.equal(['1', '1']);
    expect(takeLog().map((line) => line.replace(/[, ]+so .*/, ''))).to.deep.equal([
      '<bound-label path="n">: The model is frozen',
      '<bound-form>: The model is frozen',
    ]);
  });

  it('a model that never arrives, or a missing path, gets one warning', async function () {
    this.timeout(5000);
    await mount(
      '<bound-scope model="never"><bound-label path="a"></bound-label><bound-label path="b"></bound-label></bound-scope>',
    );
    await mount(
      '<bound-scope><bound-label path="typo"></bound-label><bound-label path="fine" fallback=""></bound-label></bound-scope>',
      { model: {} },
    );
    expect(takeLog()).to.deep.equal([]);
    await sleep(900);
    const log = [];
    await eventually(() => expect((log.push(...takeLog()), log)).to.have.length(2));
    expect(log[0]).to.match(/<bound-scope model="never">: No model is named "never"/);
    expect(log[1]).to.match(/<bound-label path="typo">: The model has no "typo"/);
  });
});
