// A case pairs a driver, page/<driver>.js, which gives the work and checks the result, with
// contenders/<driver>/<contender>.js, which does it. A suite's cases are interleaved.

export const PRODUCT = 'bound';

/** The product with a `<bound-label>` in place of each `data-bound-text`. */
export const WITH_LABELS = 'bound-label';

/** The product with `data-bound-each` in place of `<bound-list>`. */
export const WITH_EACH = 'bound-each';

/** The operations of js-framework-benchmark. */
export const LIST_OPERATIONS = {
  create: 'create',
  replace: 'replace',
  update: 'update every tenth',
  select: 'select',
  swap: 'swap two',
  remove: 'remove one',
  many: 'create 10,000',
  append: 'append 1,000',
  clear: 'clear 2,000',
};

/** The suites that need no browser. */
export const SIZES = 'sizes';
export const CHECK = 'check';

export const PEERS = {
  labels: ['solid', 'vue', 'lit', 'knockout', 'alpine'],
  fields: ['webawesome', 'vaadin', 'material'],
  list: ['solid', 'vue', 'alpine', 'knockout'],
  table: ['vue'],
};

export const NAMES = {
  bound: 'bound-elements',
  [WITH_LABELS]: 'bound-elements with `<bound-label>`',
  [WITH_EACH]: 'bound-elements with `data-bound-each`',
  dom: 'hand-written DOM (floor)',
  element: 'bare `ReactiveElement` with one signal (floor)',
  native: 'native inputs (floor)',
  solid: 'Solid',
  vue: 'Vue',
  lit: 'Lit with @lit-labs/signals',
  knockout: 'Knockout',
  alpine: 'Alpine',
  webawesome: 'Web Awesome',
  vaadin: 'Vaadin',
  material: 'Material Web',
};

/** The forms of `page/controls.js`, each with the change that is timed after its mount. */
export const LARGE_FORMS = {
  'flat names': 'loading another value into each',
  'numbered names': 'loading another value into each',
  'names with []': 'loading another value into each',
  'editable rows': 'removing the first',
  checkboxes: 'clicking all',
  'required inputs': 'listing their errors',
  'inputs in steps of ten': 'a submit that fails',
  'options of a select': 'choosing all',
};

/** One case for each contender, all with the same work. */
const rivals = (driver, others, work) =>
  [...others, PRODUCT, ...PEERS[driver]].map((contender) => ({
    id: contender,
    title: NAMES[contender],
    driver,
    contender,
    work,
  }));

/** One case of the product for each size. */
const sized = (driver, what, sizes, work, contender = PRODUCT) =>
  sizes.map((size) => ({
    id: `${what} ${size}`,
    title: `${what}: ${size.toLocaleString('en')}`,
    driver,
    contender,
    work: { ...work, size },
  }));

