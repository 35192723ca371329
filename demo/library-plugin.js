import { join, sep } from 'node:path';
import { build } from 'vite';
import { root } from '../scripts/lib/project.js';

const FILE = 'bound-elements.js';

async function bundle() {
  const results = await build({
    root,
    mode: 'bundle',
    logLevel: 'warn',
    build: { write: false, sourcemap: false },
  });
  return results.flatMap(({ output }) => output).find(({ fileName }) => fileName === FILE).code;
}

/** Gives the site the one-file library, built from source, so examples run what users get. */
export function libraryPlugin() {
  return {
    name: 'library',
    async generateBundle() {
      this.emitFile({ type: 'asset', fileName: FILE, source: await bundle() });
    },
    configureServer(server) {
      let code;
      server.watcher.on('change', (path) => {
        if (path.startsWith(join(root, 'src') + sep)) code = undefined;
      });
      server.middlewares.use(`/${FILE}`, (_request, response, next) => {
        (code ??= bundle()).then((text) => {
          response.setHeader('content-type', 'text/javascript');
          response.end(text);
        }, next);
      });
    },
  };
}
