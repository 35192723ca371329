import { existsSync } from 'node:fs';
import { findProgram } from './system.js';

const extraPrefsFirefox = {
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'dom.push.enabled': false,
  // What Firefox prepares for a user's next step costs seconds at each start.
  'dom.ipc.processPrelaunch.enabled': false,
  'browser.newtab.preload': false,
  'browser.newtabpage.enabled': false,
  'browser.ml.enable': false,
  'browser.translations.enable': false,
  'dom.push.connection.enabled': false,
};

/** Puppeteer's launch options for FIREFOX_PATH, else an installed Firefox. */
export function findFirefox() {
  const executablePath = [
    process.env.FIREFOX_PATH,
    findProgram('firefox', 'firefox-esr'),
    '/Applications/Firefox.app/Contents/MacOS/firefox',
  ].find((path) => path && existsSync(path));
  if (!executablePath) {
    throw new Error('Install Firefox (Debian: apt-get install firefox-esr), or set FIREFOX_PATH.');
  }
  return { browser: 'firefox', executablePath, extraPrefsFirefox };
}
