import { expect } from 'chai';
import { observable } from '../../src/index.js';
import '../../src/locale/languages/de.js';
import { bring, fileOf, pick } from '../fields/files.js';
import {
  click,
  control,
  errorOf,
  eventually,
  mount,
  mountForm,
  part,
  press,
  record,
  takeLog,
  tick,
} from '../support/dom.js';

const partsOf = (field, name) => [...field.shadowRoot.querySelectorAll(`[part=${name}]`)];
const textsOf = (field, name) => partsOf(field, name).map(({ textContent }) => textContent);
const [a, b, c] = ['a.txt', 'b.txt', 'c.txt'].map((name) => fileOf(name));

async function mountField(attributes = '', properties = {}) {
  const page = await mountForm(
    `<bound-file-field name="it" label="It" lang="en" ${attributes}></bound-file-field><input name="other"><button>Send</button>`,
    properties,
  );
  return { ...page, field: page.$('bound-file-field') };
}

async function redPng() {
  const canvas = Object.assign(document.createElement('canvas'), { width: 30, height: 20 });
  const context = Object.assign(canvas.getContext('2d'), { fillStyle: 'red' });
  context.fillRect(0, 0, 30, 20);
  const blob = await new Promise((done) => canvas.toBlob(done));
  return new File([blob], 'red.png', { type: 'image/png' });
}

const middleOf = (canvas) => [...canvas.getContext('2d').getImageData(72, 72, 1, 1).data];

