/** Work that Chromium does for each new window, and that costs more than most tests. */
const FOR_EACH_WINDOW = [
  // Two hidden pages for the address bar.
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  // A process kept ready for a next page, which a test's short-lived profile seldom opens.
  'SpareRendererForSitePerProcess',
];

/** What Playwright turns off itself. test/e2e/launch.test.js says when this list is out of date. */
const PLAYWRIGHTS = [
  'AimEnabled',
  'AvoidCorsURLLoaderRestartOnRedirect',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsFirstBalancedModeAutoEnable',
  'HttpsUpgrades',
  'LensOverlay',
  'MediaRouter',
  'msEdgeUpdateLaunchServicesPreferredVersion',
  'msForceBrowserSignIn',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'PreconnectToSearch',
  'SuppressFullscreenFromUnfocusedView',
  'TcpPortRandomizationWin',
  'ThirdPartyStoragePartitioning',
];

/** Puppeteer merges this switch with its own. */
export const featuresOff = `--disable-features=${FOR_EACH_WINDOW}`;

/** Playwright doesn't, and Chromium obeys only the last. */
export const featuresOffInPlaywright = `${featuresOff},${PLAYWRIGHTS}`;
