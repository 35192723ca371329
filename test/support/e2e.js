import { chromium } from 'playwright-core';
import { featuresOffInPlaywright } from './launchers/chromium-features.js';
import { findChromium } from './launchers/find-chromium.js';

export { serve } from './serve.js';

/** Starts a headless Chromium and resolves to Playwright's `Browser`. */
export async function launch() {
  const { executablePath, args } = await findChromium();
  return chromium.launch({ executablePath, args: [...args, featuresOffInPlaywright] });
}
