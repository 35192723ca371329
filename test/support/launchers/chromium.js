import { chromeLauncher } from '@web/test-runner-chrome';
import { findChromium } from './find-chromium.js';

export async function createLauncher() {
  return chromeLauncher({ launchOptions: await findChromium() });
}
