import { basename, join, sep } from 'node:path';
import { build } from 'vite';
import { filesIn, root } from '../scripts/lib/project.js';
import { styleSheet } from '../scripts/lib/style-sheet.js';

async function bundle(mode) {
  const results = await build({
    root,
    mode,
    logLevel: 'warn',
    build: { write: false, sourcemap: false },
  });
  // The main bundle's first format is the module.
  return results[0].output[0].code;
}

const FILES = [
  { fileName: 'bound-elements.js', type: 'text/javascript', make: () => bundle('bundle') },
  { fileName: 'bound-forms.js', type: 'text/javascript', make: () => bundle('forms') },
  { fileName: 'bound-elements.css', type: 'text/css', make: styleSheet },
  ...filesIn('src/locale/languages').map((path) => ({
    fileName: `locales/${basename(path, '.ts')}.js`,
    type: 'text/javascript',
    make: () => bundle(path),
  })),
];

/** Gives the site the single files, the style sheet and translations, so examples show what users get. */
export function libraryPlugin() {
  return {
    name: 'library',
    async generateBundle() {
      for (const { fileName, make } of FILES)
        this.emitFile({ type: 'asset', fileName, source: await make() });
    },
    configureServer(server) {
      for (const { fileName, type, make } of FILES) {
        let made;
        server.watcher.on('change', (path) => {
          if (path.startsWith(join(root, 'src') + sep)) made = undefined;
        });
        server.middlewares.use(`/${fileName}`, (_request, response, next) => {
          (made ??= make()).then((text) => {
            response.setHeader('content-type', type);
            response.end(text);
          }, next);
        });
      }
    },
  };
}
