import { expect } from 'chai';
import { click, eventually, mount, retype, tick, type, unique } from '../support/dom.js';
import { formSite, noticeOf, pendingOf, sent } from './visits.js';

const CONTROLS =
  '<input name=a><input name=b><button id=send>Send</button><button type=reset>Reset</button>';

async function submitted(controls = CONTROLS, button = '#send') {
  const site = formSite();
  const page = await site.visit(controls);
  await type(page.field('a'), 'first');
  await click(page.$(button));
  return { ...site, page, again: () => site.visit(controls) };
}

describe('a submit', () => {
  it('deletes nothing, and with no known outcome is pending on another visit', async () => {
    const { form, draft } = await (await submitted()).again();
    expect([sent(form), pendingOf(draft)]).to.eql(['a=&b=', [['a', 'first', '']]]);
  });

  it('changes nothing when it goes to another target or action', async () => {
    for (const attribute of ['formaction=/preview', 'formtarget=_blank']) {
      const { again } = await submitted(
        `${CONTROLS}<button id=other ${attribute}>Preview</button>`,
        '#other',
      );
      expect(sent((await again()).form)).to.equal('a=first&b=');
    }
  });

  it('that the page has stopped is a draft again once the user types on', async () => {
    const { page, again } = await submitted();
    await type(page.field('b'), 'more');
    expect(sent((await again()).form)).to.equal('a=first&b=more');
  });

  it('is accepted by discard(), which spares what was typed since', async () => {
    const { page, stored, visit } = await submitted();
    await type(page.field('b'), 'since');
    page.draft.discard();
    await page.draft.flush();
    expect([sent(page.form), /first/.test(stored())]).to.eql(['a=first&b=since', false]);
    expect(sent((await visit(CONTROLS)).form)).to.equal('a=&b=since');
  });

  it('lets text that was typed on come back, whether or not the server has the first part', async () => {
    const { page, visit } = await submitted();
    await retype(page.field('a'), 'second');
    page.draft.discard();
    for (const value of ['first', ''])
      expect((await visit(`<input name=a value="${value}">`)).field('a').value).to.equal('second');
  });

  for (const [how, empty] of Object.entries({
    resets: (form) => form.reset(),
    empties: (form) => (form.a.value = ''),
  })) {
    it(`seems sent when the page then ${how} the form, and is kept but not shown`, async () => {
      const { page, stored, again } = await submitted();
      empty(page.form);
      await eventually(() => expect(stored()).to.include('"sent"'));
      expect(page.field('a').value).to.equal('');
      const { form, draft } = await again();
      expect([sent(form), noticeOf(draft)]).to.eql(['a=&b=', '']);
      expect(stored()).to.include('first');
    });
  }

  it('that restoring has caused makes the draft pending the next time', async () => {
    const { visit } = formSite();
    await type((await visit('<input name=a>')).field('a'), 'x');
    const eager = '<input name=a onchange="this.form.requestSubmit()">';
    await visit(eager);
    dispatchEvent(new PopStateEvent('popstate'));
    const page = await visit(eager);
    expect([sent(page.form), pendingOf(page.draft)]).to.eql(['a=', [['a', 'x', '']]]);
    page.form.requestSubmit();
  });
});

describe('with no submit', () => {
  it('discard() deletes the draft and leaves the screen', async () => {
    const { visit, stored, leave } = formSite();
    const page = await visit(CONTROLS);
    await type(page.field('a'), 'x');
    page.draft.discard();
    await page.draft.flush();
    leave();
    expect([page.field('a').value, stored()]).to.eql(['x', '']);
    expect(sent((await visit(CONTROLS)).form)).to.equal('a=&b=');
  });

  it('a reset discards the draft, unless a listener cancels it', async () => {
    const { visit, stored } = formSite();
    const page = await visit(CONTROLS);
    await type(page.field('a'), 'kept');
    page.form.addEventListener('reset', (event) => event.preventDefault(), { once: true });
    await click(page.$('[type=reset]'));
    await page.draft.flush();
    expect(stored()).to.include('kept');
    await click(page.$('[type=reset]'));
    await page.draft.flush();
    expect([page.field('a').value, stored()]).to.eql(['', '']);
  });
});

describe('around a <bound-form>', () => {
  const form = (attributes = '', title = 'Old') =>
    `<bound-form ${attributes}><form>
    <script type="application/json">{ "title": "${title}", "rows": [{ "name": "tea", "pin": "" }] }</script>
    <bound-text-field name=title label=Title required></bound-text-field><input type=password name=secret>
    <input type=checkbox name=terms required checked>
    <bound-list path=rows new-item='{ "name": "", "pin": "" }'><template><input name=name><input name=pin type=password></template>
    <button type=button id=add data-bound-action=add>Add</button></bound-list>
    <button id=send>Send</button></form></bound-form>`.replace(
      /(<form>)\s*(<script.*<\/script>)/,
      '$2$1',
    );

  it('brings back the rows that were added, and no secret', async () => {
    const { visit, stored } = formSite();
    let page = await visit(form());
    await click(page.$('#add'));
    const [name, pin] = page.$$('bound-list input').slice(2);
    await type(name, 'jam');
    await type(pin, 'hush');
    await type(page.field('secret'), 'hush');
    await click(page.field('terms'));
    expect(stored())
      .to.include('jam')
      .and.not.match(/hush|terms/);
    page = await visit(form());
    expect(page.$$('bound-list input').map(({ value }) => value)).to.eql(['tea', '', 'jam', '']);
    expect(page.$('bound-form').dirty).to.equal(true);
  });

  it('holds an edit back when the data at ready is newer', async () => {
    const { visit } = formSite();
    await retype((await visit(form())).field('title'), 'Mine');
    const { draft } = await visit(form('', 'Theirs'));
    expect(draft.pending).to.eql([
      { name: 'title', label: 'Title', value: 'Mine', current: 'Theirs' },
    ]);
  });

  it('keeps nothing while the form’s own store says saved, and does while it waits for a submit', async () => {
    for (const [save, kept] of [
      ['auto', false],
      ['submit', true],
    ]) {
      const { visit, stored } = formSite();
      const page = await visit(form(`store="local:${unique()}" save=${save}`));
      await retype(page.field('title'), 'Mine');
      await page.draft.flush();
      expect(stored().includes('Mine')).to.equal(kept);
    }
  });

  it('takes no notice of a submit that the form finds invalid', async () => {
    const { visit } = formSite();
    const page = await visit(form());
    await retype(page.field('title'), '');
    await click(page.$('#send'));
    expect((await visit(form())).field('title').value).to.equal('');
  });
});

describe('a status bar', () => {
  it('says that a draft is being saved, and then that it is kept', async () => {
    const page = await mount(`<bound-status-bar for=d></bound-status-bar>`);
    page.box.insertAdjacentHTML(
      'beforeend',
      `<bound-draft id=d name=${unique()}><form><input name=a></form></bound-draft>`,
    );
    const shown = () => page.first.shadowRoot.querySelector('[part=form-state]').textContent;
    expect(page.$('#d').saveState).to.equal('loading');
    await page.$('#d').ready;
    expect(shown()).to.equal('');
    page.$('input').value = 'x';
    page.$('input').dispatchEvent(new Event('input', { bubbles: true }));
    await tick();
    expect(shown()).to.equal('Saving…');
    await eventually(() => expect(shown()).to.equal('Draft kept'));
  });
});
