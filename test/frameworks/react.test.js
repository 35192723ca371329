import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, before, describe, test } from 'node:test';
import { launch, serve } from '../support/e2e.js';
import { bundle, REACT_18 } from './bundle.js';
import { addAndClearFile, editAll, EDITED, shown, START, START_SHOWN } from './fields.js';
import { becomes, visit } from '../support/visit.js';

const elements = JSON.parse(readFileSync(new URL('../../custom-elements.json', import.meta.url)))
  .modules.flatMap((module) => module.declarations)
  .filter(({ tagName }) => tagName);

let browser;
before(async () => (browser = await launch()));
after(() => browser.close());

for (const [major, settings] of [
  [18, REACT_18],
  [19, {}],
]) {
  describe(`React ${major}`, () => {
    let server;
    before(
      async () =>
        (server = await serve(await bundle('test/frameworks/react-fixture.js', settings))),
    );
    after(() => server?.close());

    const it = (name, run) =>
      test(`React ${major}: ${name}`, async (t) => {
        const page = await visit(t, browser, server.url);
        assert.equal(await page.evaluate(() => parseInt(window.kit.React.version)), major);
        await run(page);
      });

    it('the fields and state update each other with typed values', async (page) => {
      await page.evaluate((start) => {
        const { kit } = window;
        kit.render(kit.h(kit.serverForm(kit.React, kit, start)));
      }, START);
      assert.deepEqual(await shown(page), START_SHOWN);
      assert.equal(await page.locator('[slot=fallback]').count(), 0);
      await editAll(page);
      await becomes(() => page.evaluate(() => window.state), EDITED);
      await page.evaluate((start) => window.setState(start), START);
      await becomes(() => shown(page), START_SHOWN);
    });

    it('controlled fields keep the state’s values through a reset, as after an action', async (page) => {
      await page.evaluate((major) => {
        const { h, render, React, BoundTextField, BoundCheckbox } = window.kit;
        function App() {
          const [[text, setText], [on, setOn]] = [React.useState(''), React.useState(false)];
          const onSubmit = (event) => (event.preventDefault(), event.target.reset());
          return h(
            'form',
            major < 19 ? { onSubmit } : { action: async () => {} },
            h(BoundTextField, {
              name: 'a',
              label: 'Held',
              value: text,
              onInput: (e) => setText(e.target.value),
            }),
            h(BoundCheckbox, {
              name: 'b',
              label: 'Box',
              checked: on,
              onInput: (e) => setOn(e.target.checked),
            }),
            h(BoundTextField, { name: 'c', label: 'Free' }),
            h('button', null, 'Go'),
          );
        }
        render(h(App));
      }, major);
      for (const label of ['Held', 'Free']) await page.getByLabel(label).fill('ada');
      await page.getByLabel('Box').check();
      await page.getByRole('button').click();
      const sent = () => page.evaluate(() => Object.fromEntries(new FormData(document.forms[0])));
      await becomes(sent, { a: 'ada', b: 'on', c: '' });
    });

    it('a file field and state update each other', async (page) => {
      await page.evaluate(() => {
        const { h, render, React, BoundFileField } = window.kit;
        function App() {
          [window.file, window.setFile] = React.useState(null);
          const onInput = ({ target }) => window.setFile(target.value);
          return h(BoundFileField, { label: 'File', value: window.file, onInput });
        }
        render(h(App));
      });
      await addAndClearFile(page, 'window.file?.name', 'window.setFile(null)');
    });

    it('every documented attribute arrives, on a bare tag and on a wrapper', async (page) => {
      const lost = await page.evaluate((elements) => {
        const { kit } = window;
        kit.defineModel('given', { given: [] });
        const texts = {
          store: 'session:given',
          save: 'submit',
          format: 'percent',
          'new-item': '{}',
          schema: '{}',
        };
        const sample = (tag, { name, type }) => {
          if (name === 'options') return ['a'];
          if (name === 'type') return tag === 'bound-date-field' ? 'time' : 'email';
          if (/^boolean/.test(type.text)) return true;
          return /^number \| undefined|^number$/.test(type.text) ? 7 : (texts[name] ?? 'given');
        };
        // Elements that lack a model or a template say so, which is not in question here.
        console.warn = console.error = () => {};
        return elements.flatMap(({ name: wrapper, tagName, attributes }) =>
          // React keeps `key`, so the list also has `item-key`.
          attributes
            .filter(({ name }) => name !== 'key')
            .flatMap((attribute) => {
              const { name, fieldName = name.replace(/-(.)/g, (_, c) => c.toUpperCase()) } =
                attribute;
              const value = sample(tagName, attribute);
              const bare =
                Array.isArray(value) && kit.React.version < '19' ? JSON.stringify(value) : value;
              return [
                [tagName, name, bare],
                [kit[wrapper], fieldName, value],
              ].flatMap(([type, prop, given]) => {
                kit.render();
                kit.render(kit.h(type, { [prop]: given }));
                const element = kit.app.firstChild;
                // The draft's `restore` is a method too, its selectors are attributes only, and `list`
                // reads as an element.
                const held =
                  typeof element[fieldName] === 'function' ||
                  name === 'list' ||
                  (tagName === 'bound-draft' && !(fieldName in element))
                    ? element.getAttribute(name)
                    : element[fieldName];
                // React 19 prefers the property of the attribute's own name.
                const arrived = [held, element[name]].some(
                  (each) => JSON.stringify(each) === JSON.stringify(value),
                );
                return arrived ? [] : `${type.displayName ?? type} ${prop}`;
              });
            }),
        );
      }, elements);
      assert.equal(elements.length, 23);
      assert.deepEqual(lost, []);
    });

    it('a flag that is false or undefined is off, at first and after being on', async (page) => {
      for (const flag of [false, true, false, true, undefined]) {
        const states = await page.evaluate((flag) => {
          const { h, render, app, BoundTextField, BoundCheckbox } = window.kit;
          const props = { disabled: flag, required: flag };
          render(
            ...['bound-text-field', 'bound-checkbox', BoundTextField, BoundCheckbox].map((type) =>
              h(type, props),
            ),
          );
          return [...app.children].flatMap((field) => {
            const { disabled, required } = field.shadowRoot.querySelector('input');
            return [disabled, required, field.matches(':disabled')];
          });
        }, flag);
        assert.deepEqual(states, Array(12).fill(flag === true), `with ${flag}`);
      }
    });

    it('a bare tag takes a class and a value, and from 19 on objects and our events', async (page) => {
      const seen = await page.evaluate(async () => {
        const { React, h, render, app } = window.kit;
        const modern = parseInt(React.version) > 18;
        const messages = [];
        const listener = {
          'onbound-message-change': ({ detail }) => messages.push(detail.message),
        };
        render(
          h('bound-text-field', { class: 'wide', value: 'Ada' }),
          h('bound-status-bar', modern ? { model: { note: 'Hi' }, path: 'note', ...listener } : {}),
        );
        await new Promise(setTimeout);
        const { className, value, defaultValue } = app.firstChild;
        return { className, value, isDefault: defaultValue === 'Ada', messages };
      });
      assert.deepEqual(seen, {
        className: 'wide',
        value: 'Ada',
        isDefault: major === 18,
        messages: major === 18 ? [] : ['Hi'],
      });
    });

    it('a prop may change from text to a function and back', async (page) => {
      const texts = await page.evaluate(async () => {
        const { h, render, app, BoundLabel } = window.kit;
        const model = { share: 0.5 };
        const texts = [];
        for (const format of ['percent', () => 'half', 'percent', undefined]) {
          render(h(BoundLabel, { model, path: 'share', format }));
          await new Promise(setTimeout);
          texts.push(app.textContent);
        }
        return texts;
      });
      assert.deepEqual(texts, ['50%', 'half', '50%', '0.5']);
    });

    it('a template that React fills gives rows, which follow its changes and keep their keys', async (page) => {
      await page.evaluate(() => {
        const { h, render, observable, BoundScope, BoundList, BoundTextField } = window.kit;
        window.model = observable({
          pets: [
            { id: 1, name: 'Rex' },
            { id: 2, name: 'Tom' },
          ],
        });
        window.draw = (label) =>
          render(
            h(
              BoundScope,
              { model: window.model },
              h(
                BoundList,
                { path: 'pets', itemKey: 'id' },
                h('template', null, h(BoundTextField, { path: 'name', label })),
              ),
              h(
                'bound-list',
                { path: 'pets' },
                h('template', null, h('p', null, 'Hi ', h('bound-label', { path: 'name' }))),
              ),
            ),
          );
        window.draw('Pet');
      });
      const rows = (name) => page.getByRole('textbox', { name });
      await rows('Pet').last().fill('Tim');
      await page.getByText('Hi Tim').waitFor();

      const first = await rows('Pet').first().elementHandle();
      await page.evaluate(
        () =>
          (window.model.pets = [
            { id: 2, name: 'Tim' },
            { id: 1, name: 'Max' },
          ]),
      );
      await becomes(() => first.inputValue(), 'Max');

      await page.evaluate(() => window.draw('Animal'));
      await becomes(
        () => rows('Animal').evaluateAll((all) => all.map(({ value }) => value)),
        ['Tim', 'Max'],
      );
    });

    it('a form stores no password, reports a submit once, and outlives renders with new inline props', async (page) => {
      await page.evaluate(() => {
        const { React, h, render, BoundForm, BoundTextField } = window.kit;
        window.store = new Map([['secret', 'stale']]);
        window.submits = [];
        function SignIn() {
          const [, rerender] = React.useReducer((count) => count + 1, 0);
          return h(
            BoundForm,
            {
              store: window.store,
              include: ['extra'],
              migrate: (data) => data,
              onInput: rerender,
              onBoundSubmit: ({ detail }) => window.submits.push({ ...detail.data }),
            },
            h(
              'form',
              null,
              h(BoundTextField, { name: 'user', label: 'User' }),
              h(BoundTextField, { name: 'secret', label: 'Secret', type: 'password' }),
              h('button', null, 'Go'),
            ),
          );
        }
        render(h(SignIn));
      });
      await page.getByLabel('User').pressSequentially('ada');
      await page.getByLabel('Secret').pressSequentially('xyz');
      await page.getByText('Go').click();
      await becomes(() => page.evaluate(() => window.submits), [{ user: 'ada', secret: 'xyz' }]);
      await becomes(() => page.evaluate(() => window.store.get('user')), 'ada');
      assert.notEqual(await page.evaluate(() => window.store.get('secret')), 'xyz');
    });

    it('onBoundSubmit can send the data itself, with steps and an error summary', async (page) => {
      await page.evaluate(() => {
        const { kit } = window;
        const { h } = kit;
        const onBoundSubmit = ({ detail, target }) =>
          detail.waitUntil(
            new Promise((resolve) => (window.answer = resolve)).then((errors) =>
              target.setErrors(errors),
            ),
          );
        const step = (title, ...content) => h('div', { 'data-step': title }, ...content);
        kit.render(
          h(
            kit.BoundForm,
            { onBoundSubmit },
            h(
              'form',
              null,
              h(kit.BoundErrors),
              h(
                kit.BoundSteps,
                null,
                step('Who', h(kit.BoundTextField, { name: 'user', label: 'User' })),
                step('Done', h('button', null, 'Go')),
              ),
            ),
          ),
        );
      });
      await page.getByRole('textbox').fill('ada');
      await page.keyboard.press('Enter');
      await page.getByRole('button', { name: 'Go', exact: true }).click();
      await becomes(() => page.evaluate(() => window.kit.app.firstChild.submitting), true);
      await page.evaluate(() => window.answer({ user: 'It is taken.' }));
      await page.getByRole('link', { name: 'User: It is taken.' }).waitFor();
      assert.equal(await page.getByRole('textbox').inputValue(), 'ada');
    });

    it('a dismissed message stays away when its component renders again', async (page) => {
      await page.evaluate(() => {
        const { h, render, BoundStatusBar } = window.kit;
        window.seen = [];
        const onBoundMessageChange = ({ detail }) => window.seen.push(detail.message);
        window.draw = (message) => render(h(BoundStatusBar, { message, onBoundMessageChange }));
        window.draw('Hello');
      });
      await page.getByRole('button').click();
      await page.evaluate(() => ['Hello', 'Bye'].forEach(window.draw));
      assert.deepEqual(await page.evaluate(() => window.seen), ['', 'Bye']);
    });

    it('a server’s markup hydrates although its labels have already filled themselves', async (page) => {
      const kept = await page.evaluate(async () => {
        const { React, h, hydrateRoot, app, defineModel, BoundLabel } = window.kit;
        const user = defineModel('user', { name: 'Ada' });
        app.innerHTML = '<p><bound-label model="user" path="name"></bound-label></p>';
        const label = app.querySelector('bound-label');
        await new Promise((resolve) => {
          function Page() {
            React.useEffect(() => void resolve());
            return h('p', null, h(BoundLabel, { model: 'user', path: 'name' }));
          }
          hydrateRoot(app, h(Page));
        });
        user.name = 'Grace';
        return label.isConnected;
      });
      assert.equal(kept, true);
      await page.getByText('Grace').waitFor();
    });

    it('useModel follows a class instance, a write during mounting, and a change of model', async (page) => {
      await page.evaluate(() => {
        const { React, h, render, useModel } = window.kit;
        class Car {
          speed = 0;
          #gear = 1;
          get gear() {
            return this.#gear;
          }
          shift() {
            this.#gear++;
            window.kit.notify(this, 'gear');
          }
        }
        window.cars = [new Car(), new Car()];
        function Dial({ car }) {
          const { speed, gear } = useModel(car);
          React.useLayoutEffect(() => void (window.cars[0].speed = 5), []);
          return `${speed} in ${gear}`;
        }
        window.draw = (at) => render(h(Dial, { car: window.cars[at] }));
        window.draw(0);
      });
      await page.getByText('5 in 1').waitFor();
      await page.evaluate(() => window.cars[0].shift());
      await page.getByText('5 in 2').waitFor();
      await page.evaluate(() => window.draw(1));
      await page.evaluate(() => (window.cars[1].speed += 30));
      assert.equal(await page.locator('#app').innerText(), '30 in 1');
    });

    it('useModel with a selector renders only for what that returns, and stops on unmounting', async (page) => {
      const seen = await page.evaluate(async () => {
        const { h, render, observable, useModel } = window.kit;
        const model = observable({ title: '', todos: [{ text: 'a', done: false }] });
        const results = new Set();
        let reads = 0;
        let renders = 0;
        function Open() {
          renders++;
          const open = useModel(model, ({ todos }) => (reads++, todos.filter(({ done }) => !done)));
          window.kit.React.useEffect(() => void results.add(open));
          return null;
        }
        const cost = async (write) => {
          reads = renders = 0;
          write();
          await new Promise((resolve) => setTimeout(resolve, 20));
          return { read: reads > 0, rendered: renders > 0 };
        };
        await cost(() => render(h(Open)));
        await cost(() => render(h(Open)));
        const unrelated = await cost(() => (model.title = 'x'));
        const same = await cost(() => model.todos.push({ text: 'b', done: true }));
        const nested = await cost(() => (model.todos[0].text = 'c'));
        render();
        const gone = await cost(() => model.todos.pop());
        return { unrelated, same, nested, gone, texts: [...results].map(([{ text }]) => text) };
      });
      assert.deepEqual(seen, {
        unrelated: { read: false, rendered: false },
        same: { read: true, rendered: false },
        nested: { read: true, rendered: true },
        gone: { read: false, rendered: false },
        texts: ['a', 'c'],
      });
    });

    it('a row whose item is removed goes without an error from its selector', async (page) => {
      await page.evaluate(() => {
        const { h, render, observable, useModel } = window.kit;
        const model = (window.model = observable({ names: [{ text: 'a' }, { text: 'b' }] }));
        const Row = ({ at }) => useModel(model, ({ names }) => names[at].text);
        const Rows = () => useModel(model).names.map((_, at) => h(Row, { key: at, at }));
        render(h(Rows));
      });
      await page.evaluate(() => void window.model.names.shift());
      await becomes(() => page.locator('#app').innerText(), 'b');
    });
  });
}
