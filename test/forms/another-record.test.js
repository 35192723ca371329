import { expect } from 'chai';
import { observable } from '../../src/index.js';
import { click, deferred, errorOf, mount, part, sleep, takeLog, tick } from '../support/dom.js';
import { record, type, unique } from '../support/dom.js';

/** A form on record A, whose page sends each submit itself. */
async function editor(commit, { bar = false } = {}) {
  const [app, id, requests] = [observable({ current: { sku: 'A' } }), unique(), []];
  const page = await mount(
    `<bound-scope><bound-form id="${id}" path="current" commit="${commit}"><form>
      <bound-errors></bound-errors><bound-text-field name="sku" label="SKU"></bound-text-field><button>Save</button>
    </form></bound-form>${bar ? `<bound-status-bar for="${id}"></bound-status-bar>` : ''}</bound-scope>`,
    { model: app },
  );
  const [form, field] = [page.$('bound-form'), page.$('[name=sku]')];
  form.addEventListener('bound-submit', ({ detail }) => {
    requests.push({ ...deferred(), sku: detail.data.sku });
    detail.waitUntil(requests.at(-1).promise);
  });
  const text = (element, name) => part(element, name).textContent.trim();
  return {
    form,
    field,
    requests,
    app,
    save: () => click(page.$('button')),
    open: (current) => ((app.current = current), tick()),
    bar: (name) => text(page.$('bound-status-bar'), name),
    shown: () => text(form, 'errors') + text(page.$('bound-errors'), 'list') + errorOf(field),
  };
}

for (const commit of ['input', 'submit']) {
  describe(`another record, with commit="${commit}",`, () => {
    it('has none of the last one’s failure, errors, edits or undo', async () => {
      const { form, field, requests, save, open, shown } = await editor(commit);
      await type(field, 'x');
      await save();
      form.setErrors({ sku: 'Taken.', '': 'Closed today.' });
      requests[0].resolve();
      await tick();
      expect(shown()).to.contain('Taken.');
      await open({ sku: 'B' });
      expect([shown(), form.errors, form.dirty, form.canUndo]).to.eql(['', {}, false, false]);
    });

    it('is saved while the last is under way, and each gets its own answer', async () => {
      const { form, requests, save, open, shown } = await editor(commit);
      const told = record(form, 'bound-error', ({ detail }) => detail.error.message);
      await save();
      await open({ sku: 'B' });
      expect(form.submitting).to.equal(false);
      await save();
      form.setErrors({ sku: 'A is taken.' });
      requests[0].resolve();
      await tick();
      expect([shown(), form.submitting, told]).to.eql(['', true, ['A is taken.']]);
      form.setErrors({ sku: 'B is taken.' });
      requests[1].resolve();
      await tick();
      expect([requests.map(({ sku }) => sku), form.errors]).to.eql([
        ['A', 'B'],
        { sku: 'B is taken.' },
      ]);
      expect(takeLog()).to.have.length(1);
    });

    it('is not called sent or failed for the last one, whose failure is still told', async () => {
      const { field, requests, save, open, shown, bar } = await editor(commit, { bar: true });
      await save();
      await open({ sku: 'B' });
      await save();
      await open({ sku: 'C' });
      await type(field, 'x');
      requests[0].resolve();
      requests[1].reject(new Error('Down.'));
      await tick();
      expect([shown(), bar('form-state'), bar('form-error'), takeLog().length]).to.eql([
        '',
        'Unsaved changes',
        'An earlier submit failed: Down.',
        1,
      ]);
    });

    it('is not sent by a submit that waited for the last one’s validator', async () => {
      const { field, requests, save, open } = await editor(commit);
      const check = deferred();
      field.validator = () => check.promise;
      await save();
      await open({ sku: 'B' });
      check.resolve();
      await sleep(30);
      expect(requests).to.eql([]);
    });

    it('may be null, which is ready, clean and silent, and leaves "Sent" standing', async () => {
      const { app, form, field, requests, save, open, bar } = await editor(commit, { bar: true });
      await save();
      app.current = null;
      requests[0].resolve();
      await form.ready;
      await tick();
      expect([app.current, field.value, form.dirty, form.saveState, bar('form-state')]).to.eql([
        null,
        '',
        false,
        'saved',
        'Sent',
      ]);
      await open({ sku: 'B' });
      expect([field.value, bar('form-state')]).to.eql(['B', '']);
    });
  });
}

it('a form below a null record makes none', async () => {
  const model = observable({ current: null });
  await mount('<bound-form path="current.address"><input name="city"></bound-form>', { model });
  expect(model.current).to.equal(null);
});
