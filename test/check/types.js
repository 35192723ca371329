// What the checker finds, by the types of a model.
import { page, site, typed } from './sites.js';

site(
  'a typo in a row names the class and the near name',
  typed(
    '<bound-list path="lines"><template><b data-bound-text="»cots"></b><b data-bound-text=" »total "></b></template></bound-list>',
    'class Line { get cost() { return 1 } } class App { lines: Line[] = []; total = 0 }',
  ),
  'Line has no "cots". Did you mean "cost"?',
  'Line has no "total". Did you mean "$root.total"?',
);

site(
  'one member of a union is enough, and optional, private and inherited members count',
  typed(
    `<b data-bound-attr="a: pay.card; b: pay.iban; c: pay.»bic; d: pet.name; e: pet.»age; f: secret; g: id"></b>`,
    `type Pay = { card: string } | { iban: string } | null;
     class Base { id = 1 }
     class App extends Base { pay: Pay = null; pet?: { name: string }; private secret = 1 }`,
  ),
);

site(
  'arrays, tuples, Maps, Sets, index signatures and texts have what the library reads',
  typed(
    `<b data-bound-attr="a: rows[0].id; b: rows.0.»idd; c: rows[-1].id; d: rows.length; e: rows.»id; f: pair[1].id"></b>
     <b data-bound-attr="a: byId.x7.id; b: byId['a.b'].»di; c: byId.size; d: tags.size; e: tags.»length"></b>
     <b data-bound-attr="a: table.any.id; b: table.any.»nope; c: fixed.a; d: fixed.»c; e: name.length; f: name.»first"></b>
     <b data-bound-attr="a: count.»toFixed; b: day.»year; c: photo.name; d: part.id; e: part.»di; f: brand.length"></b>`,
    `interface Row { id: number }
     class App {
       rows: readonly Row[] = []; pair: [string, Row] = ['', { id: 1 }]; byId = new Map<string, Row>();
       tags = new Set<string>(); table: Record<string, Row> = {}; fixed = {} as Record<'a' | 'b', 1>;
       name = ''; count = 0; day = new Date(); photo: File | null = null; part: Partial<Row> = {};
       brand = '' as string & { brand: 'id' };
     }`,
  ),
);

site(
  'types may refer to each other across files, and be generic',
  typed(
    '<b data-bound-attr="a: page.first.team.lead.team.name; b: page.first.team.lead.»taem"></b>',
    `import type { Person } from './people/person.js';
     class Page<T> { declare first: T } class App { page = new Page<Person>() }`,
    {
      'people/person.ts': `import type { Team } from '../team'; export interface Person { team: Team }`,
      'team.ts': `import type { Person } from './people/person'; export type Team = { name: string; lead: Person }`,
    },
  ),
  'Person has no "taem". Did you mean "team"?',
);

site(
  'a method must be a function of the model, and a value must not be a method',
  typed(
    `<b data-bound-on="click: save; keydown.enter: cart.clear; blur: »svae; focus: »count; input: list.»pop; change: later"></b>
     <b data-bound-text="»save"></b><bound-show path="later"></bound-show><bound-list path="»count"></bound-list>`,
    'class App { count = 0; list = [1]; cart = { clear() {} }; later?: () => void; save() {} }',
  ),
  'App has no method "svae". Did you mean "save"?',
  '"count" is not a method.',
  '"pop" is a built-in method. Call it from a method of the model.',
  '"save" is a method, and a path calls nothing. Bind a getter.',
  '"count" is not an array.',
);

site(
  'comparisons and arguments are checked, and so is a text where only a few can be',
  typed(
    `<b data-bound-attr="a: tab is 'files'; b: tab is not »'fiels'; c: id is $root.»di; d: 3 is id; e: name is 'x'"></b>
     <b data-bound-on="click: sortBy('qty'); dblclick: sortBy(»'price'); blur: find('x')"></b>
     <bound-show path="tab" equals="info"></bound-show><bound-show path="tab" equals="»Info"></bound-show>`,
    `class App { tab: 'files' | 'info' = 'info'; id = 1; name = '';
       sortBy(key: keyof { qty: 1; name: 1 }) {} find(text: string) {} }`,
  ),
  '"tab" is never "fiels". Did you mean "files"?',
  'App has no "di". Did you mean "id"?',
  'The argument of "sortBy" is never "price". It is one of "name", "qty".',
);

