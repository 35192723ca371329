import { expect } from 'chai';
import { BoundStatusBar, defineMessages, observable } from '../../src/index.js';
import {
  click,
  deferred,
  hover,
  mount,
  part,
  press,
  record,
  sleep,
  takeLog,
  tick,
  type,
} from '../support/dom.js';

class RecordingBar extends BoundStatusBar {
  reasons = [];
  clearMessage(request) {
    this.reasons.push(request?.reason);
    super.clearMessage(request);
  }
}
customElements.define('recording-bar', RecordingBar);

/** Stands in for the clock for delays of 10 s and more, so that these tests never wait. */
function longTimers() {
  const real = { setTimeout, clearTimeout };
  const timers = new Map();
  let now = 0;
  beforeEach(() => {
    window.setTimeout = (callback, delay, ...args) => {
      const run = () => callback(...args);
      if (!(delay >= 10_000)) return real.setTimeout.call(window, run, delay);
      const id = {};
      timers.set(id, { run, due: now + delay });
      return id;
    };
    window.clearTimeout = (id) => timers.delete(id) || real.clearTimeout.call(window, id);
  });
  afterEach(() => Object.assign(window, real));
  return (ms) => {
    now += ms;
    for (const [id, { run, due }] of timers) if (due <= now && timers.delete(id)) run();
  };
}

const region = (bar, role) => bar.shadowRoot.querySelector(`[part=message][role=${role}]`);
const shows = (element) => element.getBoundingClientRect().width > 1;

