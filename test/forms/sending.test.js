import { expect } from 'chai';
import { formSite } from '../drafts/visits.js';
import {
  click,
  deferred,
  errorOf,
  eventually,
  mount,
  mountForm,
  part,
  press,
  record,
  retype,
  takeLog,
  tick,
  type,
  unique,
} from '../support/dom.js';
import { expectFocus } from './focus.js';

const FIELDS =
  '<input name="a"><bound-text-field name="b" label="B"></bound-text-field><button>Send</button>';

/** Has the page send each submit itself. `answer` settles the latest one. */
function takeSubmits(form) {
  const requests = [];
  form.addEventListener('bound-submit', ({ detail }) => {
    requests.push({ ...deferred(), data: detail.data });
    detail.waitUntil(requests.at(-1).promise);
  });
  async function answer(how, value) {
    requests.at(-1)[how](value);
    await tick();
  }
  return { requests, answer };
}

async function mountSender(controls = FIELDS, properties = {}, attributes = '') {
  const page = await mountForm(controls, { id: unique(), ...properties }, attributes);
  return { ...page, ...takeSubmits(page.form), field: (name) => page.$(`[name="${name}"]`) };
}

/** Types "one" and "two" into the fields, and submits. */
async function sending(properties, attributes) {
  const page = await mountSender(FIELDS, properties, attributes);
  await type(page.field('a'), 'one');
  await type(page.field('b'), 'two');
  await press('Enter');
  return page;
}

const shown = ({ field }) => [field('a').value, field('b').value];
const formError = (form) => part(form, 'errors').textContent.trim();

