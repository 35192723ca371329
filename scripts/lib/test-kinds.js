import { buildLibrary, buildPlayground } from './builds.js';
import { againstTarball, endToEnd, inBrowser, inNode } from './runners.js';

const e2eTools = ['test', 'e2e', 'playground', 'sync'];

/** In starting order: the folders of tools/ and the builds that each kind needs, and its jobs. */
export const kinds = {
  browser: { tools: ['test'], builds: [], jobs: inBrowser },
  readme: { tools: ['test'], builds: [buildLibrary], jobs: endToEnd("the README's page") },
  node: { tools: ['test'], builds: [], jobs: inNode },
  playground: {
    tools: e2eTools,
    builds: [buildLibrary, buildPlayground],
    jobs: endToEnd('playground'),
  },
  e2e: { tools: e2eTools, builds: [buildLibrary], jobs: endToEnd('end to end') },
  frameworks: {
    tools: ['test', 'frameworks'],
    builds: [buildLibrary],
    jobs: endToEnd('frameworks'),
  },
  // Its types are compared with those of a build that has the peers' types, from tools/lint.
  package: {
    tools: ['test', 'package', 'lint'],
    builds: [buildLibrary],
    jobs: endToEnd('package'),
  },
  tarball: { tools: ['test'], builds: [buildLibrary], jobs: againstTarball },
};

export function kindOf(path) {
  if (path === 'test/e2e/readme.test.js') return 'readme';
  if (path.startsWith('test/e2e/playground')) return 'playground';
  if (/^test\/package\/.*\.browser\.test\.js$/.test(path)) return 'tarball';
  const [, folder] = /^test\/(e2e|frameworks|package)\//.exec(path) ?? [];
  return folder ?? (path.endsWith('.node.test.js') ? 'node' : 'browser');
}
