import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import Ajv from 'ajv';
import ts from 'typescript';
import html from 'vscode-html-languageservice';
import { root } from '../../scripts/lib/project.js';
import { ACTIONS, ATTRIBUTES } from '../../src/check/vocabulary.js';
import { parseFormat } from '../../src/locale/format.js';
import { TAGS } from '../support/every-element.js';

const read = (path) => readFileSync(join(root, path), 'utf8');
const customData = JSON.parse(read('dist/html-custom-data.json'));
const webTypes = JSON.parse(read(JSON.parse(read('package.json'))['web-types']));

const service = html.getLanguageService({
  customDataProviders: [html.newHTMLDataProvider('bound-elements', customData)],
});

function ask(method, text) {
  const document = html.TextDocument.create('file:///a.html', 'html', 1, text.replace('|', ''));
  const position = document.positionAt(text.indexOf('|'));
  return service[method](document, position, service.parseHTMLDocument(document));
}

const offers = (text, prefix = '') =>
  ask('doComplete', text)
    .items.map(({ label }) => label)
    .filter((label) => label.startsWith(prefix))
    .sort();

test('the custom data passes the schema that VS Code’s language service publishes', () => {
  const schema = read('node_modules/vscode-html-languageservice/docs/customData.schema.json');
  const passes = new Ajv({ strict: false }).compile(JSON.parse(schema));
  assert.ok(passes(customData), JSON.stringify(passes.errors));
  assert.ok(!passes({ ...customData, tags: [{}] }));
});

test('VS Code completes every element, their attributes and values, and explains them', () => {
  assert.deepEqual(offers('<|', 'bound-'), TAGS.toSorted());
  assert.deepEqual(offers('<bound-form |', 'save'), ['save', 'save-delay']);
  assert.deepEqual(offers('<bound-form save="|"'), ['auto', 'submit']);
  assert.deepEqual(offers('<td |', 'data-bound-'), ATTRIBUTES.toSorted());
  assert.deepEqual(offers('<button data-bound-action="|"'), ACTIONS.toSorted());
  const formats = offers('<td data-bound-format="|"');
  assert.ok(formats.includes('currency:EUR') && formats.every(parseFormat));
  const flag = ask('doComplete', '<bound-show |').items.find(({ label }) => label === 'not');
  assert.equal(flag.textEdit.newText, 'not');
  assert.match(ask('doHover', '<bound-label fall|back="">').contents.value, /^Shown for `null`/);
});

/** SchemaStore publishes the web-types schema on npm only as types, so the compiler is the judge. */
function webTypesErrors(...samples) {
  const path = join(root, 'test/web-types.ts').replaceAll('\\', '/');
  const code = [
    "import type { JSONSchemaForWebTypes as WebTypes } from '@schemastore/web-types';",
    ...samples.map((data) => `(${JSON.stringify(data)}) satisfies WebTypes;`),
  ].join('\n');
  const options = {
    strict: true,
    lib: ['lib.es5.d.ts'],
    types: [],
    moduleResolution: ts.ModuleResolutionKind.Bundler,
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => (name === path ? code : ts.sys.readFile(name));
  const program = ts.createProgram([path], options, host);
  const file = program.getSourceFile(path);
  return program.getSemanticDiagnostics(file).map(({ start, messageText }) => ({
    sample: file.getLineAndCharacterOfPosition(start).line,
    message: ts.flattenDiagnosticMessageText(messageText, '\n'),
  }));
}

test('the web-types pass the published schema’s types, and have every element and attribute', () => {
  const wrong = JSON.parse(JSON.stringify(webTypes).replace('"no-value"', '"flag"'));
  const errors = webTypesErrors(webTypes, wrong);
  assert.deepEqual(
    errors.filter(({ sample }) => sample !== 2),
    [],
  );
  assert.ok(errors.length > 0);
  const { elements, attributes } = webTypes.contributions.html;
  const names = (items) => items.map(({ name }) => name).sort();
  assert.deepEqual(names(elements), TAGS.toSorted());
  assert.deepEqual(names(attributes), [...ATTRIBUTES, 'data-transient'].sort());
});