export const suites = [
  {
    name: 'labels',
    title: '10,000 text bindings',
    columns: {
      mount: 'mount, script ms',
      update: 'update all, script ms',
      heapEach: 'JS heap for each, bytes',
    },
    cases: rivals('labels', ['dom', 'element', WITH_LABELS], {
      size: 10_000,
      steps: ['mount', 'update'],
    }),
  },
  {
    name: 'fields',
    title: '300 labelled text fields',
    columns: { mount: 'mount with layout, ms', heapEach: 'JS heap per field, bytes' },
    cases: rivals('fields', ['native'], { size: 300 }),
  },
  {
    name: 'change',
    title: 'One change among many labels',
    columns: { change: 'script µs', writes: 'DOM writes' },
    cases: sized(
      'labels',
      'labels',
      [1000, 10_000],
      { steps: ['mount', 'change', 'count'] },
      WITH_LABELS,
    ),
  },
  {
    name: 'keystroke',
    title: 'One keystroke in a validated, autosaved form',
    columns: { keystroke: 'script µs' },
    cases: [
      ...sized('keystroke', 'bound fields', [100, 1000], { tag: 'bound-text-field' }),
      ...sized('keystroke', 'native inputs', [100, 1000], { tag: 'input' }),
    ],
  },
  {
    name: 'combobox',
    title: 'One keystroke in a combobox',
    columns: { keystroke: 'script µs' },
    cases: sized('combobox', 'options', [1000, 10_000]),
  },
  {
    name: 'persist',
    title: 'Saving a keystroke with `persist`, by fields in the model',
    columns: { save: 'until saved, µs' },
    cases: [
      ...sized('persist', 'localStorage', [100, 10_000], { kind: 'local' }),
      ...sized('persist', 'IndexedDB', [100, 10_000], { kind: 'indexeddb' }),
    ],
  },
  {
    name: 'drafts',
    title: 'A draft that has an edit of every control',
    columns: { keystroke: 'keystroke, script µs', restore: 'restore, script ms' },
    cases: [100, 1000].flatMap((controls) =>
      sized('draft', 'controls', [controls], { controls, steps: ['open', 'keystroke', 'restore'] }),
    ),
  },
  {
    name: 'draft-page',
    title: 'Drafts on a busy page',
    columns: {
      unrelated: '100 changes elsewhere, script µs',
      rowKeystroke: 'keystroke in a list, script µs',
      apply: 'apply all, script ms',
    },
    cases: [
      ['drafts', [1, 50], 'unrelated'],
      ['rows in a draft', [100, 1000], 'rowKeystroke'],
      ['pending edits', [100, 1000], 'apply'],
    ].flatMap(([what, counts, step]) =>
      counts.flatMap((count) => sized('draft-page', what, [count], { count, steps: [step] })),
    ),
  },
  {
    name: 'startup',
    title: 'Opening a draft of 100 controls, among old drafts of other forms',
    columns: { start: 'script ms' },
    cases: [0, 1000].flatMap((others) =>
      sized('draft', 'old drafts', [others], { controls: 100, others, steps: ['open', 'start'] }),
    ),
  },
  {
    name: 'scale',
    title: 'Ten times the size',
    columns: { mount: 'mount, ms', heap: 'JS heap, bytes' },
    cases: [
      // Laying these out would take long, and is no part of a label's mount time.
      ...sized(
        'labels',
        'labels',
        [10_000, 100_000],
        { steps: ['mount'], hidden: true },
        WITH_LABELS,
      ),
      ...sized('fields', 'fields', [300, 3000]),
      ...sized('list', 'rows', [1000, 10_000], { steps: ['mount'] }),
    ],
  },
  {
    name: 'controls',
    title: 'Ten times the native controls, in a stored form',
    columns: { mount: 'mount, ms', change: 'change, ms' },
    cases: Object.keys(LARGE_FORMS).flatMap((form) =>
      sized('controls', form, [500, 5000], { form }),
    ),
  },
  {
    name: 'schema',
    title: 'A form that is generated from a JSON Schema',
    columns: { mount: 'mount with layout, ms', heap: 'JS heap, bytes' },
    cases: sized('schema', 'generated fields', [300, 3000], { steps: ['mount'] }),
  },
  {
    name: 'schema-keystroke',
    title: 'One keystroke in a generated, autosaved form',
    columns: { keystroke: 'script µs' },
    cases: sized('schema', 'generated fields', [1000], { steps: ['keystroke'] }),
  },
  {
    name: 'list',
    title: 'A list of 1,000 rows, script ms',
    columns: { ...LIST_OPERATIONS, moved: 'rows that a swap moves' },
    more: {
      title: 'The same with style, layout and paint, total ms',
      columns: Object.fromEntries(
        Object.entries(LIST_OPERATIONS).map(([name, title]) => [`${name}Total`, title]),
      ),
    },
    cases: rivals('list', [WITH_LABELS, WITH_EACH], {
      size: 1000,
      steps: ['operations', 'many', 'count'],
    }),
  },
  {
    name: 'select',
    title: 'Selecting a row with `is`',
    columns: { select: 'script µs', written: 'rows written' },
    cases: sized('list', 'rows', [1000, 10_000], { steps: ['selection'] }),
  },
  {
    name: 'table',
    title: 'A page of 50 of 5,000 items, through cached getters, script ms',
    columns: { mount: 'mount', sort: 'sort', page: 'next page', search: 'search' },
    cases: rivals('table', [], { size: 5000 }),
  },
  {
    name: 'tree',
    title: 'A tree from a template that uses itself',
    columns: { mount: 'mount, script ms', heap: 'JS heap, bytes' },
    cases: [
      ...sized('tree', 'nodes in lists', [1000, 10_000]),
      ...sized('tree', 'nodes in scopes', [1000, 10_000], {}, WITH_EACH),
    ],
  },
  {
    name: 'walk',
    title: 'Binding one path of a large model',
    columns: { touched: 'records touched' },
    cases: sized('walk', 'records', [100_000]),
  },
];
