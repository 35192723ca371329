import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';
import { filesIn, root } from './project.js';

const THEME = {
  '--bound-accent': 'The colour of focus rings and of what is chosen.',
  '--bound-error': 'The colour of errors.',
  '--bound-border': 'The colour of borders.',
  '--bound-surface': 'The background of controls, and the colour of what is drawn on the accent.',
  '--bound-radius': 'The radius of corners.',
};

const read = (path) => readFileSync(join(root, path), 'utf8');

const unique = (items) =>
  items.filter(({ name }, at) => items.findIndex((each) => each.name === name) === at);

/** The names of the members that the class of this name declares. */
const declaredIn = (file, name) =>
  file.statements
    .find((node) => ts.isClassDeclaration(node) && node.name.text === name)
    .members.map((member) => member.name?.getText());

/** The analyzer also lists overloads, Lit's statics, and whatever a constructor assigns to. */
const publicMembers = (members, declared) =>
  unique(members).filter(
    ({ name, privacy = 'public', static: isStatic }) =>
      privacy === 'public' && !isStatic && declared.includes(name),
  );

/** The theme's properties that these source files use, directly or by including the theme. */
function cssProperties(paths) {
  let text = paths.map(read).join('');
  if (/\/theme(-text)?\.js/.test(text)) text += read('src/element/theme-text.ts');
  return [...new Set(text.match(/(?<=var\()--bound-[\w-]+/g))].map((name) => ({
    name,
    description: THEME[name],
  }));
}

/** The manifest of the elements and their base classes. A module's `files` are all its sources. */
export function analyze() {
  const sources = ['src/components', 'src/element', 'src/fields'].flatMap(filesIn);
  const parsed = new Map(
    sources.map((path) => [
      path,
      ts.createSourceFile(path, read(path), ts.ScriptTarget.Latest, true),
    ]),
  );
  const result = create({ modules: [...parsed.values()], plugins: litPlugin() });

  const classes = new Map(
    result.modules.flatMap(({ path, declarations }) =>
      declarations.map((declaration) => [declaration.name, { path, declaration }]),
    ),
  );
  const lineage = (name) => {
    const found = classes.get(name);
    return found ? [found, ...lineage(found.declaration.superclass?.name)] : [];
  };
  const elements = [...classes.values()].filter(({ declaration }) => declaration.tagName);
  const kept = new Set(elements.flatMap(({ declaration }) => lineage(declaration.name)));

  const modules = [...kept].map(({ path, declaration }) => {
    const { name, tagName } = declaration;
    const line = lineage(name);
    const files = [
      ...sources.filter((each) => tagName && each.startsWith(path.replace(/[^/]+$/, ''))),
      ...line.map((base) => base.path),
      ...(line.some((base) => base.declaration.name === 'BoundField')
        ? sources.filter((each) => each.startsWith('src/fields/field-'))
        : []),
    ];
    const reference = { name, module: path };
    return {
      kind: 'javascript-module',
      path,
      files,
      declarations: [
        {
          ...declaration,
          members: publicMembers(
            declaration.members ?? [],
            line.flatMap((each) => declaredIn(parsed.get(each.path), each.declaration.name)),
          ),
          // The analyzer does not hand these down.
          cssStates: unique(line.flatMap((each) => each.declaration.cssStates ?? [])),
          cssProperties: cssProperties(files),
        },
      ],
      exports: [
        { kind: 'js', name, declaration: reference },
        ...(tagName
          ? [{ kind: 'custom-element-definition', name: tagName, declaration: reference }]
          : []),
      ],
    };
  });
  return { ...result, modules };
}

/** The text of custom-elements.json. */
export function manifest() {
  const forUsers = (key, value) => {
    if (key === 'files' || (Array.isArray(value) && value.length === 0)) return undefined;
    // The package holds the built files, not the sources.
    if ((key === 'path' || key === 'module') && typeof value === 'string') {
      return value.replace(/^\/?src\/(.*)\.[jt]s$/, 'dist/$1.js');
    }
    return value;
  };
  return `${JSON.stringify(analyze(), forUsers, 2)}\n`;
}