describe('a file field', () => {
  it('adds files that are picked, dropped and pasted, each once', async () => {
    const { field, form } = await mountField('multiple');
    const seen = record(form, 'input change');
    await pick(field, a);
    expect(bring(field, 'drop', b, fileOf('a.txt'))).to.equal(false);
    expect(bring(document.body, 'paste', c)).to.equal(false);
    await pick(field, c);
    await pick(field);
    expect(form.data.it.map(({ name }) => name)).to.deep.equal(['a.txt', 'b.txt', 'c.txt']);
    expect([textsOf(field, 'name').length, control(field).files.length, seen.length]).to.deep.equal(
      [3, 3, 6],
    );
  });

  it('leaves alone a paste elsewhere, and a drag of text', async () => {
    const { field, $ } = await mountField();
    field.focus();
    $('[name=other]').focus();
    expect([bring(document.body, 'paste', a), bring(field, 'dragover'), field.value]).to.deep.equal(
      [true, true, null],
    );
  });

  it('shows that it would take a drop, and takes none while it is locked', async () => {
    const { field } = await mountField();
    bring(field, 'dragover', a);
    expect(field.matches(':state(dragover)')).to.equal(true);
    bring(field, 'drop', a);
    expect(field.matches(':state(dragover)')).to.equal(false);
    for (const lock of ['readonly', 'disabled']) {
      field[lock] = true;
      expect(bring(field, 'drop', b)).to.equal(false);
      expect([field.value.name, part(field, 'remove').hidden]).to.deep.equal(['a.txt', true]);
      field[lock] = false;
    }
  });

  it('names each refused file with the reason, keeps the others, and still submits', async () => {
    const { field, native, submits } = await mountField(
      'multiple accept=".TXT, image/*" max-size="1500"',
    );
    await pick(field, a);
    await pick(
      field,
      fileOf('big.txt', '', 1501),
      fileOf('run.exe', ''),
      fileOf('FULL.txt', '', 1500),
    );
    expect(textsOf(field, 'refusal')).to.deep.equal([
      'big.txt is larger than 1.5 kB.',
      'run.exe is not of an accepted type (.txt, image/*).',
    ]);
    expect(textsOf(field, 'size')).to.deep.equal(['3 bytes', '1.5 kB']);
    native.requestSubmit();
    expect(submits[0].it.map(({ name }) => name)).to.deep.equal(['a.txt', 'FULL.txt']);
    await pick(field, b);
    expect(textsOf(field, 'refusal')).to.deep.equal([]);
  });

  it('keeps its one file until an acceptable one replaces it', async () => {
    const { field } = await mountField('accept="text/plain"');
    await pick(field, a);
    await pick(field, fileOf('page.html', 'text/html'));
    expect([field.value.name, control(field).files[0].name]).to.deep.equal(['a.txt', 'a.txt']);
    bring(field, 'drop', b, c);
    expect([field.value.name, textsOf(field, 'refusal')]).to.deep.equal([
      'b.txt',
      ['c.txt was left out, since only one file is allowed.'],
    ]);
  });

  it('forgets its refusals on a reset, and for another record', async () => {
    const { field, form, native } = await mountField('max-size="1"', {
      model: observable({ it: null }),
    });
    for (const startOver of [() => native.reset(), () => (form.model = observable({ it: null }))]) {
      await pick(field, a);
      expect(textsOf(field, 'refusal')).to.have.length(1);
      startOver();
      await tick();
      expect(textsOf(field, 'refusal')).to.deep.equal([]);
    }
  });

  it('removes a file by its button, and keeps the focus nearby', async () => {
    const { field, form, submits } = await mountField('multiple required');
    await pick(field, a, b, c);
    await click(partsOf(field, 'remove')[1]);
    expect(field.shadowRoot.activeElement.ariaLabel).to.equal('Remove c.txt');
    await press('Enter', 'Space');
    expect([[...form.data.it], field.shadowRoot.activeElement, submits]).to.deep.equal([
      [],
      control(field),
      [],
    ]);
    expect(field.validity.valueMissing).to.equal(true);
  });

  it('opens its picker, and does not submit, on Enter and by an outside label', async () => {
    const { field, box, submits } = await mountField('id="photo"');
    const clicks = record(control(field), 'click', (event) => event.preventDefault());
    field.focus();
    await press('Enter');
    await eventually(() => expect(clicks).to.have.length(1));
    box.insertAdjacentHTML('beforeend', '<label for="photo">Photo</label>');
    await click(box.lastChild);
    expect([clicks.length, submits]).to.deep.equal([2, []]);
  });

  it('has in form data what a native input has', async () => {
    const { first: form, $ } = await mount(
      '<form><bound-file-field name="ours" multiple></bound-file-field><input type="file" name="native" multiple></form>',
    );
    const sent = (name) =>
      new FormData(form).getAll(name).map((file) => [file.name, file.type, file.size]);
    for (const files of [[], [a], [a, b]]) {
      await pick($('bound-file-field'), ...files);
      await pick($('input'), ...files);
      expect(sent('ours')).to.deep.equal(sent('native')).and.not.to.be.empty;
    }
  });

  it('follows a list that changes in place, and keeps files out of the store', async () => {
    const store = new Map();
    const { field, form, $ } = await mountField('multiple', { store });
    await pick(field, a);
    form.data.it.unshift(b);
    form.data.other = 'x';
    await form.flush();
    expect(textsOf(field, 'name')).to.deep.equal(['b.txt', 'a.txt']);
    expect([[...store.keys()], $('[name=other]').value]).to.deep.equal([['other'], 'x']);
  });

  it('previews images, holds no address of theirs, and shows names as text', async () => {
    const { createObjectURL, revokeObjectURL } = URL;
    const [made, released] = [[], []];
    URL.createObjectURL = (blob) => (made.push(createObjectURL(blob)), made.at(-1));
    URL.revokeObjectURL = (address) => (released.push(address), revokeObjectURL(address));
    try {
      const { field } = await mountField('multiple');
      const svg =
        '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"><path d="M0 0H1V1H0" fill="blue"/></svg>';
      const name = '<img src=x onerror=alert(1)>.png';
      await pick(
        field,
        fileOf(name, 'image/png'),
        fileOf('bad.svg', 'image/svg+xml'),
        a,
        await redPng(),
        new File([svg], 'blue.svg', { type: 'image/svg+xml' }),
      );
      await eventually(
        () =>
          expect(partsOf(field, 'preview').map(middleOf)).to.deep.equal([
            [255, 0, 0, 255],
            [0, 0, 255, 255],
          ]),
        8000,
      );
      expect(released).to.deep.equal(made).and.have.length(2);
      expect([textsOf(field, 'name')[0], field.shadowRoot.querySelector('img')]).to.deep.equal([
        name,
        null,
      ]);
    } finally {
      Object.assign(URL, { createObjectURL, revokeObjectURL });
    }
  });

  it('follows the language', async () => {
    const { field } = await mountField();
    await pick(field, fileOf('a.txt', '', 1500));
    field.lang = 'de';
    await tick();
    expect([
      part(field, 'remove').ariaLabel,
      textsOf(field, 'size')[0].replace(/\s/, ' '),
    ]).to.deep.equal(['a.txt entfernen', '1,5 kB']);
  });

  it('takes over the files of its fallback', async () => {
    const { box } = await mount('<form></form>');
    const template = document.createElement('template');
    template.innerHTML =
      '<bound-file-field name="it" multiple accept=".txt"><input slot="fallback" type="file" name="it" multiple></bound-file-field>';
    const field = template.content.firstChild;
    await pick(field.firstChild, a, fileOf('run.exe'));
    box.firstChild.append(field);
    await tick();
    expect(new FormData(box.firstChild).getAll('it').map(({ name }) => name)).to.deep.equal([
      'a.txt',
    ]);
    expect(textsOf(field, 'refusal')).to.have.length(1);
  });

  it('asks again for a value that is no file, and keeps it until then', async () => {
    const model = observable({ it: 'old.png' });
    const { field } = await mountField('', { model });
    expect([errorOf(field), model.it]).to.deep.equal([
      'The value "old.png" does not fit here. Enter it again.',
      'old.png',
    ]);
    await pick(field, a);
    expect([errorOf(field), model.it.name]).to.deep.equal(['', 'a.txt']);
  });

  it('says once what is wrong with its attributes, and takes files all the same', async () => {
    const { field } = await mountField('accept="txt" max-size="2MB"');
    await pick(field, a);
    const log = takeLog();
    expect([log.length, field.value.name]).to.deep.equal([2, 'a.txt']);
    expect(log.join()).to.contain('number of bytes').and.contain('Cannot accept "txt"');
  });
});
