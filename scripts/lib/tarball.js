import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { cache, root } from './project.js';

/** Packs what was last built into `folder`, and returns the tarball's path. */
export function pack(folder) {
  const args = ['pack', '--ignore-scripts', '--pack-destination', folder];
  execFileSync('npm', args, { cwd: root, stdio: 'pipe' });
  return join(
    folder,
    readdirSync(folder).find((name) => name.endsWith('.tgz')),
  );
}

/** Awaits `use` with the folder of an unpacked tarball, which lasts for that call. */
export async function withUnpackedTarball(use) {
  mkdirSync(cache, { recursive: true });
  const folder = mkdtempSync(join(cache, 'tarball-'));
  try {
    execFileSync('tar', ['-xzf', pack(folder)], { cwd: folder });
    return await use(join(folder, 'package'));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
