import js from '@eslint/js';
import lit from 'eslint-plugin-lit';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { circlesRule } from './scripts/lib/circles-rule.js';
import { layersRule } from './scripts/lib/layers-rule.js';

const litPackages = ['lit', 'lit/*', '@lit/reactive-element', '@lit/reactive-element/*'];

/** The folders of src/, lowest first. Each may import those before it, and these packages. */
const layers = [
  { folder: 'models', packages: ['alien-signals', 'alien-signals/system'] },
  { folder: 'schema', packages: ['@cfworker/json-schema'] },
  { folder: 'stores', packages: ['idb'] },
  { folder: 'dom', typesFrom: litPackages },
  { folder: 'page' },
  { folder: 'locale' },
  { folder: 'binding', typesFrom: litPackages },
  { folder: 'controls', typesFrom: litPackages },
  { folder: 'forms', typesFrom: litPackages },
  { folder: 'drafts', typesFrom: litPackages },
  { folder: 'element', packages: litPackages },
  { folder: 'fields', packages: litPackages },
  { folder: 'components', packages: litPackages },
  { folder: 'bundles', packages: litPackages },
  {
    folder: 'integrations',
    packages: [...litPackages, '@lit/react', 'react', 'react/*', '@angular/*', 'yjs'],
  },
  { folder: 'check', packages: ['node:*', 'parse5'], typesFrom: ['typescript', 'vite'] },
];

/** Each of these wraps the values that the others hold. */
const recursive = ['observable', 'observed-object', 'observed-array', 'observed-collection'].map(
  (name) => `src/models/${name}.ts`,
);

const domGlobals = Object.keys(globals.browser).filter(
  (name) => !(name in globals['shared-node-browser']) || /storage|navigator/i.test(name),
);

export default defineConfig(
  globalIgnores(['**/dist', 'coverage']),
  js.configs.recommended,
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.strictTypeChecked, lit.configs['flat/recommended']],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { local: { rules: { layers: layersRule(layers), circles: circlesRule(recursive) } } },
    rules: {
      'local/layers': 'error',
      'local/circles': 'error',
      // Options replace the preset's as a whole, so its other limits are repeated.
      '@typescript-eslint/restrict-template-expressions': [
        'error',
        {
          allowNumber: true,
          allowAny: false,
          allowBoolean: false,
          allowNullish: false,
          allowRegExp: false,
        },
      ],
    },
  },
  {
    // The stores watch for leaving by themselves, since they also run without a page.
    files: ['src/**/*.ts'],
    ignores: ['src/{page,stores}/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: [
            'Identifier[name=/^(readyState|getEntriesByType|visibilityState)$/]',
            'Literal[value=/^(readystatechange|DOMContentLoaded|page(show|hide)|visibilitychange|popstate)$/]',
            'CallExpression[callee.name=addEventListener] > Literal[value=/^(load|beforeunload)$/]',
          ].join(),
          message: "Only src/page/ follows the page's life. Ask it instead.",
        },
      ],
    },
  },
  {
    files: ['src/{models,schema}/**/*.ts'],
    rules: {
      'no-restricted-globals': [
        'error',
        ...domGlobals.map((name) => ({ name, message: 'This layer must run without a DOM.' })),
      ],
    },
  },
  { files: ['**/*.{ts,tsx}'], ignores: ['src/**'], extends: [typescript.configs.recommended] },
  { files: ['**/*.jsx'], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
  { files: ['demo/**/*.{js,jsx}'], languageOptions: { globals: globals.browser } },
  { files: ['*.{js,mjs}', 'scripts/**/*.js'], languageOptions: { globals: globals.node } },
  {
    // Node code here often holds functions that run in a page.
    files: ['{test,bench}/**/*.js'],
    languageOptions: { globals: { ...globals.browser, ...globals.node, gc: 'readonly' } },
  },
  {
    files: ['test/**/*.js'],
    ignores: ['test/**/*.node.test.js', 'test/{e2e,frameworks}/**'],
    languageOptions: { globals: globals.mocha },
  },
);
