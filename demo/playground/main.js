import { effect } from 'bound-elements';
import { applyAppearance } from './appearance.js';
import { startGallery } from './gallery.js';
import { clearStores, showSecondTab } from './result.js';
import { draftStorage, view } from './state.js';
import { editor, openAddress, release, rerun, revert, shareableLink } from './workbench.js';

const NOTICE_TIME = 8000;

const find = (selector) => document.querySelector(selector);
const notify = (text, options) =>
  find('#status').showMessage(text, { timeout: NOTICE_TIME, ...options });

/** What a button with `data-command` does. */
const commands = {
  reload: rerun,
  skip: () => find('h1').focus(),
  line: (button) => editor.selectLine(Number(button.dataset.line)),
  run() {
    release();
    find('h1').focus();
  },
  revert() {
    notify(`“${view.title}” is as it was.`, { action: { label: 'Undo', run: revert() } });
    find('h1').focus();
  },
  async clear() {
    await clearStores();
    notify('The store is cleared.');
  },
  async share() {
    view.link = await shareableLink();
    find('#share').showModal();
    find('#link').select();
  },
  async copy() {
    try {
      await navigator.clipboard.writeText(view.link);
      find('#share').close();
      notify('Link copied.', { level: 'success' });
    } catch {
      // There is no clipboard on plain HTTP, or without permission.
      find('#link').hint = 'This browser will not copy it for you. It is selected: copy it now.';
      find('#link').focus();
      find('#link').select();
    }
  },
};

addEventListener('click', async ({ target }) => {
  const button = target.closest('[data-command]');
  try {
    await commands[button?.dataset.command]?.(button);
  } catch (error) {
    notify(error.message, { level: 'error' });
  }
});

effect(() => applyAppearance(document));
effect(() => {
  if (draftStorage.error) notify('This browser cannot keep your edits.', { level: 'warning' });
});
find('#two-tabs').addEventListener('change', () => showSecondTab(view.twoTabs));

await Promise.all([draftStorage.ready, find('#switches').ready]);
startGallery(find('#picker'));
addEventListener('hashchange', () => {
  find('#share').close();
  openAddress();
});
await openAddress();
document.body.classList.add('ready');
