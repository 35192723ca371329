import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import fc from 'fast-check';
import { z } from 'zod';
import { htmlPage } from '../../support/form-page.js';
import { site } from '../../support/site.js';
import { randomCase } from './random-schemas.js';
import { runs } from '../../support/runs.js';

// At the top of node_modules, ESLint may have put an older Ajv.
const require = createRequire(new URL('../../../tools/test/package.json', import.meta.url));
const [Ajv, addFormats] = [require('ajv/dist/2020.js'), require('ajv-formats')];

const visitor = site({ '/': htmlPage('<main></main>') });
const ajv = addFormats(new Ajv({ strict: false, logger: false }));

/** Runs in the page. Submits after loading and after each act, and returns how each submit went. */
async function play({ schema, data, acts }) {
  const form = Object.assign(document.createElement('bound-form'), { model: data });
  form.innerHTML = '<form><bound-schema-fields></bound-schema-fields></form>';
  form.querySelector('bound-schema-fields').schema = schema;
  document.querySelector('main').replaceChildren(form);
  await form.ready;
  const settle = () => scheduler.yield();
  const visible = (selector) =>
    [...form.querySelectorAll(selector)].filter((each) => each.checkVisibility());
  let sent;
  form.addEventListener('bound-submit', ({ detail }) => (sent = detail.data));

  function act(element, choice) {
    const controls = element.shadowRoot?.querySelectorAll('input,select,textarea') ?? [element];
    const control = controls[choice % controls.length];
    if (element.readonly || !control) return;
    if (/button|checkbox/.test(control.type)) return control.click();
    const texts = /^date/.test(control.type)
      ? ['', control.type === 'date' ? '2024-06-02' : '2024-06-02T11:45']
      : ['', '2', '2.5', 'x', 'a@example.com', '[1]'];
    if (control.options) control.selectedIndex = choice % control.length;
    else control.value = texts[choice % texts.length];
    for (const type of ['input', 'change'])
      control.dispatchEvent(new Event(type, { bubbles: true }));
  }

  const outcomes = [];
  for (const [which, choice] of [[], ...acts]) {
    const elements = visible('[label],button');
    if (which !== undefined && elements.length) act(elements[which % elements.length], choice);
    await settle();
    sent = undefined;
    form.firstChild.requestSubmit();
    await settle();
    const fields = visible('[label]');
    outcomes.push({
      accepted: !!sent,
      json: JSON.stringify(sent ?? form.data),
      // What the data does not have, such as letters in a number field or a key with no name yet.
      unfinished: fields.some(
        (field) => field.validity.badInput || (field.label === 'Name' && !field.value),
      ),
      shown:
        fields.some((field) => field.matches(':state(user-invalid)')) ||
        visible('[data-bound-problem]').length > 0,
      notes: visible('[role=note]').map(({ textContent }) => textContent),
    });
  }
  return outcomes;
}

/** Whether `after` has all of `before`. It may have gained defaults. */
const holds = (after, before) =>
  before && typeof before === 'object'
    ? Object.entries(before).every(([key, value]) => holds(after?.[key], value))
    : after === before;

async function checker(t) {
  const page = await (await visitor(t)).open('/');
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => problems.push(message.text()));
  const verdicts = { true: 0, false: 0 };
  async function check(given) {
    const isValid = ajv.compile(given.schema);
    const outcomes = await page.evaluate(play, JSON.parse(JSON.stringify(given)));
    assert.deepEqual(problems.splice(0), []);
    assert.ok(
      holds(JSON.parse(outcomes[0].json), given.data),
      `Loading made it ${outcomes[0].json}`,
    );
    for (const [step, { accepted, json, unfinished, shown, notes }] of outcomes.entries()) {
      const where = `after ${step} acts, with ${json}`;
      assert.equal(accepted, isValid(JSON.parse(json)) && !unfinished, `The verdict ${where}`);
      assert.equal(shown, !accepted, `Whether an error shows ${where}`);
      assert.deepEqual(notes, []);
      verdicts[accepted]++;
    }
  }
  return { check, verdicts };
}

const options = (numRuns) => ({
  seed: Number(process.env.SEED ?? 4711),
  numRuns: runs(numRuns),
  endOnFailure: true,
});

test('a generated form sends what Ajv allows, and shows an error for all else', async (t) => {
  const { check, verdicts } = await checker(t);
  await fc.assert(fc.asyncProperty(randomCase, check), options(100));
  assert.ok(verdicts.true > 50 && verdicts.false > 50, JSON.stringify(verdicts));
});

const Category = z.object({
  title: z.string().min(1),
  get children() {
    return z.array(Category).optional();
  },
});

const Order = z.object({
  id: z.uuid().optional(),
  email: z.email(),
  due: z.iso.datetime().nullable(),
  size: z.union([z.literal('auto'), z.number().positive()]),
  payment: z.discriminatedUnion('method', [
    z.object({ method: z.literal('card'), months: z.int().min(1).default(1) }),
    z.object({ method: z.enum(['bank', 'cash']), note: z.string().nullish() }),
  ]),
  point: z.tuple([z.number(), z.number()]).optional(),
  labels: z.record(z.string(), z.union([z.string(), z.boolean()])),
  category: Category.optional(),
});

for (const io of ['input', 'output']) {
  test(`so does one for Zod's ${io} schema`, async (t) => {
    const { check, verdicts } = await checker(t);
    const schema = z.toJSONSchema(Order, { io });
    const data = {
      email: 'a@example.com',
      due: null,
      size: 'auto',
      payment: { method: 'cash' },
      labels: { a: true },
      category: { title: 'x', children: [{ title: 'y' }] },
    };
    const acts = fc.array(fc.tuple(fc.nat(97), fc.nat(97)), { minLength: 5, maxLength: 5 });
    await fc.assert(
      fc.asyncProperty(acts, (each) => check({ schema, data, acts: each })),
      options(12),
    );
    assert.ok(verdicts.true > 12 && verdicts.false > 12, JSON.stringify(verdicts));
  });
}
