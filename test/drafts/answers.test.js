import { expect } from 'chai';
import { click, eventually, press, retype, tick, type } from '../support/dom.js';
import { formSite, noticeOf, pendingOf, sent } from './visits.js';

const CONTROLS =
  '<input name=a><button id=send>Send</button><button type=button id=other>Other</button>';
const SIGNS = 'saved=.ok failed=.bad';

/** Types and submits. `later` gives what a later visit shows and offers. */
async function submitted(attributes, before = '') {
  const site = formSite(attributes);
  const page = await site.visit(`<form>${CONTROLS}</form><div id=flash>${before}</div>`);
  await type(page.field('a'), 'text');
  await click(page.$('#send'));
  async function later() {
    await tick();
    const { form, draft } = await site.visit(CONTROLS);
    return [form.a.value, ...draft.pending.map(({ value }) => value)];
  }
  return { ...site, page, flash: page.$('#flash'), later };
}

const [GONE, BACK, OFFERED] = [[''], ['text'], ['', 'text']];
const OK = '<p class=ok>Saved</p>';
const BAD = '<p class=bad>Too short</p>';
const add = (html) => (flash) => flash.insertAdjacentHTML('beforeend', html);

describe('what the page says after a submit', () => {
  for (const [what, before, answer, state] of [
    ['a new message of success', '', add(OK), GONE],
    ['a new error', '', add(BAD), BACK],
    ['both at once', '', add(OK + BAD), BACK],
    ['an old message that stays', OK, add('<p>Other news</p>'), OFFERED],
    ['an old message that fades', OK, (flash) => (flash.firstChild.style.opacity = 0.5), OFFERED],
    ['the same words again', OK, (flash) => (flash.firstChild.textContent = 'Saved'), GONE],
    ['success beside an old error', BAD, add(OK), GONE],
    [
      'a message that is revealed',
      '<p class=ok hidden>Saved</p>',
      (flash) => (flash.firstChild.hidden = false),
      GONE,
    ],
    [
      'a message that gains the class',
      '<p>Saved</p>',
      (flash) => (flash.firstChild.className = 'ok'),
      GONE,
    ],
    ['a hidden message', '', add('<p class=ok hidden>Saved</p>'), OFFERED],
    ['success beside an empty list of errors', '', add(`${OK}<ul class=bad></ul>`), GONE],
    ['a message in another form', '', add(`<form>${OK}</form>`), OFFERED],
  ]) {
    it(`after ${what}, a later visit has ${JSON.stringify(state)}`, async () => {
      const { flash, later } = await submitted(SIGNS, before);
      answer(flash);
      expect(await later()).to.eql(state);
    });
  }

  it('is not about the submit once the user has pressed another button', async () => {
    const { page, flash, later } = await submitted(SIGNS);
    await click(page.$('#other'));
    add(OK)(flash);
    expect(await later()).to.eql(OFFERED);
  });

  it('counts after the form has gone, and leaves nothing stored', async () => {
    const { page, flash, stored } = await submitted(SIGNS);
    page.form.remove();
    await tick();
    add(OK)(flash);
    await eventually(() => expect(stored()).to.equal(''));
  });

  it('is the only success once `saved` is set, so a reset is none', async () => {
    const { page, later } = await submitted(SIGNS);
    page.form.reset();
    await tick();
    expect(noticeOf(page.draft)).to.equal('');
    expect(await later()).to.eql(OFFERED);
  });

  for (const order of ['before', 'after']) {
    it(`is a failure though the page resets the form ${order} it`, async () => {
      const { page, flash, later } = await submitted('failed=.bad');
      const steps = [() => page.form.reset(), () => add(BAD)(flash)];
      for (const step of order === 'before' ? steps : steps.reverse()) await tick(step());
      await eventually(() => expect(pendingOf(page.draft)).to.eql([['a', 'text', '']]));
      expect(await later()).to.eql(BACK);
    });
  }

  /** Says what Turbo does as it sends the form. Returns the function that says that it has worked. */
  function sendByTurbo(formElement) {
    const say = (type, more) =>
      formElement.dispatchEvent(new CustomEvent(type, { detail: { formSubmission, ...more } }));
    const formSubmission = { formElement };
    say('turbo:submit-start');
    return () =>
      say('turbo:submit-end', { success: true, fetchResponse: { response: new Response() } });
  }

  it('is not overturned by a request that seems to have worked', async () => {
    const { page, flash, later } = await submitted('failed=.bad');
    const succeed = sendByTurbo(page.form);
    await tick(add(BAD)(flash));
    succeed();
    expect(await later()).to.eql(BACK);
  });

  it('ends the submit, so that a late answer to it does not touch the next text', async () => {
    const { page, later } = await submitted('');
    const succeed = sendByTurbo(page.form);
    page.draft.discard();
    await tick(page.form.reset());
    await type(page.field('a'), 'tex');
    succeed();
    await press('t');
    expect(await later()).to.eql(BACK);
  });
});

describe('an answer that shows the sent text again', () => {
  it('proves nothing, though the page has reset the form to it', async () => {
    const { page, later } = await submitted('');
    page.field('a').defaultValue = 'text';
    page.form.reset();
    await page.draft.flush();
    expect(noticeOf(page.draft)).to.equal('');
    expect(await later()).to.eql(OFFERED);
  });

  for (const [typed, given, pending] of [
    [' two words ', 'two words', 0],
    ['007.50', '7.5', 0],
    ['9400111899223456789012', '9400111899223456789013', 1],
    ['a  b', 'a b', 1],
  ]) {
    it(`${pending ? 'is a' : 'is no'} conflict when "${typed}" comes as "${given}"`, async () => {
      const { visit } = formSite();
      await type((await visit('<input name=a>')).field('a'), typed);
      const page = await visit(`<input name=a value="${given}">`);
      expect([page.field('a').value, page.draft.pending.length]).to.eql([given, pending]);
    });
  }

  it('is not confused with a space that was typed and never sent', async () => {
    const { visit } = formSite();
    await retype((await visit('<input name=a value=word>')).field('a'), 'word ');
    expect((await visit('<input name=a value=word>')).field('a').value).to.equal('word ');
  });
});

describe('a submit settles the draft as it stood', () => {
  it('with the edits of controls that were removed before it', async () => {
    const { visit } = formSite();
    const controls = `<p><input name=gone><button type=button id=x onclick="this.parentNode.remove()">x</button></p>${CONTROLS}`;
    let page = await visit(controls);
    await type(page.field('gone'), 'oops');
    await click(page.$('#x'));
    await click(page.$('#send'));
    page.form.reset();
    await tick();
    page = await visit(controls);
    expect([sent(page.form), noticeOf(page.draft)]).to.eql(['gone=&a=', '']);
  });

  for (const [how, answer] of Object.entries({
    'discard()': ({ draft }) => draft.discard(),
    'a message': ({ form }) => add(OK)(form),
  })) {
    it(`and not what was only offered, when ${how} answers it`, async () => {
      const { visit } = formSite(SIGNS);
      await type((await visit(`<input name=b>${CONTROLS}`)).field('b'), 'mine');
      const theirs = `<input name=b value=theirs>${CONTROLS}`;
      const page = await visit(theirs);
      await type(page.field('a'), 'text');
      await click(page.$('#send'));
      await tick(answer(page));
      expect(pendingOf((await visit(theirs)).draft)).to.eql([['b', 'mine', 'theirs']]);
    });
  }
});
