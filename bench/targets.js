// Each target reads its suite's results. A figure that was not measured gives NaN.
import { CEILINGS } from '../scripts/lib/sizes.js';
import { geometricMean } from './page/statistics.js';
import {
  CHECK,
  LARGE_FORMS,
  LIST_OPERATIONS,
  NAMES,
  PEERS,
  PRODUCT,
  SIZES,
  WITH_EACH,
  WITH_LABELS,
} from './suites.js';

const ratio = (value) => `${value.toFixed(2)}×`;
const kilobytes = (bytes) => `${(bytes / 1000).toFixed(2)} kB`;

const atMost = (limit, show = ratio) => ({
  goal: `at most ${show(limit)}`,
  meets: (value) => value <= limit,
  show,
});
const ahead = { goal: `under ${ratio(1)}`, meets: (value) => value < 1, show: ratio };
const exactly = (wanted) => ({
  goal: `${wanted}`,
  meets: (value) => value === wanted,
  show: String,
});

const figure = (id, metric) => (results) => results[id]?.[metric] ?? NaN;
const against = (id, other, metric) => (results) =>
  figure(id, metric)(results) / figure(other, metric)(results);
const growth = (what, small, large, metric) =>
  against(`${what} ${large}`, `${what} ${small}`, metric);

const target = (suite, title, value, rule) => ({ suite, title, value, ...rule });

const againstBestOf = (peers, ours, suite, title, metric, limit) => ({
  ...target(
    suite,
    title,
    (results) => {
      const measured = peers.filter((peer) => peer in results);
      const ratios = measured.map((peer) => against(ours, peer, metric)(results));
      return ratios.length ? Math.max(...ratios) : NaN;
    },
    atMost(limit),
  ),
  needs: peers,
});

const againstBestPeer = (suite, title, ...rest) =>
  againstBestOf(PEERS[suite], PRODUCT, suite, `${title}, against the best peer`, ...rest);

/** Solid makes no component or element for a label, so `data-bound-text` is its match. */
const labelsAgainstBest = (title, ...rest) =>
  againstBestOf(
    PEERS.labels.filter((peer) => peer !== 'solid'),
    WITH_LABELS,
    'labels',
    `${title}, against the best peer but Solid`,
    ...rest,
  );

/** `suffix` is "Total" for the time with the frame. */
const listRatios = (peer, results, ours = PRODUCT, suffix = '') =>
  Object.keys(LIST_OPERATIONS).map((name) => against(ours, peer, name + suffix)(results));

const listAgainst = (peer, rule) =>
  target(
    'list',
    `List, geometric mean against ${NAMES[peer]}`,
    (results) => geometricMean(listRatios(peer, results)),
    rule,
  );

const listAgainstSolid = Object.entries({
  [PRODUCT]: '`<bound-list>`',
  [WITH_EACH]: '`data-bound-each`',
}).flatMap(([ours, name]) =>
  Object.entries({ script: '', total: 'Total' }).map(([time, suffix]) =>
    target(
      'list',
      `${name}, ${time} time, geometric mean against Solid`,
      (results) => geometricMean(listRatios('solid', results, ours, suffix)),
      atMost(1.5),
    ),
  ),
);

const tenTimes = (what, small, suite = 'scale') =>
  Object.entries({ mount: 'Mount time', heap: 'Heap' }).map(([metric, name]) =>
    target(
      suite,
      `${name}, ${(small * 10).toLocaleString('en')} ${what} against ${small.toLocaleString('en')}`,
      growth(what, small, small * 10, metric),
      atMost(12),
    ),
  );

