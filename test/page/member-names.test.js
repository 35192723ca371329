import { expect } from 'chai';
import { eventually, mount, press, tick, type, unique } from '../support/dom.js';

/** Every member that a form has, each of which a control of that name hides. */
const MEMBERS = [];
for (const key in HTMLFormElement.prototype) if (!/^(on|aria|[A-Z])/.test(key)) MEMBERS.push(key);

const CONTROLS = MEMBERS.map((name) => `<input name="${name}">`).join('');

/** By key, since the buttons are below the window, and a click right after a scroll may miss. */
async function pressButton(button) {
  button.focus();
  await press('Enter');
}

describe('a form with a control named after each of its members', () => {
  it('is bound, stored, checked, submitted and reset', async () => {
    const page = await mount(`<bound-form store="local:${unique()}">
      <form action="/nowhere" data-bound-attr="title: city">
        <bound-errors></bound-errors>${CONTROLS}
        <bound-text-field id="city" name="city" label="City" required></bound-text-field>
        <bound-list path="stops"><template><input name="place"></template></bound-list>
        <bound-show path="city"><p data-bound-text="city"></p></bound-show>
        <button id="send">Send</button><button id="undo" type="reset">Reset</button>
      </form></bound-form>`);
    const sent = [];
    page.box.addEventListener('submit', (event) => event.preventDefault());
    page.first.addEventListener('bound-submit', ({ detail }) => sent.push(detail.data));
    await page.first.ready;
    await type(page.$('[name=matches]'), 'two');
    await pressButton(page.$('#send'));
    await eventually(() =>
      expect(page.$('bound-errors').shadowRoot.textContent).to.contain('City'),
    );
    await type(page.$('#city'), 'Oslo');
    await press('Enter');
    await eventually(() => expect(sent).to.have.length(1));
    expect(sent[0]).to.include({ matches: 'two', city: 'Oslo', id: '' });
    await type(page.$('[name=elements]'), 'x');
    await pressButton(page.$('#undo'));
    expect(page.$('[name=elements]').value).to.equal('');
  });

  it('goes through its steps', async () => {
    const page = await mount(`<form>${CONTROLS}<bound-steps>
      <section data-step="One"><input id="first" name="first" required></section>
      <section data-step="Two"><input id="second" name="second"></section></bound-steps></form>`);
    await type(page.$('#first'), 'x');
    await press('Enter');
    await eventually(() => expect(page.$('#second').checkVisibility()).to.equal(true));
  });

  it('keeps a draft, through a submit and a reset', async () => {
    const markup = `<bound-draft name="${unique()}"><form method="post">${CONTROLS}
      <button id="send">Send</button><button id="undo" type="reset">Reset</button></form></bound-draft>`;
    let page;
    async function visit() {
      page?.box.remove();
      page = await mount(markup);
      page.box.addEventListener('submit', (event) => event.preventDefault());
      await page.first.ready;
    }
    await visit();
    await type(page.$('[name=matches]'), 'two');
    await visit();
    expect(page.$('[name=matches]').value).to.equal('two');
    await pressButton(page.$('#send'));
    await pressButton(page.$('#undo'));
    await tick();
    await visit();
    expect(page.$('[name=matches]').value).to.equal('');
  });
});
