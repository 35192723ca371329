import { basename } from 'node:path';
import { defineConfig, type BuildEnvironmentOptions, type LibraryFormats } from 'vite';
import manifest from './package.json' with { type: 'json' };
import { minifyTemplates } from './scripts/lib/minify-templates.js';
import { filesIn, root } from './scripts/lib/project.js';

const packages = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });
const tools = ['src/check/cli.ts', 'src/check/vite.ts'];
const entry = /^src\/((models|stores|integrations\/[^/]+|components\/[^/]+)\/)?index\.ts$/;
const languages = filesIn('src/locale/languages');

/** One file for each source file, so that users' bundlers can drop the elements they don't use. */
const modules: BuildEnvironmentOptions = {
  lib: {
    entry: [...filesIn('src').filter((path) => entry.test(path)), ...languages, ...tools],
    formats: ['es'],
  },
  minify: false,
  rolldownOptions: {
    // With a file for each module, "use client" does stay where it is.
    checks: { bundlerTimings: false, moduleLevelDirective: false },
    external: (id) =>
      id.startsWith('node:') || packages.some((name) => id === name || id.startsWith(`${name}/`)),
    output: { preserveModules: true, preserveModulesRoot: 'src', entryFileNames: '[name].js' },
  },
};

/** An entry with its dependencies inside, for pages with no build step. */
const singleFile = (
  entry: string,
  file: string,
  formats: LibraryFormats[] = ['es'],
): BuildEnvironmentOptions => ({
  lib: {
    entry,
    name: 'BoundElements',
    formats,
    fileName: (format) => (format === 'es' ? `${file}.js` : `${file}.iife.js`),
  },
  rolldownOptions: {
    // With a file for each module, "use client" does stay where it is.
    checks: { bundlerTimings: false, moduleLevelDirective: false },
    output: { minify: true, comments: false, codeSplitting: false },
  },
});

const bundle = singleFile('src/index.ts', 'bound-elements', ['es', 'iife']);
const core = singleFile('src/bundles/core.ts', 'bound-core');
const forms = singleFile('src/bundles/forms.ts', 'bound-forms');

/** `<bound-draft>` alone. As a classic script it runs before the parser reaches the form. */
const draft: BuildEnvironmentOptions = {
  lib: {
    entry: 'src/components/draft/classic.ts',
    name: 'BoundDraft',
    formats: ['iife'],
    fileName: () => 'bound-draft.js',
  },
  rolldownOptions: bundle.rolldownOptions,
};

const builds: Record<string, BuildEnvironmentOptions> = { bundle, core, forms, draft };

// Each translation is also a classic script, which may stand beside any of those files.
for (const path of languages) {
  const fileName = () => `locales/${basename(path, '.ts')}.js`;
  builds[path] = {
    lib: { entry: path, name: 'unused', formats: ['iife'], fileName },
    // Without a byte order mark, a classic script is read in the encoding of its page.
    rolldownOptions: { output: { minify: true, comments: false, postBanner: '\uFEFF' } },
  };
}

export default defineConfig(({ mode }) => ({
  root,
  publicDir: false,
  plugins: [minifyTemplates()],
  // Otherwise NODE_ENV decides, and under the playground's server that picks Lit's development build.
  resolve: { conditions: ['module', 'browser', 'production'] },
  // ES2022 is the first target that leaves #private members native.
  build: { target: 'es2022', sourcemap: true, ...(builds[mode] ?? modules) },
}));
