// Brings node_modules up to the lock file, so that a fresh clone needs no separate step.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './lib/project.js';

function packagesIn(lockFile) {
  const path = join(root, lockFile);
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')).packages : {};
}

const installed = packagesIn('node_modules/.package-lock.json');
const stale = Object.entries(packagesIn('package-lock.json')).some(([path, wanted]) =>
  // The empty path is this project; an absent optional package is for another platform.
  installed[path] ? installed[path].version !== wanted.version : path !== '' && !wanted.optional,
);

if (stale) {
  console.log('Installing dependencies...');
  // Unlike `npm ci`, this doesn't delete node_modules under a run that is using it.
  const command = 'npm install --no-save --include=dev --ignore-scripts --no-audit --no-fund';
  process.exitCode = spawnSync(command, { cwd: root, shell: true, stdio: 'inherit' }).status ?? 1;
}
