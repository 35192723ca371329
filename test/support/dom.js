import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { BoundField, observable } from '../../src/index.js';

const mounted = [];
const original = { error: console.error, warn: console.warn };
let logged = [];
let names = 0;

beforeEach(() => {
  logged = [];
  for (const level of ['error', 'warn']) {
    console[level] = (first) => logged.push(first instanceof Error ? first.message : String(first));
  }
});

// A test that expects a console message takes it with `takeLog`. Any other is a fault.
afterEach(async function () {
  for (const element of mounted.splice(0)) element.remove();
  await tick();
  Object.assign(console, original);
  if (logged.length && this.currentTest.state === 'passed') {
    this.test.error(new Error(`"${this.currentTest.title}" logged: ${logged.join(' | ')}`));
  }
});

export const takeLog = () => logged.splice(0);

export const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** Waits until the microtask queue is empty. */
export const tick = () => sleep(0);

/** A name that no other test, in this run or an earlier one, has used. */
export const unique = () => `test${Date.now().toString(36)}x${names++}`;

/** Polls until `check` stops throwing. */
export async function eventually(check, timeout = 1800) {
  for (const end = performance.now() + timeout; ; await sleep(10)) {
    try {
      return await check();
    } catch (error) {
      if (performance.now() > end) throw error;
    }
  }
}

/** Puts markup on the page. `properties` go to its first element before it upgrades. */
export async function mount(markup, properties = {}) {
  const template = document.createElement('template');
  template.innerHTML = markup;
  // As in a real page, each element upgrades as it connects, before its children do.
  const first = Object.assign(template.content.firstElementChild, properties);
  const box = document.body.appendChild(document.createElement('div'));
  mounted.push(box);
  box.append(template.content);
  await tick();
  return {
    box,
    first,
    $: (selector) => box.querySelector(selector),
    $$: (selector) => [...box.querySelectorAll(selector)],
  };
}

/** Mounts controls in a `<bound-form>` and its `<form>`, and collects what is submitted. */
export async function mountForm(controls, properties = {}, formAttributes = '') {
  const page = await mount(
    `<bound-form><form ${formAttributes}>${controls}</form></bound-form>`,
    properties,
  );
  const submits = [];
  page.first.addEventListener('bound-submit', (event) => submits.push(event.detail.data));
  await page.first.ready;
  return { ...page, form: page.first, native: page.$('form'), submits };
}

export const part = (element, name) => element.shadowRoot.querySelector(`[part~="${name}"]`);

/** The native control of a field, or the element itself if it is one. */
export const control = (element) => (element.shadowRoot && part(element, 'control')) ?? element;

/** The error that shows for one of our fields or for a native control. */
export function errorOf(element) {
  const ours = element instanceof BoundField;
  const id = element.getAttribute('aria-describedby')?.match(/bound-error-\d+/)?.[0];
  return (ours ? part(element, 'error') : document.getElementById(id))?.textContent ?? '';
}

export async function press(...keys) {
  for (const key of keys) await sendKeys({ press: key });
  await tick();
}

export async function type(element, text) {
  element.focus();
  await sendKeys({ type: text });
  await tick();
}

/** Selects what is in a control, and types over it. */
export async function retype(element, text) {
  element.focus();
  control(element).select();
  await (text ? sendKeys({ type: text }) : sendKeys({ press: 'Backspace' }));
  await tick();
}

export async function leave(element) {
  control(element).blur();
  await tick();
}

async function pointer(type, element) {
  element.scrollIntoView({ block: 'nearest' });
  const { x, y, width, height } = element.getBoundingClientRect();
  expect(width * height, 'the area of what is pointed at').to.be.above(0);
  await sendMouse({ type, position: [Math.round(x + width / 2), Math.round(y + height / 2)] });
  await sleep(5);
}

export const click = (element) => pointer('click', element);
export const hover = (element) => pointer('move', element);

/** Collects the events of these types, each as `pick` describes it. */
export function record(target, types, pick = (event) => event.type) {
  const seen = [];
  for (const name of types.split(' '))
    target.addEventListener(name, (event) => seen.push(pick(event)));
  return seen;
}

export function deferred() {
  const result = {};
  result.promise = new Promise((resolve, reject) => Object.assign(result, { resolve, reject }));
  return result;
}

/** Mounts markup in a `<bound-scope>` of `data`, and gives that as an observable `model`. */
export async function mountScope(markup, data) {
  const model = observable(data);
  return { ...(await mount(`<bound-scope>${markup}</bound-scope>`, { model })), model };
}

/** What the console has said by the time that everything missing has had its warning. */
export async function takeWarnings() {
  await mount('<bound-scope model="last to warn"></bound-scope>');
  await eventually(() => expect(logged.join()).to.include('last to warn'), 8000);
  return takeLog().filter((message) => !message.includes('last to warn'));
}
