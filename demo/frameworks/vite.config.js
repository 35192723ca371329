import { fileURLToPath } from 'node:url';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'vite';

// The apps import the built package by its name, and two of them load a file from dist/ directly.
export default defineConfig({
  root: fileURLToPath(new URL('../..', import.meta.url)),
  cacheDir: 'node_modules/.vite-frameworks',
  publicDir: false,
  plugins: [
    vue({ template: { compilerOptions: { isCustomElement: (tag) => tag.startsWith('bound-') } } }),
    svelte({ configFile: false }),
  ],
  optimizeDeps: { entries: ['demo/frameworks/*/index.html'] },
  server: { host: '127.0.0.1', open: '/demo/frameworks/' },
});
