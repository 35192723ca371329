import { expect } from 'chai';
import { click, control, eventually, mount, part, press, type } from '../../support/dom.js';
import {
  activeOf,
  hasFocus,
  isOpen,
  labelsOf,
  mountCombobox,
  optionNamed,
  optionsOf,
} from './helpers.js';

const FIELD =
  '<bound-combobox label="It"><option>a</option><option>b</option><option>c</option></bound-combobox>';

/** The list follows on animation frames, which a busy machine delays. */
const inSomeFrame = (check) => eventually(check, 20_000);

const rectOf = (field, name) => part(field, name).getBoundingClientRect();

/** The option that is painted at this height of the list, from 0 to 1. */
function optionAt(field, share) {
  const { left, top, height } = rectOf(field, 'listbox');
  return field.shadowRoot.elementFromPoint(left + 20, top + 10 + (height - 20) * share);
}

describe("a combobox's list", function () {
  this.timeout(60_000);

  it('works in a modal dialog, where Escape closes first the list and then the dialog', async () => {
    const { first: dialog, $ } = await mount(`<dialog style="overflow:hidden">${FIELD}</dialog>`);
    const field = $('bound-combobox');
    dialog.showModal();
    await click(part(field, 'toggle'));
    await click(optionNamed(field, 'c'));
    await press('ArrowDown', 'Escape');
    expect([field.value, isOpen(field), dialog.open]).to.deep.equal(['c', false, true]);
    await press('Escape');
    await inSomeFrame(() => expect(dialog.open).to.equal(false));
  });

  it('follows a scrolling box that clips and transforms, and hides with its field', async () => {
    const { first: scroller, $ } = await mount(
      `<div style="height:90px;overflow:auto;transform:translate(9px)">${FIELD}<p style="height:400px"></div>`,
    );
    const field = $('bound-combobox');
    field.showPicker();
    expect(optionAt(field, 1).textContent).to.equal('c');
    scroller.scrollTop = 20;
    await inSomeFrame(() => {
      expect(rectOf(field, 'popup').top - rectOf(field, 'box').bottom).to.be.closeTo(4, 1);
      expect(rectOf(field, 'popup').left).to.be.closeTo(rectOf(field, 'box').left, 1);
    });
    scroller.scrollTop = 300;
    await inSomeFrame(() =>
      expect(getComputedStyle(part(field, 'popup')).visibility).to.equal('hidden'),
    );
  });

  it('opens upwards at the foot of the screen, and stays by its field as it shrinks', async () => {
    const { $ } = await mount(`<div style="position:fixed;bottom:0">${FIELD}</div>`);
    const field = $('bound-combobox');
    const gap = () => rectOf(field, 'box').top - rectOf(field, 'popup').bottom;
    field.showPicker();
    expect(gap()).to.be.closeTo(4, 1);
    await type(field, 'b');
    await inSomeFrame(() => expect(gap()).to.be.closeTo(4, 1));
  });

  for (const zoom of [0.5, 1.5]) {
    for (const corner of ['top:40px;left:60px', 'bottom:0;right:0']) {
      it(`stands by its field under a CSS zoom of ${zoom}, at ${corner}`, async () => {
        const { $ } = await mount(
          `<div style="zoom:${zoom}"><div style="position:fixed;${corner}">${FIELD}</div></div>`,
        );
        const field = $('bound-combobox');
        field.showPicker();
        const [box, popup] = [rectOf(field, 'box'), rectOf(field, 'popup')];
        const gap = corner.startsWith('top') ? popup.top - box.bottom : box.top - popup.bottom;
        // WebKit gives rectangles in the zoomed pixels.
        expect(gap * (field.currentCSSZoom ? 1 : zoom)).to.be.closeTo(4, 1);
        expect(popup.left).to.be.closeTo(box.left, 1);
        expect(popup.width).to.be.closeTo(box.width, 1);
      });
    }
  }

  it('stays on the screen in a frame that is higher than that', async () => {
    const { first: frame } = await mount(
      '<iframe style="position:fixed;top:0;height:300vh;border:0"></iframe>',
    );
    const { first: field } = await mount(FIELD);
    field.style.marginTop = `${innerHeight - 90}px`;
    frame.contentDocument.body.append(field);
    field.showPicker();
    expect(rectOf(field, 'box').top - rectOf(field, 'popup').bottom).to.be.closeTo(4, 1);
  });

  for (const markup of [
    '<label for="town">Town</label><bound-combobox id="town"></bound-combobox>',
    '<b id="title">Town</b><bound-combobox aria-labelledby="title"></bound-combobox>',
    '<bound-combobox aria-label="Town"></bound-combobox>',
  ]) {
    it(`has the name of its field: ${markup}`, async () => {
      const field = (await mount(markup)).$('bound-combobox');
      field.showPicker();
      expect(part(field, 'listbox').getAttribute('aria-label')).to.equal('Town');
    });
  }

  it('leaves its input room for text where the page gives the field no width', async () => {
    const { $ } = await mount(`<div style="display:flex">${FIELD}</div>`);
    expect(rectOf($('bound-combobox'), 'control').width).to.be.above(100);
  });

  it('stays open for a press on its own edge, and closes for a tap that moves no focus', async () => {
    const { field } = await mountCombobox();
    await type(field, 'xyz');
    await click(part(field, 'message'));
    expect([isOpen(field), hasFocus(control(field))]).to.deep.equal([true, true]);
    document.body.dispatchEvent(new Event('pointerdown', { bubbles: true }));
    expect(isOpen(field)).to.equal(false);
  });

  for (const grouped of [false, true]) {
    it(`reaches each of 10,000 options ${grouped ? 'in groups' : 'by keys and scrolling'}`, async () => {
      const options = Array.from({ length: 10_000 }, (_, value) => ({
        value,
        label: `Item ${value}`,
        group: grouped ? `Group ${Math.floor(value / 7)}` : undefined,
      }));
      const { field, model } = await mountCombobox('', { options, value: 7000 });
      const list = part(field, 'listbox');
      const activeShows = () => {
        const { top, bottom } = activeOf(field).getBoundingClientRect();
        expect(top).to.be.at.least(rectOf(field, 'listbox').top - 1);
        expect(bottom).to.be.at.most(rectOf(field, 'listbox').bottom + 1);
      };
      field.showPicker();
      await press('PageDown');
      await inSomeFrame(activeShows);
      const { textContent, ariaPosInSet, ariaSetSize } = activeOf(field);
      expect([textContent, ariaPosInSet, ariaSetSize]).to.deep.equal([
        'Item 7010',
        '7011',
        '10000',
      ]);
      expect(optionsOf(field).length).to.be.below(100);

      for (const share of [0.25, 0.5, 0, 1]) {
        list.scrollTop = list.scrollHeight * share;
        await inSomeFrame(() => {
          for (const edge of [0, 1])
            expect(optionAt(field, edge)?.textContent).to.match(/^\w+ \d+$/);
          expect(+labelsOf(field)[30].slice(5)).to.be.closeTo(share * 10_000, 40);
        });
      }
      await click(optionNamed(field, 'Item 9999'));
      expect(model.it).to.equal(9999);
      await press('ArrowDown', 'ArrowDown');
      await inSomeFrame(activeShows);
      expect(activeOf(field).textContent).to.equal('Item 0');
    });
  }
});
