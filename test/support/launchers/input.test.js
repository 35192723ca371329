import { resetMouse, sendKeys, sendMouse, setViewport } from '@web/test-runner-commands';
import { expect } from 'chai';

// When one of these fails, the launcher is at fault and not an element.
describe('the browser under test', () => {
  let form, first, second, checkbox;

  const press = (key) => sendKeys({ press: key });

  async function chord(modifier, key) {
    await sendKeys({ down: modifier });
    await press(key);
    await sendKeys({ up: modifier });
  }

  function record(target, ...types) {
    const seen = [];
    for (const type of types) target.addEventListener(type, () => seen.push(type));
    return seen;
  }

  beforeEach(() => {
    form = document.body.appendChild(document.createElement('form'));
    form.innerHTML = '<input><input><input type="checkbox"><button>Send</button>';
    form.addEventListener('submit', (event) => event.preventDefault());
    [first, second, checkbox] = form.elements;
    first.focus();
  });

  afterEach(async () => {
    form.remove();
    await resetMouse();
  });

  for (const text of ['Hello, World! 1.5 a@b_c', 'é ñ ß Ü € ж ١٢ 日本語 😀']) {
    it(`types "${text}"`, async () => {
      await sendKeys({ type: text });
      expect(first.value).to.equal(text);
    });
  }

  it('edits with the arrows and Backspace', async () => {
    await sendKeys({ type: 'abcd' });
    for (const key of ['ArrowLeft', 'ArrowLeft', 'ArrowRight', 'Backspace']) await press(key);
    expect(first.value).to.equal('abd');
  });

  it('steps with the up and down arrows', async () => {
    Object.assign(second, { type: 'number', value: '5' }).focus();
    for (const key of ['ArrowUp', 'ArrowUp', 'ArrowDown']) await press(key);
    expect(second.value).to.equal('6');
  });

  it('selects all with Control+A', async function () {
    // On macOS that shortcut belongs to the menu bar, which synthetic keys don't reach.
    if (navigator.platform.startsWith('Mac')) this.skip();
    await sendKeys({ type: 'old' });
    await chord('Control', 'a');
    await sendKeys({ type: 'new' });
    expect(first.value).to.equal('new');
  });

  it('moves the focus with Tab and Shift+Tab', async () => {
    const seen = record(first, 'change', 'blur', 'focus');
    await sendKeys({ type: 'a' });
    await press('Tab');
    expect(second.matches(':focus')).to.equal(true);
    await chord('Shift', 'Tab');
    expect(first.matches(':focus')).to.equal(true);
    expect(seen).to.eql(['change', 'blur', 'focus']);
  });

  it('fires focus events for focus() and blur()', () => {
    const seen = record(second, 'focus', 'focusin', 'blur', 'focusout');
    second.focus();
    second.blur();
    expect(seen).to.eql(['focus', 'focusin', 'blur', 'focusout']);
  });

  it('submits with Enter and ticks with Space', async () => {
    const seen = record(form, 'submit');
    await press('Enter');
    checkbox.focus();
    await press('Space');
    expect(seen).to.eql(['submit']);
    expect(checkbox.checked).to.equal(true);
  });

  it('hovers and clicks', async () => {
    const { x, y } = checkbox.getBoundingClientRect();
    const position = [Math.round(x + 5), Math.round(y + 5)];
    const seen = record(checkbox, 'pointerover', 'click');
    await sendMouse({ type: 'move', position });
    await sendMouse({ type: 'click', position });
    expect(seen).to.eql(['pointerover', 'click']);
  });

  it('resizes the viewport', async () => {
    await setViewport({ width: 500, height: 400 });
    await new Promise(requestAnimationFrame);
    expect([innerWidth, innerHeight]).to.eql([500, 400]);
  });
});