describe('a submit with waitUntil', () => {
  it('is submitting until it settles, ignores a second submit, and never goes on natively', async () => {
    const page = await mountSender(
      '<input name="a"><button data-bound-attr="aria-disabled: $form.submitting">Send</button>',
      {},
      'action="/nowhere"',
    );
    const { form, $, requests, answer } = page;
    const prevented = record(document, 'submit', (event) => event.defaultPrevented);
    await type($('input'), 'x');
    await press('Enter', 'Enter');
    expect([form.submitting, $('button').ariaDisabled, form.dirty]).to.deep.equal([
      true,
      'true',
      true,
    ]);
    await answer('resolve');
    expect([form.submitting, $('button').ariaDisabled, form.dirty]).to.deep.equal([
      false,
      'false',
      false,
    ]);
    expect([requests.map(({ data }) => data), prevented]).to.deep.equal([[{ a: 'x' }], [true]]);
  });

  it('accepts what was sent, and keeps what was typed meanwhile as an edit', async () => {
    const page = await sending();
    await type(page.field('b'), ' more');
    await page.answer('resolve');
    expect([shown(page), page.form.dirty]).to.deep.equal([['one', 'two more'], true]);
    page.form.reset();
    expect(shown(page)).to.deep.equal(['one', 'two']);
  });

  it('stays dirty if an edit was taken back meanwhile, since the server has that edit', async () => {
    const page = await sending();
    await retype(page.field('a'), '');
    await retype(page.field('b'), '');
    await page.answer('resolve');
    expect(page.form.dirty).to.equal(true);
  });

  it('stores with save="submit" only what was sent, and only on success', async () => {
    const store = new Map();
    const page = await sending({ store, save: 'submit' });
    await page.answer('reject', new Error('Down.'));
    expect([store.size, takeLog().length]).to.deep.equal([0, 1]);
    await press('Enter');
    await type(page.field('b'), ' more');
    await page.answer('resolve');
    expect([Object.fromEntries(store), page.form.saveState]).to.deep.equal([
      { a: 'one', b: 'two' },
      'unsaved',
    ]);
    await press('Enter');
    await page.answer('resolve');
    expect([store.get('b'), page.form.saveState]).to.deep.equal(['two more', 'saved']);
  });

  it('clears with clear-on-submit only on success', async () => {
    const store = new Map();
    const page = await sending({ store, clearOnSubmit: true });
    await page.answer('reject', new Error('Down.'));
    expect([shown(page), store.size, takeLog().length]).to.deep.equal([['one', 'two'], 2, 1]);
    await press('Enter');
    await page.answer('resolve');
    expect([shown(page), store.size, page.form.dirty]).to.deep.equal([['', ''], 0, false]);
  });

  it('does not clear a field that was typed into meanwhile, on screen or in the store', async () => {
    const store = new Map();
    const page = await sending({ store, clearOnSubmit: true });
    await type(page.field('b'), ' more');
    await page.answer('resolve');
    expect([shown(page), page.form.dirty]).to.deep.equal([['', 'two more'], true]);
    const again = await mountSender(FIELDS, { store });
    expect(shown(again)).to.deep.equal(['', 'two more']);
  });

  it('does not clear text that is no value yet', async () => {
    const { field, answer } = await mountSender(
      '<input name="a"><bound-number-field name="n" label="N"></bound-number-field><button>Send</button>',
      { clearOnSubmit: true },
    );
    await type(field('a'), 'one');
    await press('Enter');
    await type(field('n'), 'x');
    await answer('resolve');
    expect([field('a').value, part(field('n'), 'control').value]).to.deep.equal(['', 'x']);
  });

  it('is clean after a page that resets the form on success', async () => {
    const page = await sending();
    page.native.reset();
    await page.answer('resolve');
    expect([shown(page), page.form.dirty]).to.deep.equal([['', ''], false]);
  });

  it('leaves alone the record that the form has moved on to', async () => {
    const page = await sending({ store: new Map(), clearOnSubmit: true });
    const other = new Map(Object.entries({ a: 'one', b: 'two' }));
    page.form.store = other;
    await page.form.ready;
    await page.answer('resolve');
    expect([shown(page), other.size]).to.deep.equal([['one', 'two'], 2]);
  });

  it('waits for every promise, and fails if one does', async () => {
    const page = await mountSender();
    page.form.addEventListener('bound-submit', ({ detail }) =>
      detail.waitUntil(Promise.reject(new Error('The upload failed.'))),
    );
    await type(page.field('a'), 'x');
    await press('Enter');
    expect(page.form.submitting).to.equal(true);
    await page.answer('resolve');
    expect([page.form.dirty, formError(page.form), takeLog().length]).to.deep.equal([
      true,
      'Not sent: The upload failed.',
      1,
    ]);
  });

  it('follows an async validator, and is sent once', async () => {
    const { form, field, requests, answer } = await mountSender();
    const check = deferred();
    field('b').validator = () => check.promise;
    await type(field('b'), 'x');
    await press('Enter');
    check.resolve();
    await eventually(() => expect(form.submitting).to.equal(true));
    await press('Enter');
    await answer('resolve');
    expect([requests.length, form.dirty]).to.deep.equal([1, false]);
  });

  for (const message of [
    'Failed to fetch',
    'NetworkError when attempting to fetch resource.',
    'Load failed',
  ]) {
    it(`tells "${message}" in our own words`, async () => {
      const { form, answer } = await sending();
      await answer('reject', new TypeError(message));
      expect([formError(form), takeLog().length]).to.deep.equal([
        'Not sent: the server could not be reached. Check your connection.',
        1,
      ]);
    });
  }

  it('is told by the form when only something else than a status bar names that', async () => {
    const { box, form, answer } = await sending();
    box.insertAdjacentHTML('afterbegin', `<output for="${form.id}"></output>`);
    await answer('reject', new Error('Down.'));
    expect([formError(form), takeLog().length]).to.deep.equal(['Not sent: Down.', 1]);
  });

  it('is told by the form when its status bar is behind its dialog', async () => {
    const { box, form, native, answer } = await mountSender();
    box.insertAdjacentHTML(
      'afterbegin',
      `<bound-status-bar for="${form.id}"></bound-status-bar><dialog></dialog>`,
    );
    box.querySelector('dialog').append(form);
    form.parentNode.showModal();
    native.requestSubmit();
    await answer('reject', new Error('Down.'));
    expect([formError(form), takeLog().length]).to.deep.equal(['Not sent: Down.', 1]);
  });

  for (const status of [400, 404, 422]) {
    it(`keeps the values as unsent after a ${status}`, async () => {
      const page = await sending({ clearOnSubmit: true });
      await page.answer('resolve', new Response('', { status }));
      expect([shown(page), formError(page.form), takeLog().length]).to.deep.equal([
        ['one', 'two'],
        `Not sent: the server answered with error ${status}.`,
        1,
      ]);
    });
  }

  it('takes a response with an error status for a failure', async () => {
    const { form, answer } = await sending();
    const errors = record(form, 'bound-error', ({ detail }) => detail.error.message);
    await answer('resolve', new Response('', { status: 503 }));
    expect([form.dirty, errors, takeLog().length]).to.deep.equal([
      true,
      ['the server answered with error 503.'],
      1,
    ]);
  });

  for (const [path, kept] of [
    ['/accounts/login/?next=/notes', true],
    ['/notes/7', false],
  ]) {
    it(`${kept ? 'keeps' : 'clears'} the values after a redirect to ${path}`, async () => {
      const { form, field, answer } = await sending({ clearOnSubmit: true });
      const redirect = { redirected: { value: true }, url: { value: location.origin + path } };
      await answer('resolve', Object.defineProperties(new Response(), redirect));
      expect([form.dirty, field('a').value, /sign-in/.test(takeLog().join())]).to.deep.equal([
        kept,
        kept ? 'one' : '',
        kept,
      ]);
    });
  }

  it('accepts nothing when it is given no promise, and refuses a late call', async () => {
    const { form, $ } = await mountForm(FIELDS);
    let waitUntil;
    form.addEventListener('bound-submit', ({ detail }) => (waitUntil = detail.waitUntil)(() => 1));
    await type($('input'), 'x');
    await press('Enter');
    expect([form.dirty, takeLog()]).to.deep.equal([
      true,
      ['<bound-form>: waitUntil() needs a promise, as in waitUntil(send()).'],
    ]);
    expect(() => waitUntil(Promise.resolve())).to.throw('before the first await');
  });
});

