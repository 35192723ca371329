import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import type * as TS from 'typescript';
import { absolute } from '../files.js';
import type { Config } from './config.js';
import { withHints } from './hints.js';
import { isLibraryAddress, locate } from './entries.js';
import { ts } from './typescript.js';

const LIBRARY = absolute(dirname(fileURLToPath(import.meta.url)), '../..');

/** Stands for every entry and single file of ours. Models need no more, and it spares reading Lit's types. */
const STAND_IN = `${LIBRARY}/stand-in.d.ts`;
const STAND_IN_TYPES = `
  export * from './models/index.js';
  export * from './stores/index.js';
  export as namespace BoundElements;`;

const SCRIPT = /\.(d\.ts|[cm]?[jt]sx?|json)$/;
const NO_SCRIPT = /\.(css|s[ac]ss|less|svg|png|jpe?g|webp|woff2?)$|\?(raw|url|inline)$/;

const isOurs = (path: string) =>
  path.startsWith(`${LIBRARY}/`) || path.includes('/node_modules/bound-elements/');

/** Parsed files by path, which programs share for as long as their text stays the same. */
export type FileCache = Map<string, { text: string; file: TS.SourceFile }>;

export interface ProjectInput {
  config: Config;
  imports: Record<string, string>;
  roots: string[];
  inline: Map<string, string>;
}

/**
 * One TypeScript program for all pages with the same settings. It is never asked for errors, so only
 * the types that the pages name are worked out. It notes each import as it resolves it, which tells
 * each page's scripts apart.
 */
export class Project {
  readonly program: TS.Program;
  readonly checker: TS.TypeChecker;
  readonly #input: ProjectInput;
  readonly #resolutions: TS.ModuleResolutionCache;
  /** What each file imports. `undefined` is an import that was not found. */
  readonly #imported = new Map<string, (string | undefined)[]>();

  constructor(input: ProjectInput, cache: FileCache) {
    const { config, roots, inline } = input;
    const host = ts.createCompilerHost(config.options);
    this.#input = input;
    this.#resolutions = ts.createModuleResolutionCache('/', (name) => name, config.options);

    host.getSourceFile = (path, options) => {
      const text = path === STAND_IN ? STAND_IN_TYPES : (inline.get(path) ?? ts.sys.readFile(path));
      if (text === undefined) return undefined;
      if (cache.get(path)?.text !== text) {
        cache.set(path, { text, file: ts.createSourceFile(path, withHints(path, text), options) });
      }
      return cache.get(path)?.file;
    };
    // Since TypeScript 5.3, this spares it the comments of the standard library.
    host.jsDocParsingMode = (ts as Partial<typeof TS>).JSDocParsingMode?.ParseForTypeInfo;
    host.resolveModuleNameLiterals = (literals, from) =>
      literals.map(({ text }) => ({ resolvedModule: this.#noteImport(text, from) }));

    const rootNames = [...roots, ...config.declarations, STAND_IN];
    this.program = ts.createProgram({ rootNames, options: config.options, host });
    this.checker = this.program.getTypeChecker();
  }

  /** The user's own files that `entries` lead to, and whether they import any that we don't read. */
  reachedFrom(entries: string[]): { files: TS.SourceFile[]; hasUnread: boolean } {
    const reached = new Set<string | undefined>(entries);
    const files = [];
    let hasUnread = false;
    for (const path of reached) {
      if (path && isOurs(path)) continue;
      const file = path && !path.includes('/node_modules/') && this.program.getSourceFile(path);
      if (file) files.push(file);
      else hasUnread = true;
      for (const next of file ? (this.#imported.get(path) ?? []) : []) reached.add(next);
    }
    return { files, hasUnread };
  }

  #noteImport(name: string, from: string): TS.ResolvedModuleFull | undefined {
    if (NO_SCRIPT.test(name)) return undefined;
    const found = this.#resolve(name, from);
    const imported = this.#imported.get(from) ?? [];
    this.#imported.set(from, [...imported, found?.resolvedFileName]);
    return found;
  }

  #resolve(name: string, from: string): TS.ResolvedModuleFull | undefined {
    const address = this.#mapped(name);
    const { options } = this.#input.config;
    if (/^bound-elements(\/|$)/.test(name) || isLibraryAddress(address)) return moduleAt(STAND_IN);
    const found = ts.resolveModuleName(address, from, options, ts.sys, this.#resolutions);
    if (found.resolvedModule) return found.resolvedModule;
    // A browser also takes an address from the site's root, or one with a query.
    const path = /^[./]/.test(address) ? locate(address, from) : undefined;
    return path ? moduleAt(path) : undefined;
  }

  /** What the page's import map makes of a name. */
  #mapped(name: string): string {
    const { imports } = this.#input;
    if (Object.hasOwn(imports, name)) return imports[name] ?? name;
    const prefix = Object.keys(imports).find((key) => key.endsWith('/') && name.startsWith(key));
    return prefix ? `${imports[prefix] ?? ''}/${name.slice(prefix.length)}` : name;
  }
}

function moduleAt(path: string): TS.ResolvedModuleFull | undefined {
  const extension = SCRIPT.exec(path)?.[0];
  return extension ? { resolvedFileName: path, extension } : undefined;
}
