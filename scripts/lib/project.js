import { existsSync, readdirSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** For what is made for the tests. From here, code finds its dependencies and servers reach it. */
export const cache = join(root, 'node_modules/.cache/bound-elements');

/** `path` as seen from the project's root, with forward slashes on every system. */
export const projectPath = (path) => relative(root, resolve(root, path)).replaceAll(sep, '/');

/** The project paths of all files below `folder`, sorted. A missing folder has none. */
export function filesIn(folder) {
  const start = resolve(root, folder);
  if (!existsSync(start)) return [];
  return readdirSync(start, { withFileTypes: true })
    .filter(({ name }) => name !== 'node_modules')
    .flatMap((entry) => {
      const path = join(start, entry.name);
      return entry.isDirectory() ? filesIn(path) : projectPath(path);
    })
    .sort();
}
