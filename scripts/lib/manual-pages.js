import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { tutorialPages } from '../../test/e2e/manual/blocks.js';
import { filesIn, root } from './project.js';

/** The example of check.md has this on purpose. A test expects the report that the page shows. */
const TYPO = 'text="cots"';

const TUTORIAL = 'docs/tutorial.md';

/** A page for each HTML example, in which the example keeps its lines. A script right after it is its own. */
function examplesIn(file) {
  const path = join(root, file);
  const text = readFileSync(path, 'utf8');
  const blocks = text.matchAll(/(?<=^```html\n)(.*?)^```\n(?:\s*```js\n(.*?)^```)?/gms);
  return Array.from(blocks, ({ 1: html, 2: script, index }) => ({
    path,
    text:
      text.slice(0, index).replace(/[^\n]/g, '') +
      html.replace(TYPO, 'text="cost"') +
      (script ? `<script type="module">${script}</script>` : ''),
  }));
}

/** The tutorial's examples are pieces, so its page is checked as a reader has it after each step. */
function tutorialSteps() {
  const files = tutorialPages();
  return Object.keys(files)
    .filter((address) => address.endsWith('/index.html'))
    .map((address) => ({
      path: join(root, TUTORIAL, address),
      text: files[address].replace(
        ' src="order.js">',
        () => `>${files[address.replace('index.html', 'order.js')]}`,
      ),
    }));
}

export const manualPages = () => [
  ...['README.md', ...filesIn('docs')]
    .filter((file) => file.endsWith('.md') && file !== TUTORIAL)
    .flatMap(examplesIn),
  ...tutorialSteps(),
];
