import { dirname, join } from 'node:path';
import type * as TS from 'typescript';
import { CannotRun } from '../cannot-run.js';
import { absolute, foldersFrom, isFile, shown } from '../files.js';
import { ts } from './typescript.js';

export interface Config {
  path: string;
  options: TS.CompilerOptions;
  /** The project's own .d.ts files, which nothing imports. */
  declarations: string[];
}

/** "No inputs were found" and "The 'files' list is empty". We bring our own files. */
const HARMLESS = [18003, 18002];

function fail(path: string, { messageText, file, start = 0 }: TS.Diagnostic): never {
  const line = file ? `:${file.getLineAndCharacterOfPosition(start).line + 1}` : '';
  const reason = ts.flattenDiagnosticMessageText(messageText, ' ').replace(/\.$/, '');
  throw new CannotRun(
    `${shown(file?.fileName ?? path)}${line} is broken (${reason}); mend it, so that tsc can read it.`,
  );
}

/** What we need whatever the project says: to read every script, resolve leniently and infer the most. */
const overrides = (): TS.CompilerOptions => ({
  allowJs: true,
  maxNodeModuleJsDepth: 0,
  resolveJsonModule: true,
  allowImportingTsExtensions: true,
  allowUmdGlobalAccess: true,
  esModuleInterop: true,
  jsx: ts.JsxEmit.Preserve,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  // The pages share one program, and must not see each other's variables.
  moduleDetection: ts.ModuleDetectionKind.Force,
  target: ts.ScriptTarget.ESNext,
  strict: true,
  types: [],
  noEmit: true,
});

/** Finds the tsconfig.json or jsconfig.json of each script, and reads each of those once. */
export class Configs {
  readonly #parsed = new Map<string, TS.ParsedCommandLine>();

  of(script: string): Config {
    const nearest = foldersFrom(dirname(script))
      .flatMap((folder) => [join(folder, 'tsconfig.json'), join(folder, 'jsconfig.json')])
      .find(isFile);
    if (!nearest) return { path: '', options: overrides(), declarations: [] };
    const path = this.#referenceFor(absolute(nearest), script);
    const { options, fileNames } = this.#parse(path);
    const declarations = fileNames.filter((name) => /\.d\.[cm]?ts$/.test(name));
    return { path, options: { ...options, ...overrides() }, declarations };
  }

  /** A config with no files of its own, as in Vite's templates, leaves its settings to its references. */
  #referenceFor(path: string, script: string): string {
    const { fileNames, projectReferences = [] } = this.#parse(path);
    if (fileNames.length > 0) return path;
    const paths = projectReferences.map((each) => ts.resolveProjectReferencePath(each));
    return paths.find((each) => this.#parse(each).fileNames.includes(script)) ?? paths[0] ?? path;
  }

  #parse(path: string): TS.ParsedCommandLine {
    const known = this.#parsed.get(path);
    if (known) return known;
    const parsed = ts.getParsedCommandLineOfConfigFile(path, undefined, {
      ...ts.sys,
      onUnRecoverableConfigFileDiagnostic: (error) => fail(path, error),
    }) as TS.ParsedCommandLine;
    const errors = ts.getConfigFileParsingDiagnostics(parsed);
    const error = errors.find(({ code }) => !HARMLESS.includes(code));
    if (error) fail(path, error);
    this.#parsed.set(path, parsed);
    return parsed;
  }
}
