// Pages that work, in many styles. Most also hold one real typo, to show that they are still checked.
import { page, site, typed } from './sites.js';

const uses = (paths, code) =>
  page(
    `<bound-scope model="m">${paths.map((path) => `<b data-bound-text="${path}"></b>`).join('')}</bound-scope>`,
    code,
  );

site(
  'any, unknown, object and an import that is not found are not checked',
  typed(
    '<b data-bound-attr="a: a.x; b: b.x; c: c.x; d: d.x; e: e.x; f: f.x; g: either.x; h: »z" data-bound-on="click: a.go"></b>',
    `import { Base, type Far } from 'not-installed'; class Near extends Base { y = 1 }
     class App { a: any; b: unknown; c: object = {}; d = {}; e?: Far; f = new Near(); either?: { y: 1 } | object }`,
  ),
);

site(
  'a list of a base class may show what its subclasses have',
  typed(
    '<bound-list path="shapes"><template><b data-bound-attr="r: radius; x: »width"></b></template></bound-list>',
    `abstract class Shape { x = 0 } class Round extends Shape {} class Circle extends Round { radius = 1 }
     class App { shapes: Shape[] = [] }`,
  ),
);

site(
  'a script that does not parse says nothing of its models',
  typed('<b data-bound-text="b"></b>', 'class App { a = (1; } b = 2 }'),
);

site(
  'null, {} and [] may become anything',
  uses(
    ['user.name', 'errors.email', 'rows[0].id', '»other'],
    `defineModel('m', { user: null, errors: {}, rows: [] })`,
  ),
);

site(
  'a value that a request replaces may have more than it had at first',
  uses(
    [
      'user.email',
      'user.address.zip',
      'place.zip',
      'current.id',
      'shown[0].author',
      'user.»nmae',
      'fixed.»more',
    ],
    `defineModel('m', { user: { name: '', address: { city: '' } }, current: false, posts: [{ title: '' }], fixed: { a: 1 },
       get place() { return this.user.address }, get shown() { return this.posts.slice(0, 5) },
       async load() { this.user = await (await fetch('/me')).json(); this.posts.push(...await (await fetch('/')).json()) },
       open(post) { this.current = post } })`,
  ),
);

site(
  'a script may add keys later, on an object that has no type',
  uses(
    ['error', 'todos[0].editing', 'todos[0].due', 'greet', 'late', '»never'],
    `class Model { todos = [{ title: '' }]; edit(todo) { todo.editing = true } }
     const model = defineModel('m', new Model());
     const add = (list, item) => list.push(item);
     add(model.todos, { title: '', due: 1 });
     onerror = (error) => Object.assign(model, { error });
     Model.prototype.greet = 'Hi';
     model['late'] ??= 1;`,
  ),
);

for (const [how, code] of Object.entries({
  'a constructor that copies':
    'class M { a = 1; constructor(data) { Object.assign(this, data) } } defineModel("m", new M(window.data))',
  assign: 'assign(defineModel("m", { a: 1 }), JSON.parse(localStorage.m))',
  'keys that are worked out':
    'const m = defineModel("m", { a: 1 }); for (const key in data) m[key] = data[key]',
  'a helper with no types':
    'const fill = (to, from) => Object.assign(to, from); fill(defineModel("m", { a: 1 }), data)',
  setPath: 'setPath(defineModel("m", { a: 1 }), "b.c", 1)',
  'a spread': 'defineModel("m", { a: 1, ...window.data })',
  'a mixin':
    'const mix = (Base) => class extends Base { a = 1 }; defineModel("m", new (mix(class { b = { c: 1 } }))())',
  'a proxy': 'defineModel("m", new Proxy({ a: 1 }, { get: () => ({ c: 1 }) }))',
  'an old-style class':
    'function M() { this.a = 1 } M.prototype = { get b() { return { c: 1 } } }; defineModel("m", new M())',
  'a factory':
    'function make(extra = {}) { return { a: 1, ...extra } } defineModel("m", make({ b: { c: 1 } }))',
  'a typed factory’s caller':
    'const make = (extra = { d: 1 }) => ({ a: 1, ...extra }); defineModel("m", make({ b: { c: 1 } }))',
  'a variable that is given another value':
    'let data = { a: 1 }; data = await load(); defineModel("m", data)',
  'an argument in place of a default':
    'const make = (data = { a: 1 }) => data; defineModel("m", make(window.data))',
  'the larger of two values':
    'const small = { a: 1 }, large = { a: 1, b: { c: 1 } }; defineModel("m", window.x ? large : small)',
  'the larger of two items':
    'class A { a = 1 } class B { a = 1; b = { c: 1 } } defineModel("m", [new B(), new A()][0])',
  'the larger of two results':
    'const small = { a: 1 }, large = { a: 1, b: { c: 1 } }; function pick() { if (x) return large; return small } defineModel("m", pick())',
  'a store of the page’s own': 'persist(defineModel("m", { a: 1 }), serverStore)',
  'a second definition':
    'if (window.x) defineModel("m", { a: 1 }); else defineModel("m", { b: { c: 1 } })',
}))
  site(`a model may get its keys from ${how}`, uses(['a', 'b.c'], code));