export const targets = [
  againstBestPeer('labels', 'Mount 10,000 text bindings', 'mount', 0.75),
  againstBestPeer('labels', 'Update all of them', 'update', 0.7),
  againstBestPeer('labels', 'Heap for each', 'heapEach', 0.75),
  labelsAgainstBest('Update 10,000 labels', 'update', 0.5),
  labelsAgainstBest('Heap per label', 'heapEach', 0.6),
  againstBestPeer('fields', 'Mount 300 bound fields', 'mount', 0.8),
  target(
    'change',
    'One change among 10,000 labels, against 1,000',
    growth('labels', 1000, 10_000, 'change'),
    atMost(1.2),
  ),
  target('change', 'DOM writes for that change', figure('labels 10000', 'writes'), exactly(1)),
  ...['bound fields', 'native inputs'].map((what) =>
    target(
      'keystroke',
      `One keystroke among 1,000 ${what}, against 100`,
      growth(what, 100, 1000, 'keystroke'),
      atMost(1.5),
    ),
  ),
  target(
    'combobox',
    'One keystroke among 10,000 options, against 1,000',
    growth('options', 1000, 10_000, 'keystroke'),
    atMost(3),
  ),
  target(
    'persist',
    'Saving a keystroke to IndexedDB, 10,000 fields against 100',
    growth('IndexedDB', 100, 10_000, 'save'),
    atMost(1.5),
  ),
  ...tenTimes('labels', 10_000),
  ...tenTimes('fields', 300),
  ...tenTimes('rows', 1000),
  ...Object.entries(LARGE_FORMS).flatMap(([form, change]) =>
    Object.entries({ mount: 'mount', change }).map(([metric, name]) =>
      target(
        'controls',
        `5,000 ${form} against 500: ${name}`,
        growth(form, 500, 5000, metric),
        atMost(12),
      ),
    ),
  ),
  ...tenTimes('generated fields', 300, 'schema'),
  target(
    'schema-keystroke',
    'One keystroke among 1,000 generated fields',
    figure('generated fields 1000', 'keystroke'),
    atMost(16_700, (microseconds) => `${(microseconds / 1000).toFixed(1)} ms`),
  ),
  target(
    'drafts',
    'A draft’s keystroke among 1,000 controls, against 100',
    growth('controls', 100, 1000, 'keystroke'),
    atMost(1.5),
  ),
  target(
    'drafts',
    'Restoring 1,000 controls, against 100',
    growth('controls', 100, 1000, 'restore'),
    atMost(12),
  ),
  target(
    'draft-page',
    '100 changes elsewhere with 50 drafts, against one',
    growth('drafts', 1, 50, 'unrelated'),
    atMost(2),
  ),
  target(
    'draft-page',
    'A draft’s keystroke in a list of 1,000 rows, against 100',
    growth('rows in a draft', 100, 1000, 'rowKeystroke'),
    atMost(2),
  ),
  target(
    'draft-page',
    'Applying 1,000 pending edits, against 100',
    growth('pending edits', 100, 1000, 'apply'),
    atMost(12),
  ),
  target(
    'startup',
    'Start-up with 1,000 old drafts of other forms, against none',
    growth('old drafts', 0, 1000, 'start'),
    atMost(2),
  ),
  listAgainst('alpine', ahead),
  listAgainst('knockout', ahead),
  listAgainst('vue', atMost(1.2)),
  ...listAgainstSolid,
  target(
    'list',
    'List, the worst operation against Vue',
    (results) => Math.max(...listRatios('vue', results)),
    atMost(1.5),
  ),
  target('list', 'Rows that a swap moves', figure(PRODUCT, 'moved'), exactly(2)),
  target(
    'select',
    'Selecting a row among 10,000, against 1,000',
    growth('rows', 1000, 10_000, 'select'),
    atMost(3),
  ),
  target('select', 'Rows written for that', figure('rows 10000', 'written'), exactly(2)),
  ...Object.entries({ sort: 'Sorting', page: 'Paging' }).map(([metric, name]) =>
    target(
      'table',
      `${name} 5,000 items with cached getters, against Vue`,
      against(PRODUCT, 'vue', metric),
      atMost(1.5),
    ),
  ),
  ...tenTimes('nodes in lists', 1000, 'tree'),
  ...tenTimes('nodes in scopes', 1000, 'tree'),
  target(
    'walk',
    'Records touched by binding one of 100,000',
    figure('records 100000', 'touched'),
    exactly(1),
  ),
  target(
    CHECK,
    '`bound-check`, against `tsc --noEmit`',
    against('check', 'tsc', 'time'),
    atMost(2),
  ),
  target(CHECK, 'Checking 100 pages, against 10', growth('pages', 10, 100, 'time'), atMost(12)),
  target(
    SIZES,
    'lit-html is in `bound-elements/label`',
    figure('label', 'hasLitHtml'),
    exactly(false),
  ),
  ...Object.entries(CEILINGS).map(([id, { title, bytes }]) =>
    target(SIZES, `${title}, gzip`, figure(id, 'gzip'), atMost(bytes, kilobytes)),
  ),
];
