import { existsSync } from 'node:fs';
import { chromeLauncher } from '@web/test-runner-chrome';
import puppeteer from 'puppeteer-core';
import { findProgram } from './system.js';

const extraPrefsFirefox = {
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'dom.push.enabled': false,
  'dom.push.connection.enabled': false,
};

/** Puppeteer knows the key "Space" in Chromium only. */
async function createPage({ context }) {
  const page = await context.newPage();
  for (const method of ['press', 'down', 'up']) {
    const send = page.keyboard[method].bind(page.keyboard);
    page.keyboard[method] = (key) => send(key === 'Space' ? ' ' : key);
  }
  return page;
}

export function createLauncher() {
  const executablePath = [
    process.env.FIREFOX_PATH,
    findProgram('firefox', 'firefox-esr'),
    '/Applications/Firefox.app/Contents/MacOS/firefox',
  ].find((path) => path && existsSync(path));
  if (!executablePath) {
    throw new Error('Install Firefox (Debian: apt-get install firefox-esr), or set FIREFOX_PATH.');
  }
  return chromeLauncher({
    puppeteer,
    createPage,
    launchOptions: { browser: 'firefox', executablePath, extraPrefsFirefox },
  });
}
