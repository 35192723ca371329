// Plugins for the server that Web Test Runner loads the tests from.
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build } from 'esbuild';
import { projectPath, root } from '../../scripts/lib/project.js';

/** Resolves `bound-elements`, its entries and the files of src/ to the package in `folder`. */
function packedPackage(folder) {
  const { exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const entry = (name) => {
    const target = exports[name.replace('bound-elements', '.')];
    if (!target) throw new Error(`The package does not export "${name}".`);
    return { path: join(folder, target.default ?? target) };
  };
  return {
    name: 'packed-package',
    setup({ onResolve }) {
      onResolve({ filter: /^bound-elements(\/|$)/ }, ({ path }) => entry(path));
      onResolve({ filter: /^\..*\/src\// }, ({ path, resolveDir }) => {
        const file = projectPath(resolve(resolveDir, path));
        if (file === 'src/index.js') return entry('bound-elements');
        return file.startsWith('src/') ? { path: join(folder, 'dist', file.slice(4)) } : undefined;
      });
    },
  };
}

/** Resolves to the bundles of `tests`, the chunks that they share and the source maps, by URL path. */
async function bundle(tests, packed) {
  const { outputFiles } = await build({
    entryPoints: tests.map((path) => join(root, path)),
    // Nothing is written. Each bundle is served in its test file's place.
    outbase: root,
    outdir: root,
    allowOverwrite: true,
    write: false,
    bundle: true,
    splitting: true,
    chunkNames: 'shared-[hash]',
    format: 'esm',
    target: 'es2022',
    conditions: ['production'],
    define: { 'process.env.TEST_RUNS': JSON.stringify(process.env.TEST_RUNS ?? '') },
    external: ['/__web-dev-server__*'],
    // The package's `sideEffects` speaks of dist/, and would drop the imports that define elements.
    ignoreAnnotations: true,
    keepNames: true,
    sourcemap: 'linked',
    sourcesContent: false,
    logLevel: 'silent',
    plugins: packed ? [packedPackage(packed)] : [],
  });
  return new Map(outputFiles.map(({ path, text }) => [`/${projectPath(path)}`, text]));
}

/**
 * Serves the `tests` as bundles that share one build of the library, since fetching hundreds of
 * modules, or bundling them for each file, takes longer than most files' tests. With `packed`, the
 * folder of an unpacked tarball, that stands in for the sources.
 */
export function bundledTests(tests, packed) {
  let served;
  return {
    name: 'bundled-tests',
    async serverStart() {
      // If one file doesn't compile, each is bundled alone below, so that only that one fails.
      served = await bundle(tests, packed).catch(() => new Map());
    },
    async serve({ path }) {
      if (path.endsWith('.test.js') && !served.has(path)) {
        for (const file of await bundle([path], packed)) served.set(...file);
      }
      return served.get(path);
    },
  };
}

/** Keeps the server off the network: given a loopback hostname, it listens on every interface. */
export const loopbackOnly = () => ({
  name: 'loopback-only',
  serverStart({ server, config }) {
    const listen = server.listen.bind(server);
    server.listen = (options, ready) => listen({ ...options, host: config.hostname }, ready);
  },
});
