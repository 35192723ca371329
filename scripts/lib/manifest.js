import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';
import { filesIn, root } from './project.js';

/** The text of custom-elements.json. */
export function manifest() {
  const modules = filesIn('src')
    .filter((path) => /^src\/(components|controllers)\/.*\.ts$/.test(path))
    .map((path) =>
      ts.createSourceFile(
        path,
        readFileSync(join(root, path), 'utf8'),
        ts.ScriptTarget.Latest,
        true,
      ),
    );

  const forUsers = (key, value) => {
    if (key === 'members') return value.filter((member) => member.privacy !== 'private');
    // The package holds the built files, not the sources.
    if ((key === 'path' || key === 'module') && typeof value === 'string') {
      return value.replace(/^\/?src\/(.*)\.[jt]s$/, 'dist/$1.js');
    }
    return value;
  };
  return `${JSON.stringify(create({ modules, plugins: litPlugin() }), forUsers, 2)}\n`;
}
