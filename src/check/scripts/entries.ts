// Which scripts a page loads, and where they are on disk.
import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { absolute, foldersFrom, isFile, readText } from '../files.js';
import { valueOf, type Page, type Tag } from '../html/page.js';
import { HOLE } from '../html/server-tags.js';

export interface Entries {
  /** Those of `inline` included. */
  files: string[];
  /** The text of scripts that are no file, by a path beside the page that is made from that text. */
  inline: Map<string, string>;
  /** Its import map, with each address as an absolute path where we found one. */
  imports: Record<string, string>;
  /** It loads a script that we could not find. */
  hasUnread: boolean;
  hasScripts: boolean;
}

/** One of our single files, under any address, or our package from a CDN. */
export const isLibraryAddress = (address: string): boolean =>
  /(^|\/)bound-(elements|core|forms|draft)(\.\w+)*\.js([?#]|$)|\/\/.*\/bound-elements\b[^.]*$|\/\/.*\/bound-elements@/.test(
    address,
  );

/** Where servers keep what they serve from the site's root. */
const PUBLIC_FOLDERS = ['', 'public', 'static'];

/** A script as large as this, or a minified one, is somebody's library. */
const MAX_CLASSIC_LENGTH = 200_000;

/** The file at an address. One from the site's root is looked for in each folder around `from`. */
export function locate(address: string, from: string, exists = isFile): string | undefined {
  if (/^(\w+:|\/\/)/.test(address)) return undefined;
  const path = address.replace(/[?#].*/s, '').replaceAll('%20', ' ');
  const folders = path.startsWith('/')
    ? foldersFrom(dirname(from)).flatMap((top) => PUBLIC_FOLDERS.map((name) => `${top}/${name}`))
    : [dirname(from)];
  const names = [path, path.replace(/\.(m?)js$/, '.$1ts')];
  return folders
    .flatMap((folder) => names.map((name) => absolute(`${folder}/${name}`)))
    .find(exists);
}

/** For `{% static 'app.js' %}` and the like, the quoted name, from the site's root. */
function addressOf(page: Page, script: Tag): string | undefined {
  const src = script.attributes.get('src');
  if (!src?.value.split('?')[0]?.includes(HOLE)) return src?.value.trim();
  const written = page.text.slice(src.offsetOf(0), src.offsetOf(src.value.length));
  const name = /["']\/?([^"']+\.m?[jt]s)["']/.exec(written)?.[1];
  return name ? `/${name}` : 'unknown:';
}

function importsOf(page: Page, script: Tag): Record<string, string> {
  try {
    const { imports } = JSON.parse(script.text) as { imports: Record<string, string> };
    return Object.fromEntries(
      Object.entries(imports).map(([name, address]) => [
        name,
        locate(address, page.path, (path) => isFile(path) || isFolderFor(name, path)) ?? address,
      ]),
    );
  } catch {
    // Its names stay unresolved, so what they export is not checked.
    return {};
  }
}

const isFolderFor = (name: string, path: string) => name.endsWith('/') && existsSync(path);

export function entriesOf(page: Page): Entries {
  const entries: Entries = {
    files: [],
    inline: new Map(),
    imports: {},
    hasUnread: false,
    hasScripts: false,
  };
  function addInline(text: string): void {
    const path = absolute(`${page.path}.${createHash('sha256').update(text).digest('hex')}.js`);
    entries.inline.set(path, text);
    entries.files.push(path);
  }

  // Classic scripts see each other's variables, so they are read as one.
  const classic = [];
  for (const script of page.tags.filter(({ name }) => name === 'script')) {
    const type = valueOf(script, 'type')?.trim().toLowerCase() ?? '';
    if (type === 'importmap') Object.assign(entries.imports, importsOf(page, script));
    if (!/^(module|(text|application)\/javascript|)$/.test(type)) continue;
    entries.hasScripts = true;
    const address = addressOf(page, script);
    if (address && isLibraryAddress(address)) continue;
    const path = address && locate(address, page.path);
    if (address === undefined) {
      if (type === 'module') addInline(script.text);
      else classic.push(script.text);
    } else if (!path) {
      entries.hasUnread = true;
    } else if (type === 'module' || /\.m?tsx?$/.test(path)) {
      entries.files.push(path);
    } else {
      const text = readText(path);
      if (text.length > MAX_CLASSIC_LENGTH || path.endsWith('.min.js')) entries.hasUnread = true;
      else classic.push(text);
    }
  }
  if (classic.length > 0) addInline(classic.join('\n;'));
  return entries;
}
