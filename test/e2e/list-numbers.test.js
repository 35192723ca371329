import assert from 'node:assert/strict';
import { test } from 'node:test';
import { htmlPage } from '../support/form-page.js';
import { site } from '../support/site.js';

const ROW = '<template><li data-bound-text="$item"></li></template>';

/** Markup around the rows, and the numbers that they must have after every move. */
const LISTS = [
  [`<ol>${ROW}</ol>`, '1. 2. 3.'],
  [`<ol reversed>${ROW}</ol>`, '3. 2. 1.'],
  [`<ol start="5"><li>first</li>${ROW}<li>last</li></ol>`, '5. 6. 7. 8. 9.'],
  [`<ul style="list-style: lower-alpha">${ROW}</ul>`, 'a. b. c.'],
  ['<ol><template><div><li>row</li></div></template></ol>', '1. 2. 3.'],
];

const visitor = site({
  '/': htmlPage(`<bound-form><script type="application/json">{ "rows": ["x", "y", "z"] }</script>
    ${LISTS.map(([list]) => `<bound-list path="rows">${list}</bound-list>`).join('')}
    <ol><li data-bound-each="rows">row</li></ol></bound-form>`),
});

// Only the accessibility tree tells what a marker says.
test('list items keep their numbers in order when rows move', async (t) => {
  const { context, open } = await visitor(t);
  const tab = await open('/');
  const session = await context.newCDPSession(tab);
  async function markers() {
    const { nodes } = await session.send('Accessibility.getFullAXTree');
    const byId = new Map(nodes.map((node) => [node.nodeId, node]));
    const within = (node) =>
      node?.role?.value === 'ListMarker'
        ? node.name.value.trim()
        : (node?.childIds ?? []).flatMap((id) => within(byId.get(id)));
    return within(nodes[0]).join(' ');
  }
  const expected = [...LISTS.map(([, numbers]) => numbers), '1. 2. 3.'].join(' ');
  assert.equal(await markers(), expected);
  for (const move of ['rows.push(rows.shift())', 'rows.unshift(rows.pop())', 'rows.reverse()']) {
    await tab.evaluate(`{ const { rows } = document.querySelector('bound-form').data; ${move}; }`);
    assert.equal(await markers(), expected, move);
  }
  assert.equal(await tab.locator('li[value]').count(), 0);
});
