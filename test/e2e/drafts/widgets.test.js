import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { eventually } from '../../support/eventually.js';
import { site } from '../../support/site.js';
import { draft, page, playedServer, reaches, reload, script, send, sheet } from './pages.js';

const { pages, play } = playedServer();
const visitor = site(pages);

const manual = readFileSync(new URL('../../../docs/drafts.md', import.meta.url), 'utf8');
const recipe = (title) => manual.split(`#### ${title}`)[1].split(/```(?:js)?/)[1];

const fruit = (more = '') =>
  `<select id="it" name="it" style="width: 12em" ${more}><option value="fig" selected>Fig<option value="plum">Plum</select>`;
const typeInto = (selector) => async (tab) => {
  await tab.click(selector);
  await tab.keyboard.press('End');
  await tab.keyboard.type('kestrel');
};
const clicks =
  (...selectors) =>
  async (tab) => {
    for (const selector of selectors) await tab.click(selector);
  };
const textOf = (selector) => async (tab) =>
  (await tab.locator(selector).allInnerTexts()).join().trim();

const TOM =
  sheet('tom-select/dist/css/tom-select.css') + script('tom-select/dist/js/tom-select.complete.js');
const FLATPICKR = sheet('flatpickr/dist/flatpickr.css') + script('flatpickr/dist/flatpickr.js');

/** `old` and `edited` are each what the widget shows, and what the form sends. */
const widgets = {
  'Tom Select': {
    head: TOM,
    control: fruit(),
    start: `new TomSelect('#it')`,
    edit: clicks('.ts-control', '.option[data-value=plum]'),
    shown: textOf('.item'),
    old: ['Fig', 'it=fig'],
    edited: ['Plum', 'it=plum'],
  },
  'Tom Select with several choices': {
    head: TOM,
    control: fruit('multiple'),
    start: `new TomSelect('#it', { closeAfterSelect: true })`,
    edit: clicks('.ts-control input', '.option[data-value=plum]'),
    shown: textOf('.item'),
    old: ['Fig', 'it=fig'],
    edited: ['Fig,Plum', 'it=fig&it=plum'],
  },
  'Tom Select on a text input': {
    head: TOM,
    control: '<input id="it" name="it" value="fig,plum">',
    start: `new TomSelect('#it', { create: true, closeAfterSelect: true })`,
    async edit(tab) {
      await typeInto('.ts-control input')(tab);
      await tab.click('.create:has-text("kestrel")');
    },
    shown: textOf('.item'),
    old: ['fig,plum', 'it=fig,plum'],
    edited: ['fig,plum,kestrel', 'it=fig,plum,kestrel'],
  },
  select2: {
    head:
      sheet('select2/dist/css/select2.css') +
      script('jquery/dist/jquery.js') +
      script('select2/dist/js/select2.js'),
    control: fruit(),
    start: `jQuery(() => jQuery('#it').select2())`,
    edit: clicks('.select2-selection', '.select2-results__option:has-text("Plum")'),
    shown: textOf('.select2-selection__rendered'),
    old: ['Fig', 'it=fig'],
    edited: ['Plum', 'it=plum'],
  },
  flatpickr: {
    head: FLATPICKR,
    control: '<input id="it" name="day" value="2031-05-02">',
    start: `flatpickr('#it')`,
    edit: clicks('#it', '[aria-label="May 14, 2031"]'),
    shown: (tab) => tab.getAttribute('.flatpickr-day.selected', 'aria-label'),
    old: ['May 2, 2031', 'day=2031-05-02'],
    edited: ['May 14, 2031', 'day=2031-05-14'],
  },
  Trix: {
    head: script('trix/dist/trix.umd.js'),
    control:
      '<input type="hidden" id="it" name="body" value="<div>old</div>"><trix-editor input="it"></trix-editor>',
    edit: typeInto('trix-editor'),
    shown: textOf('trix-editor'),
    old: ['old', 'body=<div>old</div>'],
    edited: ['oldkestrel', 'body=<div>oldkestrel</div>'],
  },
  TinyMCE: {
    head: script('tinymce/tinymce.min.js'),
    control: '<textarea name="body">old</textarea>',
    start: `window.started = tinymce.init({ selector: 'textarea', license_key: 'gpl', promotion: false, menubar: false, toolbar: false })`,
    edit: (tab) =>
      typeInto('body')({
        click: (body) => tab.frameLocator('iframe').locator(body).click(),
        keyboard: tab.keyboard,
      }),
    shown: (tab) => tab.frameLocator('iframe').locator('body').innerText(),
    old: ['old', 'body=<p>old</p>'],
    edited: ['oldkestrel', 'body=<p>oldkestrel</p>'],
  },
  'Quill, by the manual’s recipe,': {
    head: sheet('quill/dist/quill.snow.css') + script('quill/dist/quill.js'),
    control:
      '<input type="hidden" name="body" value="<p>old</p>"><div id="editor"><p>old</p></div>',
    start: recipe('Quill'),
    edit: typeInto('.ql-editor'),
    shown: textOf('.ql-editor'),
    old: ['old', 'body=<p>old</p>'],
    edited: ['oldkestrel', 'body=<p>oldkestrel</p>'],
  },
  EasyMDE: {
    head: sheet('easymde/dist/easymde.min.css') + script('easymde/dist/easymde.min.js'),
    control: '<textarea name="body">old</textarea>',
    start: 'new EasyMDE({ autoDownloadFontAwesome: false, spellChecker: false })',
    edit: typeInto('.CodeMirror'),
    shown: textOf('.CodeMirror-line'),
    old: ['old', 'body=old'],
    edited: ['oldkestrel', 'body=oldkestrel'],
  },
  'flatpickr’s altInput, by the manual’s recipe,': {
    head: FLATPICKR,
    control: '<input name="day" value="2031-05-02">',
    start: recipe('flatpickr'),
    edit: clicks('form input:visible', '[aria-label="May 14, 2031"]'),
    shown: (tab) => tab.inputValue('form input:visible'),
    old: ['May 2, 2031', 'day=2031-05-02'],
    edited: ['May 14, 2031', 'day=2031-05-14'],
  },
};

widgets['EasyMDE with forceSync'] = {
  ...widgets.EasyMDE,
  start: 'new EasyMDE({ autoDownloadFontAwesome: false, spellChecker: false, forceSync: true })',
};

const retype = (selector, text) => async (tab) => {
  await tab.click(selector);
  await tab.keyboard.press('ControlOrMeta+a');
  await tab.keyboard.type(text);
  await tab.keyboard.press('Tab');
};

Object.assign(widgets, {
  'flatpickr with wrap': {
    ...widgets.flatpickr,
    control: '<p id="wrap"><input id="it" name="day" value="2031-05-02" data-input></p>',
    start: `flatpickr('#wrap', { wrap: true })`,
  },
  'select2 with a remote search': {
    ...widgets.select2,
    control: fruit().replace('<option value="plum">Plum', ''),
    start: `jQuery('#it').select2({ ajax: { transport: (_, done) => void setTimeout(done, 0, { results: [{ id: 'plum', text: 'Plum' }] }) } })`,
  },
  'Tom Select with a new choice': {
    ...widgets['Tom Select on a text input'],
    control: fruit(),
    async edit(tab) {
      await typeInto('.ts-control')(tab);
      await tab.click('.create:has-text("kestrel")');
    },
    old: ['Fig', 'it=fig'],
    edited: ['kestrel', 'it=kestrel'],
  },
  'TinyMCE inline': {
    head: widgets.TinyMCE.head,
    control: '<div id="body"><p>old</p></div>',
    start: widgets.TinyMCE.start.replace(`'textarea'`, `'div#body', inline: true`),
    edit: typeInto('div#body'),
    shown: textOf('div#body'),
    old: widgets.TinyMCE.old,
    edited: widgets.TinyMCE.edited,
  },
  'TinyMCE while it is hidden': {
    ...widgets.TinyMCE,
    async edit(tab) {
      await tab.evaluate(() => window.tinymce.activeEditor.hide());
      await tab.fill('textarea', '<p>oldkestrel</p>');
    },
  },
  'Inputmask, which gives numbers,': {
    head: script('inputmask/dist/inputmask.js'),
    control: '<input id="it" name="sum" value="2,5">',
    start: `Inputmask('decimal', { radixPoint: ',', groupSeparator: '.', autoUnmask: true, unmaskAsNumber: true }).mask('#it')`,
    edit: retype('#it', '1234,5'),
    shown: (tab) =>
      tab.evaluate(() => Reflect.get(HTMLInputElement.prototype, 'value', document.forms[0].sum)),
    old: ['2,5', 'sum=2,5'],
    edited: ['1.234,5', 'sum=1.234,5'],
  },
  AutoNumeric: {
    head: script('autonumeric/dist/autoNumeric.min.js'),
    control: '<input id="it" name="sum" value="2.5">',
    start: `new AutoNumeric('#it', { decimalCharacter: ',', digitGroupSeparator: '.' })`,
    edit: retype('#it', '1234'),
    shown: (tab) => tab.inputValue('#it'),
    old: ['2,50', 'sum=2,50'],
    edited: ['1.234,00', 'sum=1.234,00'],
  },
  'The USWDS combo box': {
    head: '',
    control: `<label for="it">Fruit</label><div class="usa-combo-box" data-default-value="fig">${fruit('class="usa-select"')}</div>${script('@uswds/uswds/dist/js/uswds.min.js')}`,
    edit: clicks('.usa-combo-box__toggle-list', 'li[data-value=plum]'),
    shown: (tab) => tab.inputValue('.usa-combo-box__input'),
    old: ['Fig', 'it=fig'],
    edited: ['Plum', 'it=plum'],
  },
});

async function open(t, { head, control, start = '' }, change = (markup) => markup) {
  const app = play({
    'GET form': change(page(`${draft(control)}<script>${start}</script>`, head)),
  });
  const tab = await (await visitor(t)).open('/app/form');
  const started = () => tab.evaluate(async () => void (await window.started));
  const errors = [];
  tab.on('pageerror', (error) => errors.push(error.message));
  t.after(() => assert.deepEqual(errors, []));
  await started();
  return { app, tab, again: () => reload(tab).then(started) };
}

const press = (tab, name) => tab.getByRole('button', { name, exact: true }).click();
const asking = (markup) => markup.replace('<bound-draft', '<bound-draft restore="ask"');

async function showsAndSends(widget, tab, app, [shown, sent]) {
  await eventually(async () => assert.equal(await widget.shown(tab), shown));
  assert.equal(await send(tab, app), sent);
}

for (const [name, widget] of Object.entries(widgets)) {
  test(`${name} shows what it sends after a reload, after Discard and after Apply`, async (t) => {
    const { app, tab, again } = await open(t, widget);
    await widget.edit(tab);
    await again();
    await showsAndSends(widget, tab, app, widget.edited);
    assert.deepEqual(await tab.evaluate(() => window.draft.pending), []);
    await press(tab, 'Discard');
    await showsAndSends(widget, tab, app, widget.old);

    app.routes['GET form'] = asking(app.routes['GET form']);
    await again();
    assert.equal(await tab.locator('[part=notice]').count(), 0);
    await widget.edit(tab);
    await again();
    assert.equal(await widget.shown(tab), widget.old[0]);
    await press(tab, 'Apply');
    await showsAndSends(widget, tab, app, widget.edited);
  });
}

for (const name of ['Tom Select', 'flatpickr']) {
  test(`${name} gets its draft though it started before the library`, async (t) => {
    const late = (markup) => markup.replace('<script src="/dist/', '<script defer src="/dist/');
    const { app, tab, again } = await open(t, widgets[name], late);
    await widgets[name].edit(tab);
    await again();
    await showsAndSends(widgets[name], tab, app, widgets[name].edited);
  });
}

const CHOICES =
  sheet('choices.js/public/assets/styles/choices.css') +
  script('choices.js/public/assets/scripts/choices.js');

const strangers = {
  Choices: {
    head: CHOICES,
    control: fruit(),
    start: `new Choices('#it')`,
    edit: clicks('.choices', '.choices__item--choice[data-value=plum]'),
    shown: textOf('.choices__list--single .choices__item'),
    old: ['Fig', 'it=fig'],
    edited: ['Plum', 'it=plum'],
  },
  'Choices on a text input': {
    head: CHOICES,
    control: '<input id="it" name="it" value="fig">',
    start: `new Choices('#it')`,
    async edit(tab) {
      await typeInto('.choices__input--cloned')(tab);
      await tab.keyboard.press('Enter');
    },
    shown: textOf('.choices__list--multiple .choices__item'),
    old: ['fig', 'it=fig'],
    edited: ['fig,kestrel', 'it=fig,kestrel'],
  },
};

for (const [name, widget] of Object.entries(strangers)) {
  test(`${name} starts from the draft, sends what it shows when it ignores Discard, and then has no draft`, async (t) => {
    const { app, tab, again } = await open(t, widget);
    await widget.edit(tab);
    await again();
    await press(tab, 'Discard');
    await reaches(tab, widget.edited[1]);
    await showsAndSends(widget, tab, app, widget.edited);
    await again();
    await reaches(tab, widget.old[1]);
    assert.equal(await widget.shown(tab), widget.old[0]);
  });
}
