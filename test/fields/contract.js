import { expect } from 'chai';
import { observable } from '../../src/index.js';
import {
  click,
  control,
  errorOf,
  mount,
  mountForm,
  part,
  press,
  record,
  tick,
} from '../support/dom.js';

export async function keys(field, ...names) {
  field.focus();
  await press(...names);
}

/** What a form sends for the field. A file stands as its name. */
const sentBy = (form) =>
  [...new FormData(form)].map(([name, value]) => [name, value.name ?? value]);

/**
 * What every field must do. `kind` has two values, the first as form data, and an edit to the second.
 * With `noDefault`, markup cannot give it a value.
 */
export function fieldContract(tag, kind) {
  const { property = 'value', first, edited, sent, edit } = kind;
  const markup = (attributes = '') =>
    `<${tag} name="it" ${attributes} ${kind.attributes ?? ''}>${kind.children ?? ''}</${tag}>`;
  const labelled = (attributes = '') => markup(`label="It" ${attributes}`);
  const initial = property === 'checked' ? 'checked' : `value="${first}"`;
  const focused = (field) => field.shadowRoot.activeElement;

  const byDefault = kind.noDefault ? kind.empty : first;

  /** Mounts markup whose field starts with the first value. */
  async function mountFilled(html) {
    const page = await mount(html);
    if (kind.noDefault) page.$(tag)[property] = first;
    return page;
  }

  /** Mounts the field in a plain form, and makes it invalid. */
  async function mountInvalid(mounter = (inner) => mount(`<form>${inner}</form>`)) {
    const page = await mounter(`${labelled('required')}<button>Send</button>`);
    const field = page.$(tag);
    if (kind.neverMissing) field.setCustomValidity('No good');
    return { ...page, field };
  }

  describe(`${[tag, kind.variant].join(' ').trim()}, like every field,`, () => {
    it('binds both ways', async () => {
      const model = observable({ it: edited });
      const { $ } = await mountForm(labelled(), { model });
      model.it = first;
      await tick();
      expect(sentBy($('form'))).to.deep.equal([['it', sent]]);
      await edit($(tag));
      expect(model.it).to.deep.equal(edited);
      $(tag)[property] = first;
      expect(model.it).to.deep.equal(first);
    });

    it('gives its default to a model that has none', async () => {
      const { form } = await mountForm(labelled(initial) + labelled().replace('"it"', '"blank"'));
      expect(form.data).to.deep.equal({ it: byDefault, blank: kind.empty });
      expect(form.dirty).to.equal(false);
    });

    it('is an ordinary control when unbound, in form data at once', async () => {
      const { first: form, $ } = await mount(`<form>${labelled()}</form>`);
      $(tag)[property] = first;
      expect(sentBy(form)).to.deep.equal([['it', sent]]);
      expect($(tag).form).to.equal(form);
      await edit($(tag));
      expect($(tag)[property]).to.deep.equal(edited);
    });

    it('fires input and change once each, with the value updated', async () => {
      const { box, $ } = await mountFilled(labelled(initial));
      const seen = record(box, 'input change', (event) => [
        event.type,
        event.composed,
        event.target[property],
      ]);
      await edit($(tag));
      focused($(tag)).blur();
      await tick();
      expect(seen).to.deep.equal([
        ['input', true, edited],
        ['change', true, edited],
      ]);
    });

    it('resets with a plain form and with a bound one', async () => {
      const plain = await mount(`<form>${labelled(initial)}</form>`);
      const bound = await mountForm(labelled(), { model: { it: first } });
      for (const [{ $ }, value] of [
        [plain, byDefault],
        [bound, first],
      ]) {
        await edit($(tag));
        $('form').reset();
        expect($(tag)[property]).to.deep.equal(value);
        expect(sentBy($('form'))).to.deep.equal([['it', value === first ? sent : '']]);
      }
    });

    it('is disabled by a fieldset', async () => {
      const { first: form, $ } = await mountFilled(
        `<form><fieldset disabled>${labelled(initial)}</fieldset></form>`,
      );
      expect(control($(tag)).disabled).to.equal(true);
      expect(sentBy(form)).to.deep.equal([]);
      $('fieldset').disabled = false;
      expect(control($(tag)).disabled).to.equal(false);
      expect(sentBy(form)).to.deep.equal([['it', sent]]);
    });

    it('stays enabled for disabled="false"', async () => {
      const { first: field } = await mount(labelled('disabled="false"'));
      expect([field.disabled, field.matches(':disabled'), control(field).disabled]).to.deep.equal([
        false,
        false,
        false,
      ]);
    });

    it('cannot be changed while readonly', async () => {
      const { box, $ } = await mountFilled(labelled(`${initial} readonly`));
      const seen = record(box, 'input change');
      await edit($(tag));
      expect([$(tag)[property], seen]).to.deep.equal([first, []]);
    });

    if (kind.submitsOnEnter) {
      it('submits once on Enter', async () => {
        const { $, submits } = await mountForm(`${labelled(initial)}<button>Send</button>`);
        await keys($(tag), 'Enter');
        expect(submits).to.deep.equal([{ it: first }]);
      });
    }

    it('is named and focused by an outside label', async () => {
      const { $ } = await mount(`${markup('id="it"')}<label for="it">Outside</label>`);
      expect(control($(tag)).getAttribute('aria-label')).to.equal('Outside');
      // A picker would wait for an answer.
      if (kind.opensPicker)
        control($(tag)).addEventListener('click', (event) => event.preventDefault());
      await click($('label'));
      expect(document.activeElement).to.equal($(tag));
      if (property === 'checked') expect($(tag).checked).to.equal(true);
      $('label').textContent = 'Renamed';
      await tick();
      expect(control($(tag)).getAttribute('aria-label')).to.equal('Renamed');
    });

    it('shows a label and a hint that come, change and go, as text', async () => {
      const { first: field } = await mount(markup('aria-label="It"'));
      const native = control(field);
      const shown = () =>
        ['label', 'hint'].map((each) =>
          part(field, each)?.checkVisibility() ? part(field, each).textContent : '',
        );
      expect(shown()).to.deep.equal(['', '']);
      for (const texts of [
        ['A', 'B'],
        ['<b>C</b>', '<i>D</i>'],
        ['', ''],
      ]) {
        [field.label, field.hint] = texts;
        expect(shown()).to.deep.equal(texts);
      }
      expect(control(field)).to.equal(native);
      expect(native.getAttribute('aria-describedby')).to.match(/\bhint error$/);
    });

    it('takes its label and hint from slots', async () => {
      const { first: field, $ } = await mount(labelled('hint="Plain"'));
      field.insertAdjacentHTML('beforeend', '<b slot="label">Rich</b><i slot="hint">Help</i>');
      await tick();
      expect(part(field, 'label').contains($('b').assignedSlot)).to.equal(true);
      expect(part(field, 'hint').contains($('i').assignedSlot)).to.equal(true);
      expect([$('b').checkVisibility(), part(field, 'label').textContent]).to.deep.equal([
        true,
        '',
      ]);
    });

    it('takes focus from Tab and from focus()', async () => {
      const { $ } = await mount(`<input>${labelled()}`);
      await keys($('input'), 'Tab');
      expect(focused($(tag)).matches('input,select,textarea')).to.equal(true);
      $('input').focus();
      $(tag).focus();
      expect(document.activeElement).to.equal($(tag));
    });

    it('has the native validity API', async () => {
      const { field, $ } = await mountInvalid();
      const seen = record(field, 'invalid');
      expect(field.validity[kind.neverMissing ? 'customError' : 'valueMissing']).to.equal(true);
      expect([field.willValidate, field.checkValidity(), seen.length]).to.deep.equal([
        true,
        false,
        1,
      ]);
      expect(field.validationMessage).to.not.equal('');
      expect(field.matches(':invalid:state(invalid)')).to.equal(true);
      field.setCustomValidity('');
      field[property] = first;
      expect($('form').checkValidity()).to.equal(true);
      field.setCustomValidity('Taken');
      expect([field.validity.customError, field.validationMessage]).to.deep.equal([true, 'Taken']);
    });

    it('shows its error after blur, not before', async () => {
      const { field, $ } = await mountInvalid();
      field.focus();
      expect(errorOf(field)).to.equal('');
      $('button').focus();
      await tick();
      expect(errorOf(field)).to.equal(field.validationMessage);
      expect(control(field).getAttribute('aria-invalid')).to.equal('true');
      expect(field.matches(':state(user-invalid)')).to.equal(true);
    });

    it('no longer blocks a submit once it is removed', async () => {
      const { field, native, submits } = await mountInvalid(mountForm);
      native.requestSubmit();
      expect([submits.length, document.activeElement]).to.deep.equal([0, field]);
      field.remove();
      native.requestSubmit();
      expect(submits).to.have.length(1);
    });

    it('keeps properties that were set before it upgraded', async () => {
      const { box } = await mount('<form></form>');
      const template = document.createElement('template');
      template.innerHTML = markup();
      const field = template.content.firstChild;
      Object.assign(field, { label: 'Early', [property]: first });
      box.firstChild.append(field);
      expect([field[property], field.label]).to.deep.equal([first, 'Early']);
      expect(sentBy(box.firstChild)).to.deep.equal([['it', sent]]);
    });

    it('follows the model of another form that it is moved to', async () => {
      const from = await mountForm(labelled(), { model: observable({ it: edited }) });
      const to = await mountForm('', { model: observable({ it: first }) });
      const field = from.$(tag);
      to.native.append(field);
      expect(sentBy(to.native)).to.deep.equal([['it', sent]]);
      await edit(field);
      to.form.data.it = first;
      expect([from.form.data.it, field[property]]).to.deep.equal([edited, first]);
    });

    it('hands its name to the native control', async () => {
      const { first: field } = await mount(labelled('autocomplete="country"'));
      const native = field.shadowRoot.querySelector('input,select,textarea');
      expect(native.name).to.equal('it');
      if (!tag.endsWith('-group') && !kind.opensPicker)
        expect(native.getAttribute('autocomplete')).to.equal('country');
    });
  });
}
