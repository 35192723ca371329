// node scripts/demo.js serve | build
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { build, createServer } from 'vite';
import { root } from './lib/project.js';

const source = (path) => join(root, 'src', path, 'index.ts');
const demoConfig = join(root, 'demo/vite.config.ts');

// Vite merges this over the demo's own configuration.
const config = {
  root: join(root, 'demo'),
  configFile: existsSync(demoConfig) && demoConfig,
  // Relative URLs let the built site live in any folder.
  base: './',
  resolve: {
    alias: [
      { find: /^bound-elements$/, replacement: source('.') },
      { find: /^bound-elements\/(models|stores)$/, replacement: source('$1') },
      { find: /^bound-elements\/(react|angular|yjs)$/, replacement: source('integrations/$1') },
      { find: /^bound-elements\/([\w-]+)$/, replacement: source('components/$1') },
    ],
  },
  server: { host: '127.0.0.1', open: true },
};

if (process.argv[2] === 'build') {
  await build(config);
} else {
  const server = await createServer(config);
  await server.listen();
  server.printUrls();
}
