import { config, expect } from 'chai';
import fc from 'fast-check';
import { takeLog, unique } from '../../support/dom.js';
import { act, anyActions, anyForm, controlsOf, setValue } from './random-forms.js';
import { runs } from '../../support/runs.js';

// WebKit collects a channel that nothing refers to, along with its message.
const channel = new MessageChannel();

/** Waits for a task. Timers that follow each other are slowed down. */
function settle() {
  return new Promise((resolve) => {
    channel.port1.onmessage = resolve;
    channel.port2.postMessage('');
  });
}

async function open(controls, store) {
  const box = document.body.appendChild(document.createElement('div'));
  const form = `<form method="post">${controls}</form>`;
  box.innerHTML = store ? `<bound-form store="${store}">${form}</bound-form>` : form;
  await box.firstChild.ready;
  await settle();
  return { box, form: box.querySelector('form') };
}

async function submit({ box, form }) {
  let sent = 'nothing';
  const take = (event) => {
    event.preventDefault();
    sent = [...new FormData(form)].map((entry) => entry.join('='));
  };
  box.addEventListener('submit', take, { once: true });
  form.requestSubmit();
  await settle();
  return sent;
}

async function run(controls, actions, store) {
  const page = await open(controls, store);
  try {
    for (const [step, action] of actions.entries()) {
      act(page.form, action, step);
      await settle();
    }
    const sent = await submit(page);
    dispatchEvent(new PageTransitionEvent('pagehide'));
    await settle();
    return { sent, form: page.form };
  } finally {
    page.box.remove();
  }
}

const screenOf = (control) =>
  control.options
    ? [...control.selectedOptions].map(({ value }) => value)
    : /checkbox|radio/.test(control.type)
      ? control.checked
      : control.value;

/** The names that the form has warned of. Any other message is a fault. */
function takeClashes() {
  return takeLog().map((message) => {
    expect(message).to.include('clashes');
    return / name="(.*?)"/.exec(message)[1];
  });
}

config.truncateThreshold = 0;

describe('a random form with random actions', () => {
  it('submits the same plain and wrapped, and again after a reload', async function () {
    this.timeout(120_000);
    const property = fc.asyncProperty(anyForm, anyActions, async (controls, actions) => {
      const store = `session:${unique()}`;
      const plain = await run(controls, actions);
      const wrapped = await run(controls, actions, store);
      const clashes = takeClashes();
      expect(wrapped.sent).to.deep.equal(plain.sent);

      // The page comes with the controls that it had at the end, each at its default.
      const reloaded = await open(plain.form.innerHTML, store);
      try {
        clashes.push(...takeClashes());
        const secrets = controlsOf(plain.form).filter(({ type }) => /password|hidden/.test(type));
        const unstored = ['', ...clashes, ...secrets.map(({ name }) => name)];
        // Whatever the manual says is not stored is entered again.
        for (const [at, control] of controlsOf(reloaded.form).entries()) {
          const before = controlsOf(plain.form)[at];
          if (control.type === 'hidden' || !unstored.includes(control.name)) continue;
          if (/checkbox|radio/.test(control.type)) control.checked = before.checked;
          else setValue(control, before.value);
          for (const option of control.options ?? [])
            option.selected = before.options[option.index].selected;
        }
        expect(controlsOf(reloaded.form).map(screenOf)).to.deep.equal(
          controlsOf(plain.form).map(screenOf),
        );
        expect(await submit(reloaded)).to.deep.equal(plain.sent);
      } finally {
        reloaded.box.remove();
        sessionStorage.clear();
      }
    });
    await fc.assert(property, { seed: 2026, numRuns: runs(250), includeErrorInReport: true });
  });
});