site(
  'scopes, rows, keys and jumps lead where they do on the page',
  typed(
    `<bound-scope path="shop" data-bound-attr="title: title">
       <bound-list path="groups" key="»idd"><template>
         <table><tr data-bound-each="items" data-bound-key="sku" data-bound-attr="a: sku; b: »label">
           <td data-bound-attr="a: $parent.label; b: $parent.$parent.groups; c: $root.title; d: $index; e: $item.sku"></td>
           <td data-bound-attr="a: $root.»groups; b: $item.»label; c: »$form.valid; d: »$rot.title; e: $index.»x"></td>
         </tr></table>
         <template data-bound-each="items"><b data-bound-attr="a: sku; b: »label"></b></template>
         <svg><circle data-bound-each="items" data-bound-key="»id" data-bound-attr="r: sku" /></svg>
       </template><b data-bound-text="groups.length"></b><b data-bound-text="»$item"></b></bound-list>
     </bound-scope>
     <b data-bound-text="»$parent.title"></b>
     <bound-select path="title" options-path="shop.»group"></bound-select>`,
    `class App { title = ''; shop = { groups: [{ id: 1, label: '', items: [{ sku: '' }] }] } }`,
  ),
);

site(
  'a template that uses itself is checked for each type that it is used with',
  typed(
    `<template id="node"><b data-bound-attr="a: name; b: »nmae"></b><bound-list path="children" template="node"></bound-list></template>
     <bound-list path="roots" template="node"></bound-list>
     <template id="card"><b data-bound-text="»size"></b><bound-show path="open"><b data-bound-text="open"></b></bound-show></template>
     <bound-scope path="box" template="card"></bound-scope><bound-show path="box" template="card"></bound-show>
     <bound-scope template="»crad"></bound-scope>`,
    `interface Category { name: string; children: Category[] }
     class App { roots: Category[] = []; box = { size: 1, open: true } }`,
  ),
  'Category has no "nmae". Did you mean "name"?',
  'App has no "size".',
  'There is no <template id="crad">. Did you mean "card"?',
);

site(
  'a control may declare a path, unless it is nearly one of the model',
  typed(
    `<bound-form include="kept"><b data-bound-attr="a: gift.note; b: gift.»ntoe; c: kept; d: extras[0].what; e: outside; f: »other"></b>
       <form id="f">
         <input name="gift[note]"><input name="customer[»emial]"><input name="tags[]"><input name="tag">
         <bound-text-field name="customer.email2"></bound-text-field><input type="hidden" name="_token">
         <bound-list path="extras"><template><input name="what"><b data-bound-text="»waht"></b></template></bound-list>
         <b data-bound-attr="a: $form.valid; b: $form.»vaild; c: $form.errors.any; d: $form.data.customer.»x"></b>
       </form></bound-form>
     <input form="f" name="outside"><input name="custmer"><bound-switch path="»unknown"></bound-switch>`,
    `class App { customer = { email: '' }; tags = ['']; token = '' }`,
  ),
  '"gift" has no "ntoe". Did you mean "note"?',
);

site(
  'JSON is a model, and fills the gaps of one',
  page(
    `<bound-scope><script type="application/json">{ "user": { "name": "" }, "rows": [{ "a": 1 }, { "b": null }], "none": [] }</script>
       <b data-bound-attr="a: user.name; b: user.»age; c: rows[0].b.any; d: rows[0].»c; e: none[0].any"></b>
       <bound-list path="rows" new-item='{ "fresh": 1 }'><template><b data-bound-attr="a: fresh; b: »stale"></b></template></bound-list>
     </bound-scope>
     <bound-scope model="m"><script type="application/json">{ "given": 1 }</script></bound-scope>
     <bound-label model="m" path="given"></bound-label><bound-label model="m" path="own"></bound-label>
     <bound-label model="m" path="»neither"></bound-label>
     <bound-scope><script type="application/json">»{ "a": 1, }</script><b data-bound-text="a"></b></bound-scope>`,
    `defineModel('m', { own: 1 });`,
  ),
);

site(
  'a form with no model has what its controls declare',
  page(
    '<bound-form><input name="address.city"><bound-label path="address.»town"></bound-label></bound-form>',
  ),
);

site(
  'malformed paths, clauses and formats are reported where they go wrong',
  `<b data-bound-text="a» + b" data-bound-format="»curency:EUR"></b>
   <b data-bound-text="n" data-bound-format="plural:one=#|»otter=#"></b>
   <b data-bound-attr="»hidden; a: b is c »d" data-bound-on="click: save»(); »submit.prevent: go; »keydown.entr: go; shown.bs.modal: go"></b>
   <a data-bound-attr="»onclick: a"></a><iframe data-bound-attr="»src: a; class.b: b"></iframe>
   <bound-number-field format="»date"></bound-number-field><bound-label format="date" path="»a.constructor"></bound-label>`,
);

