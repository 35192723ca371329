import { setTimeout as sleep } from 'node:timers/promises';

/** In milliseconds. */
const DOUBLE_CLICK = 520;

// WebDriver names special keys by private-use code points.
const keyCodes = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  '\n': '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  Space: '\uE00D',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Insert: '\uE016',
  Delete: '\uE017',
  Meta: '\uE03D',
};
const buttons = { left: 0, middle: 1, right: 2 };

const keyValue = (key) =>
  keyCodes[key] ?? (/^(Key|Digit).$/.test(key) ? key.at(-1).toLowerCase() : key);
const keyDown = (key) => ({ type: 'keyDown', value: keyValue(key) });
const keyUp = (key) => ({ type: 'keyUp', value: keyValue(key) });
const moveTo = (x, y) => ({ type: 'pointerMove', x, y, duration: 0 });
const buttonDown = ({ button = 'left' } = {}) => ({ type: 'pointerDown', button: buttons[button] });
const buttonUp = ({ button = 'left' } = {}) => ({ type: 'pointerUp', button: buttons[button] });

/** The part of Puppeteer's `Page` that the runner's commands use, on a WebDriver session. */
export function webDriverPage(send) {
  const perform = (type, actions) =>
    send('POST', '/actions', { actions: [{ type, id: type, actions }] });
  const keys = (...actions) => perform('key', actions);
  const pointer = (...actions) => perform('pointer', actions);
  let last;
  const evaluate = (script) => send('POST', '/execute/sync', { script, args: [] });

  return {
    keyboard: {
      down: (key) => keys(keyDown(key)),
      up: (key) => keys(keyUp(key)),
      press: (key) => keys(keyDown(key), keyUp(key)),
      type: (text) => keys(...[...text].flatMap((key) => [keyDown(key), keyUp(key)])),
    },
    mouse: {
      move: (x, y) => pointer(moveTo(x, y)),
      down: (options) => pointer(buttonDown(options)),
      up: (options) => pointer(buttonUp(options)),
      async click(x, y, options) {
        // Puppeteer's clicks are single. WebKit would count two at one place as a double click.
        const isNear = last && Math.hypot(x - last.x, y - last.y) < 10;
        const pause = isNear ? Math.max(0, last.time + DOUBLE_CLICK - Date.now()) : 0;
        await sleep(pause);
        await pointer(moveTo(x, y), buttonDown(options), buttonUp(options));
        last = { x, y, time: Date.now() };
      },
      async reset() {
        await send('DELETE', '/actions');
        await pointer(moveTo(0, 0));
      },
    },
    async setViewport({ width, height }) {
      // Only the window can be sized. It includes a toolbar, which keeps it about 450 pixels wide.
      const frame = await send('GET', '/window/rect');
      const [innerWidth, innerHeight] = await evaluate('return [innerWidth, innerHeight]');
      await send('POST', '/window/rect', {
        width: width + frame.width - innerWidth,
        height: height + frame.height - innerHeight,
      });
    },
    emulateMediaFeatures() {
      throw new Error("WebKit's driver can't emulate media.");
    },
  };
}
