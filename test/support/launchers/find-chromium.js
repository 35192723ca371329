import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { Launcher } from 'chrome-launcher';
import { installTools } from '../../../scripts/lib/tools.js';
import { featuresOff } from './chromium-features.js';

const args = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  featuresOff,
  // Chromium refuses to start as root with its sandbox on.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

const advice =
  'Install Chrome or Chromium (Debian: apt-get install chromium), or set CHROME_PATH to one.';

function installed() {
  try {
    return Launcher.getFirstInstallation();
  } catch {
    // On Linux, finding none is an exception.
    return undefined;
  }
}

async function supplied() {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error(`No browser was found. ${advice}`);
  }
  installTools('chromium');
  // Only the binary is used: the package's own flags turn web security off.
  const { default: chromium } = await import('@sparticuz/chromium');
  const path = await chromium.executablePath();
  const { status, stderr, error } = spawnSync(path, ['--version'], { encoding: 'utf8' });
  if (status !== 0)
    throw new Error(`The supplied browser can't run: ${error ?? stderr}\n${advice}`);
  return path;
}

/** Launch options for CHROME_PATH, else an installed Chrome or Chromium, else one from npm. */
export async function findChromium() {
  const chosen = process.env.CHROME_PATH;
  if (chosen && !existsSync(chosen)) throw new Error(`CHROME_PATH names no file: ${chosen}`);
  const executablePath = chosen || installed();
  return executablePath
    ? { executablePath, args, headless: true }
    : { executablePath: await supplied(), args, headless: 'shell' };
}
