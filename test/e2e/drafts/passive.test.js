// On random forms and actions, a page does the same with the element as without it.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { site } from '../../support/site.js';
import { form, LIBRARY, page, playedServer, reload, send } from './pages.js';
import { runs } from '../../support/runs.js';

const { pages, play } = playedServer();
const visitor = site(pages);

const NAMES = [
  'a',
  'a.b',
  'a[]',
  'r[0][x]',
  'r[1][x]',
  'r[0][id]',
  'line-0-n',
  'Q1. Why',
  'action',
  '__proto__',
];
const name = fc.constantFrom(...NAMES);
const word = fc.constantFrom('', 'x', 'y', '007', 'two words');
const flag = (attribute) => fc.constantFrom('', '', attribute);
const markup = (parts, write) => fc.tuple(...parts).map((values) => write(...values));
const options = fc
  .array(
    markup(
      [word, flag('selected')],
      (value, selected) => `<option value="${value}" ${selected}>${value}</option>`,
    ),
    { minLength: 1, maxLength: 4 },
  )
  .map((all) => all.join(''));

const control = fc.oneof(
  markup(
    [name, word, fc.constantFrom('text', 'text', 'number', 'search', 'hidden')],
    (name, value, type) => `<input type="${type}" name="${name}" value="${value}">`,
  ),
  markup([name, word], (name, value) => `<textarea name="${name}">${value}</textarea>`),
  markup(
    [name, word, fc.constantFrom('checkbox', 'radio'), flag('checked')],
    (name, value, type, checked) =>
      `<input type="${type}" name="${name}" ${value && `value="${value}"`} ${checked}>`,
  ),
  markup(
    [name, flag('multiple'), options],
    (name, multiple, all) => `<select name="${name}" ${multiple}>${all}</select>`,
  ),
);

const action = fc.record({
  kind: fc.constantFrom('edit', 'edit', 'edit', 'edit', 'empty', 'script', 'reset'),
  at: fc.nat(20),
  text: fc.constantFrom('1', '02', ' é ', '<b>&', 'x'),
});

const LOG = `<script>
  window.events = [];
  for (const type of 'input change submit reset formdata invalid focusin focusout click keydown'.split(' '))
    addEventListener(type, (event) => events.push([type, [...document.querySelectorAll('form, form *')].indexOf(event.target), event.isTrusted, event.defaultPrevented].join()));
</script>`;

async function act(tab, { kind, at, text }) {
  if (kind === 'reset') return tab.click('[type=reset]');
  const controls = await tab.$$('input:not([type=hidden]), textarea, select');
  const target = controls[at % controls.length];
  const type = await target.evaluate((element) => element.type);
  await target.focus();
  if (/checkbox|radio/.test(type)) return tab.keyboard.press('Space');
  if (type.startsWith('select')) return tab.keyboard.press(at % 3 ? 'ArrowDown' : 'ArrowUp');
  if (kind === 'edit') return tab.keyboard.type(type === 'number' ? '02' : text);
  await tab.keyboard.press('ControlOrMeta+a');
  if (kind === 'empty') return tab.keyboard.press('Delete');
  return target.evaluate((element) => (element.value = '41'));
}

test('the events, markup and request are the same with and without the element, and after a reload', async (t) => {
  const { context } = await visitor(t);
  const tab = await context.newPage();
  let run = 0;
  const property = fc.asyncProperty(
    fc.array(control, { minLength: 2, maxLength: 9, size: 'max' }),
    fc.array(action, { minLength: 1, maxLength: 8, size: 'max' }),
    async (controls, actions) => {
      const plain = form(
        `${controls.join('')}<input name="last"><button type="reset">Reset</button>`,
        'method="post" action="/app/send" autocomplete="off" novalidate',
      );
      const app = play({
        'GET other': page(`<div>${plain}</div>`, LOG).replace(LIBRARY, ''),
        'GET form': page(`<bound-draft>${plain}</bound-draft>`, LOG),
      });
      const results = [];
      for (const path of ['other', 'form']) {
        await tab.goto(`/app/${path}?run=${run++}`);
        for (const each of actions) await act(tab, each);
        const request = await send(tab, app);
        results.push([
          request,
          await tab.evaluate(() => [window.events, document.forms[0].outerHTML]),
        ]);
      }
      assert.deepEqual(results[1], results[0]);
      await reload(tab);
      assert.equal(await send(tab, app), results[0][0]);
    },
  );
  await fc.assert(property, {
    seed: Number(process.env.SEED ?? 20_311),
    numRuns: runs(30),
    endOnFailure: true,
  });
});
