import { expect } from 'chai';
import {
  click,
  eventually,
  mount,
  mountForm,
  part,
  press,
  takeLog,
  tick,
  type,
} from '../support/dom.js';
import { expectFocus } from '../forms/focus.js';

async function mountSummary(controls, properties) {
  const page = await mountForm(
    `<bound-errors></bound-errors>${controls}<button id="send">Send</button>`,
    properties,
  );
  const summary = page.$('bound-errors');
  const items = () => [...summary.shadowRoot.querySelectorAll('[part=item]')];
  return {
    ...page,
    summary,
    texts: () => items().map(({ textContent }) => textContent.trim()),
    labels: () => items().map(({ textContent }) => textContent.trim().split(':')[0]),
    link: (at) => items()[at].querySelector('a'),
    shows: () => part(summary, 'summary').checkVisibility(),
  };
}

describe('<bound-errors>', () => {
  it('lists the errors of any control by label after a failed submit, and takes the focus', async () => {
    const { $, summary, labels, shows } = await mountSummary(`
      <label>Name * <input name="name" required></label>
      <bound-text-field name="city" label="City" required></bound-text-field>
      <label for="size">Size:</label><select id="size" name="size" required><option></option></select>
      <fieldset><legend>Plan</legend><label><input type="radio" name="plan" value="a" required> Small</label></fieldset>
      <fieldset><legend>Legal</legend><label><input type="checkbox" name="terms" required> I agree</label></fieldset>
      <bound-radio-group name="pay" label="Payment" required><option>Card</option></bound-radio-group>`);
    await type($('input'), '');
    await press('Tab');
    expect(shows(), 'before a submit').to.equal(false);
    await click($('#send'));
    expect(labels()).to.deep.equal(['Name', 'City', 'Size', 'Plan', 'I agree', 'Payment']);
    expectFocus(part(summary, 'summary'));
  });

  it('drops each error as it is mended, without taking the focus again', async () => {
    const { $, labels, shows } = await mountSummary(
      '<input name="a" aria-label="A" required><input name="b" aria-label="B" required>',
    );
    await click($('#send'));
    await type($('[name=a]'), 'xy');
    expect([labels(), $('[name=a]').value]).to.deep.equal([['B'], 'xy']);
    await type($('[name=b]'), 'x');
    expect(shows()).to.equal(false);
  });

  it('links to a field in another step and a closed <details>, and leaves the address alone', async () => {
    const { $, link } = await mountSummary(`<bound-steps>
      <p data-step="One"><input name="a" required></p>
      <div data-step="Two"><details><summary>More</summary><bound-text-field name="b" label="B" required></bound-text-field></details></div>
    </bound-steps>`);
    const { href } = location;
    await click($('#send'));
    $('details').open = false;
    link(1).focus();
    await press('Enter');
    expectFocus($('[name=b]'));
    expect([$('bound-steps').step, location.href]).to.deep.equal([1, href]);
  });

  it("lists a server's errors as text: on rows, on a list, and on nothing", async () => {
    const { form, $, summary, texts, link } = await mountSummary(
      '<bound-list path="rows"><template><label>Count <input name="n"></label></template></bound-list>',
      { model: { rows: [{ n: '1' }, { n: '2' }] } },
    );
    const errors = { '': '<b>Closed</b> today.', 'rows.1.n': 'Too many.', rows: 'Too heavy.' };
    form.addEventListener('bound-submit', ({ detail }) =>
      detail.waitUntil(tick().then(() => form.setErrors(errors))),
    );
    await click($('#send'));
    await eventually(() => expectFocus(summary));
    expect(texts()).to.deep.equal([
      'Too heavy.',
      'Count, row 2: Too many.',
      '<b>Closed</b> today.',
    ]);
    expect([link(2), part(form, 'errors').textContent]).to.deep.equal([null, '']);
  });

  for (const [rows, button, focused] of [
    [[], '<button data-bound-action="add">Add</button>', 'button'],
    [[{ n: 1 }], '<button data-bound-action="add" disabled>Add</button>', 'input'],
  ]) {
    it(`leads from the error of a whole list to its ${focused}`, async () => {
      const { $, form, link } = await mountSummary(
        `<bound-list path="rows"><template><input name="n"></template>${button}</bound-list>`,
        { model: { rows } },
      );
      form.setErrors({ rows: 'Add more.' });
      await tick();
      await click(link(0));
      expect(document.activeElement).to.equal($(`bound-list ${focused}`));
    });
  }

  it('lists errors that a script sets, without taking the focus, until a reset', async () => {
    const { form, $, texts, shows } = await mountSummary('<input name="a" aria-label="A">');
    $('input').focus();
    form.setErrors({ a: 'Taken.' });
    await tick();
    expect(texts()).to.deep.equal(['A: Taken.']);
    expectFocus($('input'));
    form.reset();
    await tick();
    expect(shows()).to.equal(false);
  });

  it('leaves the focus to the first error while it is hidden or gone', async () => {
    const { $, summary } = await mountSummary('<input name="a" required>');
    for (const hide of [() => (summary.hidden = true), () => summary.remove()]) {
      hide();
      await click($('#send'));
      expectFocus($('input'));
    }
  });

  it('leaves an error that has no control to the form while it is hidden', async () => {
    const { form, $, summary } = await mountSummary('<input name="a">');
    summary.hidden = true;
    form.addEventListener('bound-submit', () => form.setErrors({ '': 'Closed today.' }));
    await click($('#send'));
    expect(part(form, 'errors').textContent).to.equal('Closed today.');
  });

  it('says so when it has no form', async function () {
    this.timeout(5000);
    await mount('<bound-errors></bound-errors>');
    await eventually(
      () =>
        expect(takeLog()).to.deep.equal([
          '<bound-errors>: It has no form. Put it inside a <bound-form>.',
        ]),
      4000,
    );
  });
});