site(
  'defineTypes gives plain rows the getters of their class',
  uses(
    ['lines[0].cost', 'shown[0].cost'],
    `class Line { price = 0; get cost() { return 1 } }
     defineTypes(defineModel('m', { lines: [{ price: 1 }], get shown() { return this.lines } }), { lines: () => new Line() })`,
  ),
);

site(
  'a script or a framework may give an element another model',
  page(
    `<bound-scope model="m">
       <bound-label id="speed" path="speed"></bound-label><bound-label id="plain" path="»weight"></bound-label>
       <bound-scope class="card"><b data-bound-text="title"></b></bound-scope>
       <bound-scope :model="row"><b data-bound-text="title"></b></bound-scope>
       <my-scope model="other"><b data-bound-text="title"></b></my-scope>
       <template x-for="row in rows"><b data-bound-text="title"></b></template>
       <p data-bound-ignore><b data-bound-text="a b c" data-bound-nothing></b></p>
       <textarea><b data-bound-text="title"></b></textarea><!-- <b data-bound-text="title"></b> -->
     </bound-scope>`,
    `defineModel('m', { a: 1 });
     const label = document.getElementById('speed');
     label.bind({ speed: 1 });
     document.querySelector('main > .card').model = { title: '' };`,
  ),
);

site(
  'a fallback stands for a path that the data may lack',
  `<bound-scope><script type="application/json">{ "name": "" }</script>
     <bound-label path="nickname" fallback="stranger"></bound-label><bound-label path="»nmae" fallback=""></bound-label>
   </bound-scope>`,
);

site(
  'the leaves of a tree in JSON need no children',
  page(`<template id="n"><b data-bound-text="name"></b><bound-list path="children" template="n"></bound-list></template>
    <bound-scope template="n"><script type="application/json">{ "name": "", "children": [{ "name": "" }] }</script></bound-scope>`),
);

site(
  'a tree of controls, which declares itself, ends',
  page(`<template id="n"><input name="name"><bound-list path="children" template="n"></bound-list></template>
    <bound-form><bound-scope template="n"></bound-scope></bound-form>`),
);

for (const [how, markup, code] of [
  ['a schema', '<bound-schema-fields></bound-schema-fields>'],
  ['htmx', '<div hx-get="/fields"></div>'],
  ['a script', '', `document.forms[0].insertAdjacentHTML('beforeend', fields)`],
]) {
  site(
    `a form may get its controls from ${how}`,
    page(
      `<bound-form><input name="title">${markup}<b data-bound-attr="a: later; b: »titel"></b></bound-form>`,
      code,
    ),
  );
}

site(
  'a part of a page may stand in any scope',
  `<tr><td data-bound-attr="a: cost; b: $parent.x; c: $index; d: $form.valid" data-bound-on="click: $root.remove"></td></tr>
   <bound-form><input name="a"><b data-bound-text="fromOutside"></b></bound-form>
   <bound-scope><script type="application/json">{ "a": 1 }</script><b data-bound-attr="a: $root.outer; b: »b"></b></bound-scope>
   <bound-rating></bound-rating><bound-list path="rows" template="row"></bound-list>`,
);

const MODEL = `defineModel('m', { title: '', rows: [{ id: 1 }], save() {} });`;

site('Django', {
  'shop/templates/shop/cart.html': `{% extends "base.html" %}{% load static i18n %}
      {% block scripts %}<script type="module" src="{% static 'shop/cart.js' %}"></script>{% endblock %}
      {% block content %}<bound-form model="m" store="local:{{ user.pk }}"><form>{% csrf_token %}{{ form.as_p }}
        {# <b data-bound-text="old"></b> #}{% comment "why" %}<b data-bound-text="older"></b>{% endcomment %}
        <b data-bound-text="from_as_p" data-bound-attr="{% if a > 1 %}hidden: title;{% endif %} lang: rows.{{ i }}.id; x: »titel"></b>
        <b {% if x %}data-bound-text="title"{% else %}data-bound-text="other"{% endif %}></b>
        <input name="{{ field.html_name }}"><b data-bound-text="{{ name|default:"title" }}" data-bound-format="currency:{{ code }}"></b>
        <b data-bound-text="title" data-bound-format="plural:one={% trans "# item" %}|other={% trans "# items" %}"></b>
        <bound-{{ kind }} path="x"></bound-{{ kind }}><button data-bound-on="click: {{ action }}; blur: »send" data-bound-action="{{ a }}"></button>
      </form></bound-form>{% endblock %}`,
  'shop/static/shop/cart.js': `import { defineModel } from '../bound-forms.js'; ${MODEL}`,
});