describe('bound-status-bar', () => {
  const advance = longTimers();

  it("reaches a subclass's clearMessage once, on every way that a message clears", async () => {
    const model = observable({ note: '' });
    const { first: bar } = await mount('<recording-bar path="note"></recording-bar>', { model });
    const work = deferred();
    const ways = [
      () => (bar.showMessage('a', 10_000), advance(10_000)),
      () => (bar.showMessage('a'), bar.showMessage('')),
      () => ((bar.message = 'a'), (bar.message = '')),
      async () => (bar.showMessage('a'), await tick(), click(part(bar, 'dismiss'))),
      () => (bar.showMessage('a', { until: work.promise }), work.reject(new Error('no'))),
      async () => (
        bar.showMessage('a', { action: { label: 'Undo', run() {} } }),
        await tick(),
        click(part(bar, 'action'))
      ),
      async () => ((model.note = 'a'), await tick(), (model.note = '')),
    ];
    for (const way of ways) {
      await way();
      await tick();
      expect(bar.message).to.equal('');
    }
    expect(bar.reasons).to.deep.equal([
      'timeout',
      'empty',
      'empty',
      'dismiss',
      'settled',
      'action',
      'empty',
    ]);
  });

  it('looks clearMessage up at the timeout, and keeps the message if that skips super', async () => {
    const { first: bar } = await mount('<bound-status-bar></bound-status-bar>');
    const reasons = [];
    bar.showMessage('Stay', 10_000);
    bar.clearMessage = ({ reason }) => reasons.push(reason);
    advance(99_000);
    expect([reasons, bar.message]).to.deep.equal([['timeout'], 'Stay']);
  });

  it('never lets a late request clear a newer message', async () => {
    const { first: bar } = await mount('<bound-status-bar></bound-status-bar>');
    let late;
    bar.clearMessage = (request) => (late = request);
    bar.showMessage('Old', 10_000);
    advance(10_000);
    expect(late.stale).to.equal(false);
    bar.showMessage('Old');
    BoundStatusBar.prototype.clearMessage.call(bar, late);
    expect([late.stale, bar.message]).to.deep.equal([true, 'Old']);
  });

  it('has one timer, which a new or repeated message restarts or cancels, without a clear', async () => {
    const { first: bar } = await mount('<recording-bar></recording-bar>');
    const events = record(bar, 'bound-message-change', (event) => event.detail.message);
    const work = deferred();
    bar.showMessage('a', { timeout: 10_000, until: work.promise });
    advance(9000);
    bar.showMessage('a', 10_000);
    advance(9000);
    bar.showMessage('b');
    work.resolve();
    advance(99_000);
    await tick();
    expect([bar.message, bar.reasons, events]).to.deep.equal(['b', [], ['a', 'b']]);
  });

  it("writes '' back after its timeout, only if the value is still the same", async () => {
    const model = observable({ note: 'Hello' });
    const { first: bar } = await mount(
      '<recording-bar path="note" timeout="10000"></recording-bar>',
      { model },
    );
    advance(10_000);
    await tick();
    expect([model.note, bar.reasons]).to.deep.equal(['', ['timeout']]);
    model.note = 'Hello';
    await tick();
    model.note = 'Newer';
    advance(10_000);
    await tick();
    expect([model.note, bar.message]).to.deep.equal(['Newer', 'Newer']);
  });

  it('hides normal items under a message and keeps permanent ones, at the end', async () => {
    const { first: bar, $ } = await mount(
      '<bound-status-bar><i slot="permanent">Ln 1</i><b>Ready</b></bound-status-bar>',
    );
    expect($('b').offsetLeft).to.be.below($('i').offsetLeft);
    bar.showMessage('<u>Busy</u>', { until: deferred().promise });
    await tick();
    expect([$('b'), $('i'), part(bar, 'busy')].map(shows)).to.deep.equal([false, true, true]);
    expect(region(bar, 'status').textContent).to.equal('<u>Busy</u>');
  });

  it('has its live regions before the first message, and announces errors assertively', async () => {
    const { first: bar } = await mount('<bound-status-bar></bound-status-bar>');
    const regions = [region(bar, 'status'), region(bar, 'alert')];
    expect(regions.map((each) => each.checkVisibility())).to.deep.equal([true, true]);
    bar.showMessage('Broken', { level: 'error' });
    await tick();
    expect(regions.map((each) => each.textContent)).to.deep.equal(['', 'Broken']);
    expect(() => bar.showMessage('x', { level: 'fatal' })).to.throw(/Unknown level "fatal"/);
  });

  it('shows tips on hover and focus, without touching the message or its timer', async () => {
    const { first: bar, $ } = await mount(
      '<bound-status-bar></bound-status-bar><button data-status-tip="Opens"><b>Open</b></button><input data-status-tip="Types"><p>Away</p>',
    );
    bar.showMessage('Hello', 10_000);
    await type($('input'), 'a');
    expect(part(bar, 'tip').textContent).to.equal('Types');
    await hover($('b'));
    expect([part(bar, 'tip').textContent, bar.message]).to.deep.equal(['Opens', 'Hello']);
    await hover($('p'));
    expect(part(bar, 'tip').textContent).to.equal('Types');
    advance(10_000);
    $('input').remove();
    await tick();
    expect([part(bar, 'tip').textContent, bar.message]).to.deep.equal(['', '']);
  });

  it("shows a button's message in place of its tip, and hands the focus back on dismissal", async () => {
    const { $ } = await mount(
      '<button data-status-tip="Sends it">Send</button><bound-status-bar></bound-status-bar>',
    );
    const bar = $('bound-status-bar');
    $('button').addEventListener('click', () => bar.showMessage('Sent'));
    $('button').focus();
    await press('Enter');
    expect(shows(region(bar, 'status'))).to.equal(true);
    await press('Tab', 'Enter');
    expect([bar.message, document.activeElement]).to.deep.equal(['', $('button')]);
  });

  it("reports a form's saving, saved and failed states, beside any message", async () => {
    defineMessages('nb', { saved: 'Lagret' });
    let server = deferred();
    const store = { load: () => ({}), save: () => server.promise };
    const { first: bar } = await mount(
      '<bound-status-bar for="late" lang="nb-NO"></bound-status-bar>',
    );
    const { $ } = await mount('<bound-form id="late"><input name="a"></bound-form>', { store });
    const texts = () =>
      ['form-state', 'form-error'].map((name) => part(bar, name).textContent.trim());
    expect(texts()).to.deep.equal(['', '']);
    await type($('input'), 'a');
    expect(texts()).to.deep.equal(['Saving…', '']);
    server.reject(new Error('Server down'));
    bar.showMessage('Hello', 10_000);
    advance(10_000);
    await tick();
    expect(texts()).to.deep.equal(['', 'Not saved: Server down']);
    // Until the click, the form's own retries fail too.
    bar.addEventListener('click', () => (server = deferred()), true);
    await click(part(bar, 'retry'));
    server.resolve();
    await tick();
    expect(texts()).to.deep.equal(['Lagret', '']);
    expect(part(bar, 'form-state').closest('[role],[aria-live]')).to.equal(null);
    expect(takeLog()).to.have.length(1);
  });
});

it('a status bar that has left the page with its form gives no warning', async () => {
  const { box, first: form } = await mount(
    '<bound-form id="leaves"><input name="a"></bound-form><bound-status-bar for="leaves"></bound-status-bar>',
  );
  form.data.a = 'x';
  box.replaceChildren();
  await sleep(1200);
  expect(takeLog()).to.deep.equal([]);
});
