import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { launch, serve } from '../support/e2e.js';
import { bundle } from './bundle.js';
import { addAndClearFile, editAll, EDITED, shown, START, START_SHOWN } from './fields.js';
import { becomes, visit } from '../support/visit.js';

let browser, server;
before(async () => {
  browser = await launch();
  server = await serve(await bundle('test/frameworks/vue-svelte-fixture.svelte.js'));
});
after(() => Promise.all([browser.close(), server?.close()]));

for (const framework of ['Vue', 'Svelte']) {
  test(`${framework}: the fields and its state update each other with typed values`, async (t) => {
    const page = await visit(t, browser, server.url);
    await page.evaluate(
      ([framework, start]) => {
        const { vue, svelte, VueFields, SvelteFields } = window.kit;
        const target = document.querySelector('#app');
        const state = (window.state =
          framework === 'Vue' ? vue.reactive(start) : svelte.state(start));
        const write = (name, value) => (state[name] = value);
        if (framework === 'Vue') vue.createApp(VueFields, { state }).mount(target);
        else svelte.mount(SvelteFields, { target, props: { values: state, write } });
      },
      [framework, START],
    );
    await becomes(() => shown(page), START_SHOWN);
    await editAll(page);
    assert.deepEqual(await page.evaluate(() => JSON.parse(JSON.stringify(window.state))), EDITED);
    await page.evaluate((start) => void Object.assign(window.state, start), START);
    await becomes(() => shown(page), START_SHOWN);
  });
}

test('Vue: a file field and its state update each other', async (t) => {
  const page = await visit(t, browser, server.url);
  await page.evaluate(() => {
    const { createApp, h, ref, vModelText, withDirectives } = window.kit.vue;
    const file = (window.file = ref(null));
    // This is what v-model compiles to.
    const field = () => h('bound-file-field', { 'onUpdate:modelValue': (to) => (file.value = to) });
    createApp(() => withDirectives(field(), [[vModelText, file.value]])).mount('#app');
  });
  await addAndClearFile(page, 'window.file.value?.name', 'window.file.value = null');
});

/** Binds elements to what `make` returns, beside a Vue component that shows the same. */
async function bindBoth(t, make) {
  const page = await visit(t, browser, server.url);
  await page.evaluate(make);
  await page.evaluate(() => {
    const { createApp, h, unref } = window.kit.vue;
    const render = () => {
      const model = unref(window.held);
      return h('bound-scope', { model }, [
        h('bound-text-field', { path: 'pet.name', label: 'Pet' }),
        h('bound-list', { path: 'toys', 'new-item': '{"name":"rope"}' }, [
          h('template', [h('bound-text-field', { path: 'name', label: 'Toy' })]),
          h('button', { 'data-bound-action': 'add' }, 'Add'),
        ]),
        h('output', [model.pet.name, ...model.toys.map(({ name }) => name)].join()),
      ]);
    };
    createApp({ render }).mount('#app');
  });
  return page;
}

async function assertBothWays(page) {
  const inputs = page.getByRole('textbox');
  await page.evaluate(() => {
    const model = window.kit.vue.unref(window.held);
    model.pet.name = 'Max';
    model.toys.push({ name: 'ball' });
  });
  await becomes(() => inputs.evaluateAll((all) => all.map(({ value }) => value)), ['Max', 'ball']);
  await inputs.first().fill('Tom');
  await becomes(() => page.locator('output').innerText(), 'Tom,ball');
  await inputs.last().fill('bell');
  await becomes(() => page.locator('output').innerText(), 'Tom,bell');
  await page.getByText('Add').click();
  await becomes(() => page.locator('output').innerText(), 'Tom,bell,rope');
}

test('Vue: a model inside its deep proxy works both ways, given the line from the manual', async (t) => {
  const page = await bindBoth(t, () => {
    const { vue, observable, onChange } = window.kit;
    const model = observable({ pet: { name: 'Rex' }, toys: [] });
    window.held = vue.ref(model);
    onChange(model, () => vue.triggerRef(window.held));
  });
  await assertBothWays(page);
});

test('Vue: an instance with private fields works both ways in a shallow ref', async (t) => {
  const page = await bindBoth(t, () => {
    const { vue, observable, onChange } = window.kit;
    class Owner {
      toys = [];
      #pet = { name: 'Rex' };
      get pet() {
        return this.#pet;
      }
      set pet(pet) {
        this.#pet = pet;
      }
    }
    const model = observable(new Owner());
    window.held = vue.shallowRef(model);
    onChange(model, () => vue.triggerRef(window.held));
  });
  await assertBothWays(page);
});
