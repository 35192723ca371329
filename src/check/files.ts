import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { CannotRun } from './cannot-run.js';

const PAGE = /\.(x?html?|djhtml|erb|ejs|jinja2?|j2|njk|twig|liquid|hbs|php|cshtml|gohtml)$/i;
const NO_PAGE = /\.([cm]?[jt]sx?|json|css|md|vue|svelte)$/i;
const SKIPPED = /^(\..*|node_modules|vendor|dist|coverage|site-packages)$/;

/** A path as the user would type it. */
export const shown = (path: string): string => relative('', path) || '.';

/** An absolute path as TypeScript spells it. */
export const absolute = (...parts: string[]): string => resolve(...parts).replaceAll('\\', '/');

export function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile();
}

/** The folder and those around it, nearest first. */
export function foldersFrom(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...foldersFrom(dirname(folder))];
}

function reading<T>(path: string, read: () => T): T {
  try {
    return read();
  } catch (cause) {
    const { code = 'an error' } = cause as NodeJS.ErrnoException;
    throw new CannotRun(`Cannot read ${shown(path)} (${code}); check its permissions.`, { cause });
  }
}

/** Decodes as a browser would: by the byte-order mark, or as UTF-8, or else as Windows-1252. */
export function readText(path: string): string {
  const bytes = reading(path, () => readFileSync(path));
  const mark = bytes.toString('hex', 0, 2);
  if (mark === 'fffe' || mark === 'feff')
    return new TextDecoder(mark === 'fffe' ? 'utf-16le' : 'utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

/** Links to folders are not followed, since they may form a circle. */
function pagesIn(folder: string): string[] {
  return reading(folder, () => readdirSync(folder, { withFileTypes: true }))
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (SKIPPED.test(entry.name)) return [];
      if (entry.isDirectory()) return pagesIn(path);
      return PAGE.test(entry.name) && isFile(path) ? path : [];
    });
}

function pagesAt(path: string): string[] {
  const name = shown(path);
  if (!existsSync(path))
    throw new CannotRun(`There is no file or folder "${name}"; check its spelling.`);
  if (statSync(path).isDirectory()) {
    const pages = pagesIn(path);
    if (pages.length > 0) return pages;
    throw new CannotRun(`There is no HTML file in "${name}"; name a page, or a folder of pages.`);
  }
  if (NO_PAGE.test(path))
    throw new CannotRun(`"${name}" is not HTML; name a page, and its scripts are found from it.`);
  return [path];
}

export interface PageText {
  path: string;
  text: string;
}

/** The named files, and the pages in the named folders. */
export function readPages(names: readonly string[], folder = ''): PageText[] {
  const paths = new Set(names.flatMap((name) => pagesAt(resolve(folder, name))));
  return Array.from(paths, (path) => {
    const text = readText(path);
    if (text.includes('\0'))
      throw new CannotRun(`"${shown(path)}" is not text; save it as UTF-8, or leave it out.`);
    return { path, text };
  });
}