describe("the server's errors, during a submit,", () => {
  it('keep the form dirty, and the first one on the page gets the focus', async () => {
    const { form, field, answer } = await sending({ clearOnSubmit: true });
    form.setErrors({ b: 'Too plain.', a: 'Taken.' });
    await answer('resolve');
    expect([errorOf(field('a')), errorOf(field('b')), form.dirty]).to.deep.equal([
      'Taken.',
      'Too plain.',
      true,
    ]);
    expectFocus(field('a'));
  });

  it('show no failure when there are none, and are no success either', async () => {
    const { form, answer } = await sending();
    form.setErrors({ a: null });
    await answer('resolve');
    expect([form.dirty, formError(form), takeLog().length]).to.deep.equal([true, '', 1]);
  });

  it('reach controls that the page has disabled meanwhile', async () => {
    const { form, field, answer } = await mountSender(
      `<fieldset data-bound-attr="disabled: $form.submitting">${FIELDS}</fieldset>`,
    );
    for (const name of ['a', 'b']) {
      await type(field(name), 'x');
      await press('Enter');
      form.setErrors({ [name]: 'Taken.' });
      await answer('resolve');
      expect([errorOf(field(name)), formError(form)]).to.deep.equal(['Taken.', '']);
      expectFocus(field(name));
    }
  });

  it('follow their rows, and go with a row that was removed', async () => {
    const model = { rows: [{ n: 'a' }, { n: 'b' }, { n: 'c' }] };
    const { form, native, $$, answer } = await mountSender(
      '<bound-list path="rows"><template><p><input name="n"></p></template></bound-list>',
      { model },
    );
    native.requestSubmit();
    form.data.rows.shift();
    await tick();
    form.setErrors({ 'rows.0.n': 'Not a.', 'rows[2][n]': 'Not c.' });
    await answer('resolve');
    expect($$('input').map(errorOf)).to.deep.equal(['', 'Not c.']);
  });

  it('do not mark a value that the user has changed since, and the form says why it failed', async () => {
    const { form, field, answer } = await sending();
    await type(field('b'), ' more');
    form.setErrors({ b: 'Taken.' });
    await answer('resolve');
    expect([errorOf(field('b')), formError(form)]).to.deep.equal(['', 'Not sent: Taken.']);
  });

  it('mark a password that the page has emptied', async () => {
    const { form, field, answer } = await sending();
    form.data.a = '';
    form.setErrors({ a: 'Wrong password.' });
    await answer('resolve');
    expect(errorOf(field('a'))).to.equal('Wrong password.');
  });
});

