// A stamp holds a hash of what a build read and of what it wrote. While both match, it is up to date.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cache, filesIn, root } from './project.js';

function filesAt(path) {
  const found = statSync(join(root, path), { throwIfNoEntry: false });
  return found?.isFile() ? [path] : filesIn(path);
}

/** Covers the names and contents of the files at `paths`, each a file, a folder, or missing. */
function hashOf(paths) {
  const hash = createHash('sha256');
  // A .tmp file is another build's, about to be renamed.
  for (const file of paths.flatMap(filesAt).filter((path) => !path.endsWith('.tmp'))) {
    const content = readFileSync(join(root, file));
    hash.update(`${file}\0${content.length}\0`).update(content);
  }
  return hash.digest('hex');
}

/** Awaits `build`, unless `inputs` and `outputs` are as it last left them. Both list project paths. */
export async function unlessUpToDate({ name, inputs, outputs }, build) {
  const file = join(cache, `${name}.stamp`);
  const read = hashOf(inputs);
  const stamp = () => `${read} ${hashOf(outputs)}`;
  if (existsSync(file) && readFileSync(file, 'utf8') === stamp()) return;

  await build();
  // After an edit during the build, there is no telling which version it read.
  if (hashOf(inputs) !== read) return;
  mkdirSync(cache, { recursive: true });
  writeFileSync(file, stamp());
}
