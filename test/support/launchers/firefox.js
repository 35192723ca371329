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
    launchOptions: { browser: 'firefox', executablePath, extraPrefsFirefox },
  });
}