describe('the status bar of a form that the page sends', () => {
  async function mountWithBar() {
    const id = unique();
    const page = await mountSender(`${FIELDS}<bound-status-bar for="${id}"></bound-status-bar>`, {
      id,
    });
    const bar = page.$('bound-status-bar');
    const said = () =>
      [...bar.shadowRoot.querySelectorAll('[role=status],[role=alert]')]
        .map(({ textContent }) => textContent.trim())
        .join('');
    await type(page.field('a'), 'x');
    await press('Enter');
    return { ...page, bar, said };
  }

  it('announces sending and success, until the next edit', async () => {
    const { bar, said, field, answer } = await mountWithBar();
    expect(said()).to.equal('Sending…');
    await answer('resolve');
    expect(said()).to.equal('Sent');
    await type(field('a'), 'y');
    expect([said(), part(bar, 'form-state').textContent]).to.deep.equal(['', 'Unsaved changes']);
  });

  it('never says "Saved" without a store, even when the save of one that has gone ends', async () => {
    const { form, bar, field, answer } = await mountWithBar();
    await answer('resolve');
    const saving = deferred();
    form.store = { load: () => ({}), save: () => saving.promise };
    await form.ready;
    await type(field('a'), 'y');
    form.store = undefined;
    await tick();
    saving.resolve();
    await tick();
    expect([form.saveState, part(bar, 'form-state').textContent]).to.deep.equal(['saved', '']);
  });

  it('says why it failed, in place of the form, and sends again on Retry', async () => {
    const { form, bar, said, requests, answer } = await mountWithBar();
    await answer('reject', new Error('The server is down.'));
    expect([said(), formError(form), takeLog().length]).to.deep.equal([
      'Not sent: The server is down.',
      '',
      1,
    ]);
    await click(part(bar, 'retry'));
    expect([said(), requests.length]).to.deep.equal(['Sending…', 2]);
    form.setErrors({ a: 'Taken.' });
    await answer('resolve');
    expect([said(), part(bar, 'retry')]).to.deep.equal(['Not sent: Taken.', null]);
  });

  it('says why the server refused it, until the last of those errors is mended', async () => {
    const { form, said, answer } = await mountWithBar();
    form.setErrors({ a: 'Taken.', b: 'Too short.', rows: 'Add a row.' });
    await answer('resolve');
    const words = [said()];
    for (const key of ['a', 'b', 'rows']) {
      form.data[key] = 'mended';
      await tick();
      words.push(said());
    }
    expect(words).to.deep.equal([
      'Not sent: Taken.',
      'Not sent: Too short.',
      'Not sent: Add a row.',
      '',
    ]);
  });
});

