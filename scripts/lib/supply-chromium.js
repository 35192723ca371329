/** Installs and unpacks a Chromium if there is none, before two jobs can try that at once. */
export async function supplyChromium() {
  // It needs tools/test, which may only just have been installed.
  const { findChromium } = await import('../../test/support/launchers/find-chromium.js');
  await findChromium();
}
