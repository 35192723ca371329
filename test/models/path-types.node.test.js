import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const header = `import { bind, getPath, setPath } from './index.js';
const o = { pet: { name: '' } as { name: string } | null, friends: [{ age: 1 }], settings: { 'a.b': true }, map: new Map<string, number>() };`;

const right = [
  `const a: string | undefined = getPath(o, 'pet.name');`,
  `const b: number | 'n/a' = getPath(o, 'friends[-1].age', 'n/a' as const);`,
  `setPath(o, 'settings["a.b"]', false);`,
  `setPath(o, 'map.any', getPath(o, 'friends.length', 0));`,
  `getPath(o, String(1)); getPath(o, ['pet', 'name']);`,
  `bind({ text: '' }, 'text', o, 'friends[0].age', { to: (age) => age.toFixed() });`,
];
const wrong = [
  `getPath(o, 'pet.nmae');`,
  `getPath(o, 'friends[0].name');`,
  `setPath(o, 'pet.name', 1);`,
  `bind(o, 'pets', o, 'pet');`,
];

test('a wrong literal path or value is a compile error, and a right one is not', () => {
  const file = fileURLToPath(new URL('../../src/models/usage.ts', import.meta.url)).replaceAll(
    '\\',
    '/',
  );
  const text = [header, ...right, ...wrong].join('\n');
  const options = {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2023.d.ts'],
    types: [],
    skipLibCheck: true,
  };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => (name === file ? text : readFile(name));
  const program = ts.createProgram([file], options, host);
  const source = program.getSourceFile(file);
  const lines = program
    .getSemanticDiagnostics(source)
    .map(({ start }) => text.split('\n')[source.getLineAndCharacterOfPosition(start).line]);
  assert.deepEqual(lines, wrong);
});
