import { serve } from '../../test/support/e2e.js';
import { bundle } from './bundle.js';

const headers = {
  // Cross-origin isolation sharpens performance.now() from 100 µs to 5 µs.
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
  // No contender may fetch fonts or send statistics.
  'content-security-policy': "default-src 'self' data: 'unsafe-inline' 'unsafe-eval'",
};

const html = `<!doctype html>
<html lang="en">
<title>Benchmark</title>
<link rel="stylesheet" href="contender.css">
<style>.lines > *, .lines > * > * { display: block }</style>
<div id="stage"></div>`;

const folderOf = ({ driver, contender }) => `/${driver}/${contender}/`;

/** Builds the cases' contenders, and serves a page for each. */
export async function openSite(cases, { minify }) {
  const pages = {};
  const maps = {};
  for (const each of cases) {
    const folder = folderOf(each);
    if (folder in pages) continue;
    const { script, map, style } = await bundle(each, { minify });
    maps[folder] = map;
    pages[folder] = html;
    pages[`${folder}contender.js`] = script;
    pages[`${folder}contender.css`] = style;
  }
  const { url, close } = await serve(pages, { headers });
  return {
    urlOf: (each) => url + folderOf(each),
    sourceMapOf: (each) => maps[folderOf(each)],
    close,
  };
}
