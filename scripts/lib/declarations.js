import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { projectPath, root } from './project.js';

function fail(...diagnostics) {
  throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
}

/** The one public file of src/check/. Read alone, it needs neither Node's types nor the compiler's. */
function pluginDeclaration() {
  const source = readFileSync(join(root, 'src/check/vite.ts'), 'utf8');
  const { outputText, diagnostics } = ts.transpileDeclaration(source, { reportDiagnostics: true });
  if (diagnostics.length > 0) fail(...diagnostics);
  return ['dist/check/vite.d.ts', outputText];
}

/** The .d.ts files, as `[path, text]` pairs. */
export function declarations() {
  const { fileNames, options, errors } = ts.getParsedCommandLineOfConfigFile(
    join(root, 'tsconfig.build.json'),
    undefined,
    { ...ts.sys, onUnRecoverableConfigFileDiagnostic: fail },
  );
  if (errors.length > 0) fail(...errors);

  const files = [];
  const { diagnostics } = ts
    .createProgram(fileNames, options)
    .emit(undefined, (path, text) => files.push([projectPath(path), text]));
  if (diagnostics.length > 0) fail(...diagnostics);
  return [...files, pluginDeclaration()];
}