site(
  'Jinja',
  page(
    `<bound-scope model="m"><table>{%- for row in rows if row.n < 3 -%}<tr data-bound-attr="id: rows[{{ loop.index0 }}].id"></tr>{%- endfor %}</table>
       <bound-scope {{ attrs|xmlattr }}><b data-bound-text="any"></b></bound-scope><b data-bound-text="»nothing"></b></bound-scope>
     <bound-scope><script type="application/json">{{ data|tojson }}</script><b data-bound-text="any"></b></bound-scope>
     <bound-scope><script type="application/json">{ "user": {{ user|tojson }}, "n": "{{ n }}" }</script><b data-bound-attr="a: user.any; b: »m"></b></bound-scope>
     <bound-scope><script type="application/json">{ {% for k in keys %}"{{ k }}": 1,{% endfor %} "z": 1 }</script><b data-bound-text="any"></b></bound-scope>
     <bound-label model="given" path="any"></bound-label><bound-label model="looped" path="any"></bound-label>
     <bound-label model="{{ name }}" path="any"></bound-label>`,
    `${MODEL} defineModel('given', {{ data|tojson }}); defineModel('looped', { a: 1, {{ more }} });`,
  ),
);

site(
  'a server’s branches may open a scope twice and close it once',
  page(
    `{% if a %}<bound-scope model="m">{% else %}<bound-scope model="n">{% endif %}
       {% if a %}<b data-bound-text="title"></b>{% endif %}</bound-scope><b data-bound-text="outside"></b>`,
    `${MODEL} defineModel('n', { other: 1 });`,
  ),
);

site('ERB', {
  'show.html.erb': page(
    `<bound-scope model="m"><%# <b data-bound-text="old"></b> %><% @rows.each do |row| -%>
       <b data-bound-text="<%= row.path %>" <%= 'hidden' if row.n > 2 %> data-bound-on="click: save(<%= row.id %>); blur: »sav"></b>
       <%= tag.b data: { bound_text: "x" } %><%== "<b data-bound-text='#{x}'>" %><% end %></bound-scope>`,
    MODEL,
  ),
});

site('Blade', {
  'show.blade.php': page(
    `<bound-scope model="m">{{-- <b data-bound-text="old"></b> --}}@foreach ($user->rows as $key => $row)
       <b @class(['on' => $row->is(1)]) @if($a->b > 1) hidden @endif data-bound-text="»titel"></b>
       <b data-bound-text="{!! $path !!}" data-bound-attr="@if ($x) hidden: title @else lang: title @endif"></b>
       <b data-bound-text="<?= $path ?>"></b>@php echo '<b data-bound-text="php">'; @endphp
       <x-rows :of="$rows"><b data-bound-text="id"></b></x-rows>@endforeach</bound-scope>
     <bound-scope><script type="application/json">@json($cart)</script><b data-bound-text="any"></b></bound-scope>
     <bound-label model="given" path="any"></bound-label>`,
    `${MODEL} defineModel('given', @js($cart));`,
  ),
});

site(
  'other placeholders',
  page(
    `<bound-scope model="m"><b data-bound-text="\${path}"></b><b data-bound-text="@Model.Path"></b>
       <b data-bound-attr="title: %VITE_PATH%"></b><b data-bound-text="rows.__prefix__.id"></b></bound-scope>`,
    MODEL,
  ),
);

site(
  'a state of plain JavaScript may become more than its first values',
  page(
    `<bound-scope model="m"><bound-show path="state" equals="done"></bound-show></bound-scope>`,
    `const S = Object.freeze({ NEW: 'new', OLD: 'old', DONE: 'done' });
     defineModel('m', { state: window.x ? S.NEW : S.OLD, end() { this.state = S.DONE } })`,
  ),
);

site(
  'an Iterable may be an array',
  typed(
    '<bound-list path="rows"></bound-list><bound-list path="»set"></bound-list>',
    'class App { rows: Iterable<1> = []; set = new Set<1>() }',
  ),
);

site('thousands of tags may be left open', `<bound-scope>${'<div>'.repeat(4000)}`);
