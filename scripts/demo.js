// node scripts/demo.js serve | build [folder]
import { join, resolve } from 'node:path';
import { build, createServer } from 'vite';
import { invoiceServer } from '../demo/invoice/server.js';
import { libraryPlugin } from '../demo/library-plugin.js';
import { stockroomServer } from '../demo/stockroom/server.js';
import { root } from './lib/project.js';

const [command, folder] = process.argv.slice(2);

const pages = ['index.html', 'invoice/index.html', 'stockroom/index.html'];

const apis = {
  name: 'apis',
  configureServer({ middlewares }) {
    const servers = { invoice: invoiceServer(), stockroom: stockroomServer() };
    for (const [app, answer] of Object.entries(servers)) {
      middlewares.use((request, response, next) =>
        request.url.startsWith(`/${app}/api/`) ? answer(request, response).catch(next) : next(),
      );
    }
  },
};

const config = {
  root: join(root, 'demo'),
  configFile: false,
  // Relative URLs let the built site live in any folder.
  base: './',
  // With no fallback to index.html, an example that asks for a missing file is told so.
  appType: 'mpa',
  plugins: [libraryPlugin(), apis],
  define: { 'import.meta.env.VITE_STATIC_SITE': command === 'build' },
  resolve: { alias: [{ find: /^bound-elements$/, replacement: join(root, 'src/index.ts') }] },
  // The other pages under demo/ have builds of their own.
  optimizeDeps: { entries: pages },
  build: {
    outDir: folder ? resolve(folder) : 'dist',
    target: 'es2022',
    // For older targets, light-dark() is rewritten in a way that ignores the theme switch.
    cssTarget: ['chrome123', 'firefox120', 'safari17.5'],
    chunkSizeWarningLimit: 800,
    rolldownOptions: {
      input: pages.map((page) => join(root, 'demo', page)),
      // The library's own build runs inside a plugin, which would be reported as slow.
      checks: { pluginTimings: false },
    },
  },
  server: { host: '127.0.0.1', open: true },
};

if (command === 'build') {
  await build(config);
} else {
  const server = await createServer(config);
  await server.listen();
  server.printUrls();
}
