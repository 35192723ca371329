import assert from 'node:assert/strict';
import { after, before, describe, test } from 'node:test';
import { launch, serve } from '../support/e2e.js';
import { aheadOfTime } from './angular/aot.js';
import { bundle } from './bundle.js';
import { addAndClearFile, editAll, EDITED, shown, START, START_SHOWN } from './fields.js';
import { becomes, visit } from '../support/visit.js';

const FIXTURE = 'test/frameworks/angular/fields.ts';

const builds = {
  JIT: () => bundle('test/frameworks/angular/jit.js'),
  // The app is compiled too, for its strict template checks.
  AOT: () =>
    bundle(FIXTURE, {
      plugins: [aheadOfTime([FIXTURE, 'demo/frameworks/angular/packing-list.ts'])],
    }),
};

const disabled = (form) => form.locator('[part=control]:disabled').count();

let browser;
before(async () => (browser = await launch()));
after(() => browser.close());

for (const [mode, build] of Object.entries(builds)) {
  describe(`Angular, ${mode}`, () => {
    let server;
    before(async () => (server = await serve(await build())));
    after(() => server?.close());

    const it = (name, id, run) =>
      test(`Angular ${mode}: ${name}`, async (t) => {
        const page = await visit(t, browser, server.url);
        const form = page.locator(id);
        await becomes(() => shown(form), START_SHOWN);
        await run(page, form);
      });

    it(
      'a reactive form and the fields update each other with typed values',
      '#reactive',
      async (page, form) => {
        assert.equal(await page.evaluate(() => window.fields.group.pristine), true);
        await editAll(form);
        assert.deepEqual(await page.evaluate(() => window.fields.group.value), EDITED);
        await becomes(() => form.locator('> .ng-touched.ng-dirty.ng-valid').count(), 11);
        await page.evaluate(() => window.fields.group.reset());
        assert.deepEqual(await shown(form), START_SHOWN);
        await becomes(() => form.locator('> .ng-untouched.ng-pristine').count(), 11);
      },
    );

    it('ngModel and a file field update each other', '#driven', (page) =>
      addAndClearFile(page, 'window.fields.file()?.name', 'window.fields.file.set(null)'),
    );

    it(
      'ngModel and the fields update each other with typed values',
      '#driven',
      async (page, form) => {
        await editAll(form);
        assert.deepEqual(await page.evaluate(() => window.fields.state()), EDITED);
        await page.evaluate((start) => window.fields.state.set(start), START);
        await becomes(() => shown(form), START_SHOWN);
      },
    );

    it('both kinds of form disable and enable the fields', '#reactive', async (page) => {
      for (const locked of [true, false]) {
        await page.evaluate((locked) => {
          window.fields.group[locked ? 'disable' : 'enable']();
          window.fields.locked.set(locked);
        }, locked);
        await becomes(() => disabled(page), locked ? 22 : 0);
      }
    });

    it(
      'a control is touched when its field is left, and not on a move within it',
      '#reactive',
      async (page, form) => {
        const touched = () => page.evaluate(() => window.fields.group.controls.radio.touched);
        await form.getByRole('radio').first().press('ArrowDown');
        assert.equal(await touched(), false);
        await page.keyboard.press('Tab');
        assert.equal(await touched(), true);
      },
    );

    it(
      'text that is no number makes the control invalid until a reset clears it',
      '#reactive',
      async (page, form) => {
        const state = () =>
          page.evaluate(() => {
            const { value, errors } = window.fields.group.controls.number;
            return [value, Object.keys(errors ?? {})];
          });
        await form.getByRole('spinbutton').fill('many');
        assert.deepEqual(await state(), [3, ['badInput']]);
        await page.evaluate(() => window.fields.group.reset());
        assert.deepEqual(await state(), [3, []]);
        assert.deepEqual(await shown(form), START_SHOWN);
      },
    );

    it('null empties each field, and a Date stays a Date', '#reactive', async (page, form) => {
      await page.evaluate(() => {
        for (const control of Object.values(window.fields.group.controls)) control.setValue(null);
      });
      assert.deepEqual(await shown(form), [
        '',
        '',
        '',
        '',
        false,
        false,
        '',
        '',
        undefined,
        undefined,
        '50',
      ]);
      await page.evaluate(() => window.fields.group.patchValue({ date: new Date('2030-01-02') }));
      await form.getByLabel('date').fill('2031-03-04');
      assert.equal(await page.evaluate(() => window.fields.group.value.date.getFullYear()), 2031);
    });
  });
}
