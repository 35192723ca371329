import assert from 'node:assert/strict';
import {
  cpSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { build } from 'vite';
import { root } from '../../scripts/lib/project.js';
import { pack } from '../../scripts/lib/tarball.js';
import { launch, serve } from '../support/e2e.js';
import { visit } from '../support/visit.js';
import { TAGS } from '../support/every-element.js';
import { runBoundCheck } from './bound-check.js';
import { install, run } from './consumer.js';
import { mainJob, runMainJob } from './main-job.js';

const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'));

const folder = mkdtempSync(join(tmpdir(), 'bound-elements-pack-'));
const project = join(folder, 'project');
const installed = join(project, 'node_modules/bound-elements');
let browser;

before(async () => {
  const react = `react@${readJson(root, 'node_modules/react/package.json').version}`;
  [browser] = await Promise.all([launch(), install(project, pack(folder), react)]);
});
after(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true });
});

/** What a user's bundler makes of `source`, in the project. */
async function bundled(source) {
  const input = join(project, 'main.js');
  writeFileSync(input, source);
  const { output } = await build({
    root: project,
    configFile: false,
    logLevel: 'error',
    build: { write: false, rolldownOptions: { input } },
  });
  return output[0].code;
}

test('the tarball does the main job with no build step', async (t) => {
  const pages = { '/': mainJob('/node_modules/bound-elements/dist/bound-elements.js') };
  await runMainJob(t, browser, project, pages);
});

test('the tarball does the main job through a bundler, from one bare import', async (t) => {
  const pages = { '/': mainJob('/app.js'), '/app.js': await bundled("import 'bound-elements';") };
  await runMainJob(t, browser, project, pages);
});

test('each entry registers its own elements through a bundler, and no others', async (t) => {
  const generated = [
    'checkbox',
    'checkbox-group',
    'date-field',
    'list',
    'number-field',
    'select',
    'text-field',
    'textarea',
  ];
  const expected = {
    ...Object.fromEntries(TAGS.map((tag) => [tag.slice('bound-'.length), [tag]])),
    'schema-fields': [...generated, 'schema-fields'].map((name) => `bound-${name}`).sort(),
    react: TAGS.toSorted(),
    models: [],
    stores: [],
  };
  const pages = { '/': '' };
  const server = await serve(pages);
  t.after(() => server.close());
  const page = await visit(t, browser, server.url);
  const registered = {};
  for (const entry of Object.keys(expected)) {
    pages['/app.js'] = await bundled(`import 'bound-elements/${entry}';`);
    pages['/'] = '<script type="module" src="/app.js"></script>';
    await page.reload();
    registered[entry] = await page.evaluate(
      (tags) => tags.filter((tag) => customElements.get(tag)).sort(),
      TAGS,
    );
  }
  assert.deepEqual(registered, expected);
});

test('the React entry needs only React installed, and no other peer comes along', async () => {
  const program = "console.log(typeof (await import('bound-elements/react')).useModel)";
  assert.equal(
    await run(project, process.execPath, '--input-type=module', '--eval', program),
    'function\n',
  );
  for (const peer of ['@angular', 'yjs', 'typescript', 'vite'])
    assert.equal(existsSync(join(project, 'node_modules', peer)), false, peer);
});

test('`npx bound-check` asks for TypeScript, and then works with each version that the manual names', (t) =>
  runBoundCheck(t, project, [
    'typescript@5.0',
    'typescript@6',
    'typescript@7 @typescript/typescript6',
  ]));

test('the tarball has every file that its exports and its manifest name', () => {
  const { exports, customElements, unpkg } = readJson(installed, 'package.json');
  const files = [
    unpkg,
    ...Object.values(exports).flatMap((target) =>
      target.default ? Object.values(target) : target,
    ),
    ...readJson(installed, customElements).modules.map(({ path }) => path),
  ];
  assert.deepEqual(
    files.filter((file) => !existsSync(join(installed, file))),
    [],
  );
});

test('each script with code has a source map that holds its sources', () => {
  const dist = join(installed, 'dist');
  const scripts = readdirSync(dist, { recursive: true }).filter((file) => file.endsWith('.js'));
  const unmapped = scripts.filter((file) => {
    const code = readFileSync(join(dist, file), 'utf8');
    // The compiler's helpers, and files that only pass exports on, have no source to map.
    if (
      file.startsWith('_virtual') ||
      /^("use client";\s*)?((import|export) [^\n]*;\s*)*$/.test(code)
    )
      return false;
    if (!code.includes('//# sourceMappingURL=')) return true;
    const { sources, sourcesContent } = readJson(dist, `${file}.map`);
    return !sources.every((source, at) => source.startsWith('.') && sourcesContent[at]);
  });
  assert.ok(scripts.includes('bound-elements.iife.js'));
  assert.deepEqual(unmapped, []);
});

/** What the compiler says of a folder of the project. */
function typeErrors(name) {
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  return run(project, process.execPath, tsc, '-p', name).catch((error) => error.stdout || error);
}

/** JSX that gives each bare tag every attribute of the manifest. */
function everyAttribute() {
  const sample = ({ name, type: { text } }) =>
    name === 'options'
      ? '{[1]}'
      : /^boolean/.test(text)
        ? '{false}'
        : `"${/^'(\w+)'/.exec(text)?.[1] ?? 1}"`;
  const takesFile = (tagName, { name }) => tagName === 'bound-file-field' && name === 'value';
  const tags = readJson(installed, 'custom-elements.json')
    .modules.flatMap(({ declarations }) => declarations)
    .filter(({ tagName }) => tagName)
    .map(
      ({ tagName, attributes }) =>
        `<${tagName} ${attributes.map((each) => `${each.name}=${takesFile(tagName, each) ? '{null}' : sample(each)}`).join(' ')} />`,
    );
  return `import 'bound-elements/react';\nexport default [\n${tags.join(',\n')}];`;
}

for (const [major, types] of [
  [19, '@types/react'],
  [18, 'types-react-18'],
]) {
  test(`the published types pass the type tests, with the types of React ${major}`, async () => {
    const target = join(project, 'node_modules/@types/react');
    rmSync(target, { recursive: true, force: true });
    cpSync(join(root, 'node_modules', types), target, { recursive: true });
    // Only the types of React 18 import these.
    cpSync(join(root, 'node_modules/@types/prop-types'), join(target, '../prop-types'), {
      recursive: true,
    });
    cpSync(join(root, 'test/types'), join(project, 'types'), { recursive: true });
    writeFileSync(join(project, 'types/every-attribute.tsx'), everyAttribute());
    assert.equal(await typeErrors('types'), '');
  });
}

test('the TypeScript of the browser tests passes against the published types', async () => {
  const filter = (path) => !path.endsWith('.js');
  cpSync(join(root, 'test/package'), join(project, 'subclasses'), { recursive: true, filter });
  assert.equal(await typeErrors('subclasses'), '');
});