site(
  'names of elements, attributes, actions and models are checked',
  page(
    `<bound-scope model="order"><»bound-lable></bound-lable><»bound-input></bound-input><bound-stars></bound-stars>
       <b »data-bound-txet="a" »data-bound-html="a" data-bound-action="»delete"></b></bound-scope>
     <bound-scope model="»ordre"></bound-scope><bound-scope model="elsewhere"><b data-bound-text="a"></b></bound-scope>
     <b data-bound-field="of another library"></b>`,
    `defineModel('order', { a: 1 }); customElements.define('bound-stars', class extends HTMLElement {});`,
  ),
  'There is no element <bound-lable>. Did you mean <bound-label>?',
  'There is no element <bound-input>.',
  'There is no attribute "data-bound-txet". Did you mean "data-bound-text"?',
);

site(
  'an empty list of plain JavaScript has the items that are put into it, also through a getter',
  page(
    `<bound-scope model="m"><b data-bound-attr="a: open[0].done; b: open[0].»finished; c: lines[0].cost; d: lines[0].»sum; e: dots[0].»y"></b></bound-scope>`,
    `class Line { get cost() { return 1 } }
     const dots = observable([]);
     const model = defineModel('m', { todos: [], lines: [], dots, draw() { this.dots.push({ x: 1 }) },
       get open() { return this.todos.filter((todo) => !todo.done) },
       add(title) { this.todos.push({ title, done: false }) } });
     defineTypes(model, { lines: () => new Line() });`,
  ),
);

const scopeWithTypo =
  '<bound-scope model="m"><b data-bound-attr="a: count; b: »sum"></b></bound-scope>';
const definition = `defineModel('m', { count: 0 });`;

for (const file of ['bound-elements.js', 'bound-core.js', 'bound-forms.js']) {
  site(`a page of plain JavaScript may import ${file}`, {
    'index.html': `${scopeWithTypo}<script type="module" src="js/app.js?v=2"></script>`,
    'js/app.js': `import { defineModel as define, observable } from '../${file}';
      define('m', observable({ count: 0 }));`,
    [file]: 'throw new Error("This is never run.")',
  });
}

site('classic scripts share their variables', {
  'index.html': `<script src="bound-elements.iife.js"></script><script src="counter.js"></script>${scopeWithTypo}
    <script>BoundElements.defineModel('m', BoundElements.observable(new Counter()))</script>`,
  'counter.js': 'class Counter { constructor() { this.count = 0 } }',
});

site('an import map, an address from the root and a dynamic import are followed', {
  'pages/index.html': `<script type="importmap">{ "imports": { "app/": "/js/", "lib": "https://cdn.test/bound-elements@1" } }</script>
    <script type="module">import 'app/main.js'</script>${scopeWithTypo}`,
  'public/js/main.js': `import('/js/model.js');`,
  'public/js/model.js': `import { defineModel } from 'lib'; ${definition}`,
});

site('a tsconfig.json gives its paths and declarations, also through references', {
  'index.html': `<script type="module" src="/src/main.ts"></script>${scopeWithTypo}`,
  'tsconfig.json': '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] } // Vite',
  'tsconfig.app.json':
    '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } }, "include": ["src"] }',
  'src/main.ts': `import './style.css'; import { defineModel } from 'bound-elements/models';
    import { make } from '@/make'; const wrong: number = 'not ours to report'; defineModel('m', make());`,
  'src/make.ts': 'export declare function make(): Counter;',
  'src/global.d.ts': 'interface Counter { count: number }',
});

const clean = page(
  `\n<bound-scope model="m">\n<b data-bound-text="»sum" data-bound-attr="a: count;\n b: »sum"></b></bound-scope>`,
  definition,
);
site('CRLF line ends move nothing', clean.replaceAll('\n', '\r\n'));
site(
  'tags may be upper case, and attributes unquoted or escaped',
  page(
    `<BOUND-SCOPE MODEL=m><B DATA-BOUND-TEXT = »sum data-bound-attr="a: count is &quot;&#x1F600;&amp;&quot;; b: »sum"></B></BOUND-SCOPE>`,
    definition,
  ),
);
