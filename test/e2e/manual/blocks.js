import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';

export const read = (path) => readFileSync(new URL(`../../../${path}`, import.meta.url), 'utf8');

/** The code blocks of a page, or of the part of it that follows `heading`. */
export function blocksOf(page, heading) {
  const text = read(page);
  const start = heading ? text.indexOf(`# ${heading}\n`) : 0;
  assert.ok(start >= 0, `${page} has no heading "${heading}".`);
  return [...text.slice(start).matchAll(/^```(\w+)\n(.*?)^```/gms)].map(([, language, code]) => ({
    language,
    code,
  }));
}

/** The tutorial's two files as a reader has them after each step, by their addresses. */
export function tutorialPages() {
  const places = {
    'index.html': (code) => code,
    'order.js': (code) => code,
    'index.html, just before </form>': (code, old) =>
      old.replace(/<\/form>(?! -->)/, (end) => code + end),
    'order.js, at its end': (code, old) => old + code,
  };
  const [files, pages] = [{}, {}];
  for (const [, step, text] of read('docs/tutorial.md').matchAll(/^## (\d)\.(.*?)(?=^## )/gms)) {
    for (const [, code, place] of text.matchAll(
      /^```\w+\n((?:<!--|\/\/) (.*?)(?: -->)?\n.*?)^```/gms,
    )) {
      const [name] = place.split(',');
      files[name] = places[place](code, files[name]);
    }
    for (const [name, code] of Object.entries(files)) pages[`/step-${step}/${name}`] = code;
    for (const name of ['bound-forms.js', 'bound-elements.css'])
      pages[`/step-${step}/${name}`] = read(`dist/${name}`);
  }
  return pages;
}
