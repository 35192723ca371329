// Installs the peers when the lock file has changed since they were last installed.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

const lock = readFileSync(new URL('package-lock.json', import.meta.url), 'utf8');
const installed = new URL('node_modules/.installed-lock.json', import.meta.url);

if (!existsSync(installed) || readFileSync(installed, 'utf8') !== lock) {
  console.error("Installing the benchmark's peers...");
  const { status } = spawnSync('npm ci --ignore-scripts --no-audit --no-fund', {
    cwd: new URL('.', import.meta.url),
    shell: true,
    // Standard output is kept for the report.
    stdio: ['ignore', 2, 2],
  });
  if (status === 0) writeFileSync(installed, lock);
  else process.exitCode = 1;
}