describe('a draft around a form that the page sends', () => {
  async function drafted(attributes = '') {
    const site = formSite();
    const markup = `<bound-form ${attributes}><form>${FIELDS}</form></bound-form>`;
    const page = await site.visit(markup);
    const { answer } = takeSubmits(page.$('bound-form'));
    await type(page.field('a'), 'one');
    await press('Enter');
    return { ...page, site, answer, revisit: () => site.visit(markup) };
  }

  for (const attributes of ['', 'clear-on-submit']) {
    it(`is gone on success ${attributes}`, async () => {
      const { site, draft, answer } = await drafted(attributes);
      expect(site.stored()).to.contain('one');
      await answer('resolve');
      await draft.flush();
      expect(site.stored()).to.equal('');
    });

    it(`keeps what was typed since ${attributes}`, async () => {
      const { field, answer, revisit } = await drafted(attributes);
      await type(field('b'), 'later');
      await answer('resolve');
      const next = await revisit();
      expect([shown(next), next.draft.pending]).to.deep.equal([['', 'later'], []]);
    });
  }

  it('comes back by itself after a failure', async () => {
    const { answer, revisit } = await drafted();
    await answer('reject', new Error('Down.'));
    expect([shown(await revisit()), takeLog().length]).to.deep.equal([['one', ''], 1]);
  });
});

describe('a submit button that is disabled while it sends', () => {
  it('has the focus again afterwards', async () => {
    const { first: form, $ } = await mount(
      '<bound-form><form><input name="a"><button data-bound-attr="disabled: $form.submitting">Send</button></form></bound-form>',
    );
    const { answer } = takeSubmits(form);
    $('button').focus();
    await press('Enter');
    $('button').blur();
    await answer('resolve');
    expectFocus($('button'));
  });
});

describe('a list that is edited during the request', () => {
  const ROWS = `<bound-list path="rows"><template><input name="n"><bound-checkbox-group name="g" label="G">
    <option>x</option><option>y</option></bound-checkbox-group></template></bound-list><button>Send</button>`;
  const row = (n) => ({ n, g: ['x'] });

  async function sendingRows(properties) {
    const page = await mountSender(ROWS, properties);
    page.form.data.rows.push(row('a'), row('b'));
    await tick();
    await click(page.$('button'));
    return page;
  }

  it('loses to clear-on-submit only the rows that are still as they were sent', async () => {
    const { form, $$, answer } = await sendingRows({ clearOnSubmit: true });
    await type($$('[name=n]')[1], '2');
    form.data.rows.unshift(row('a'));
    await answer('resolve');
    expect($$('[name=n]').map(({ value }) => value)).to.deep.equal(['a', 'b2']);
  });

  it('takes an error about a part of a control’s value along with its row', async () => {
    const { form, answer } = await sendingRows();
    form.data.rows.reverse();
    await tick();
    form.setErrors({ 'rows[0].g[0]': 'Sold out.' });
    await answer('resolve');
    expect(form.errors).to.deep.equal({ 'rows[1].g': 'Sold out.', 'rows[1].g[0]': 'Sold out.' });
  });
});

describe('setErrors with no message that it can show', () => {
  for (const errors of [
    { detail: [{ loc: ['body', 'a'], msg: 'Bad.' }] },
    { errors: { a: 'Bad.' } },
    [{ path: ['a'], message: 'Bad.' }],
  ]) {
    it(`fails the submit for ${JSON.stringify(errors)}, and names the shapes that work`, async () => {
      const page = await sending({ clearOnSubmit: true });
      page.form.setErrors(errors);
      await page.answer('resolve');
      expect([shown(page), page.form.errors]).to.deep.equal([
        ['one', 'two'],
        { '': 'This could not be checked. Try again.' },
      ]);
      const log = takeLog();
      expect(log).to.have.length(1);
      expect(String(log[0])).to.contain('messages by path or name');
    });
  }

  it('only clears old errors during the event', async () => {
    const page = await mountSender(FIELDS, { clearOnSubmit: true });
    page.form.addEventListener('bound-submit', () => page.form.setErrors({}));
    await type(page.field('a'), 'one');
    await press('Enter');
    await page.answer('resolve');
    expect(shown(page)).to.deep.equal(['', '']);
  });

  it('keeps the values as unsent when it comes later', async () => {
    const page = await sending({ clearOnSubmit: true });
    page.form.setErrors({});
    await page.answer('resolve');
    expect([shown(page), page.form.dirty, page.form.submitting, takeLog().length]).to.deep.equal([
      ['one', 'two'],
      true,
      false,
      1,
    ]);
  });
});
