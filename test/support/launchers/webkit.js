import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as delay } from 'node:timers/promises';
import { findProgram, freePort } from './system.js';
import { webDriverPage } from './webdriver-page.js';

/** Drives WebKitGTK through WebDriver, on a display of its own because it has no headless mode. */
class WebKitLauncher {
  name = 'WebKit';
  // The runner's key and mouse commands choose their API by this.
  type = 'puppeteer';
  #children = [];
  #address;
  #session;
  #started;
  #activeTest;
  #page = webDriverPage((method, path, body) => this.#send(method, this.#session + path, body));

  async startSession(id, url) {
    await (this.#started ??= this.#start());
    this.#activeTest = id;
    await this.#page.setViewport({ width: 800, height: 600 });
    await this.#send('POST', `${this.#session}/url`, { url });
  }

  async stopSession() {
    this.#activeTest = undefined;
    await this.#send('DELETE', `${this.#session}/actions`);
    await this.#send('POST', `${this.#session}/url`, { url: 'about:blank' });
    return {};
  }

  async stop() {
    const session = this.#session;
    this.#session = undefined;
    try {
      if (session) await this.#send('DELETE', session);
    } finally {
      this.#endChildren();
    }
  }

  isActive(id) {
    return id === this.#activeTest;
  }

  getPage() {
    return this.#page;
  }

  getBrowserUrl() {
    return this.#send('GET', `${this.#session}/url`);
  }

  async #start() {
    process.once('exit', () => this.#endChildren());
    // With -displayfd, Xvfb picks a free display itself and prints its number when ready.
    // With no window manager, the focus goes to the window under the pointer, which starts at the
    // centre. So the screen is smaller than any window.
    const screen = ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '320x320x24'];
    const xvfb = spawn('Xvfb', screen, { stdio: ['ignore', 'pipe', 'ignore'] });
    this.#children.push(xvfb);
    const [display] = await once(xvfb.stdout, 'data');

    const port = await freePort();
    this.#address = `http://127.0.0.1:${port}`;
    const env = { ...process.env, DISPLAY: `:${String(display).trim()}`, GDK_BACKEND: 'x11' };
    this.#children.push(
      spawn('WebKitWebDriver', ['--host=127.0.0.1', `--port=${port}`], { env, stdio: 'ignore' }),
    );
    await this.#driverListening();

    const { sessionId } = await this.#send('POST', '/session', { capabilities: {} });
    this.#session = `/session/${sessionId}`;
  }

  async #driverListening(tries = 100) {
    try {
      await this.#send('GET', '/status');
    } catch (error) {
      if (tries === 0) throw error;
      await delay(100);
      await this.#driverListening(tries - 1);
    }
  }

  #endChildren() {
    for (const child of this.#children.splice(0)) child.kill();
  }

  async #send(method, path, body) {
    const response = await fetch(this.#address + path, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit, ${method} ${path}: ${value.error} ${value.message}`);
    return value;
  }
}

export function createLauncher() {
  if (!findProgram('WebKitWebDriver') || !findProgram('Xvfb')) {
    throw new Error('Install WebKitGTK and Xvfb (Debian: apt-get install webkit2gtk-driver xvfb).');
  }
  return new WebKitLauncher();
}
