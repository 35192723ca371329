import { watchModels } from './frame-models.js';
import { readStores, storingForms } from './frame-stores.js';
import { openFrame } from './frame.js';
import { runEnded, runStarted } from './hang-guard.js';
import { clearLogs, logChange, logMessage } from './logs.js';
import { view } from './state.js';

/** Long enough for a burst of changes to reach the store. */
const STORE_DELAY = 100;

const slots = [...document.querySelectorAll('.frame-slot')];
let running;
let closeFirst;
let closeSecond;

function showStores(page, library) {
  let timer;
  return () => {
    page.clearTimeout(timer);
    timer = page.setTimeout(async () => {
      const { name, data } = await readStores(page.document, library.snapshot);
      if (!page.closed) Object.assign(view, { storeName: name, store: data });
    }, STORE_DELAY);
  };
}

function inspectFirst(page, library) {
  const refresh = showStores(page, library);
  for (const type of ['load', 'bound-save', 'storage']) page.addEventListener(type, refresh);
  page.addEventListener('load', () => page.setTimeout(runEnded));
  running.clearStores = async () => {
    await Promise.all(storingForms(page.document).map((form) => form.clear()));
    refresh();
  };
  watchModels(page, library, {
    onData(data) {
      view.model = data;
      refresh();
    },
    onChanges: (changes) => changes.forEach((change) => logChange(change, 1)),
  });
}

function inspectSecond(page, library) {
  watchModels(page, library, {
    onData: () => undefined,
    onChanges: (changes) => changes.forEach((change) => logChange(change, 2)),
  });
}

/** Opens or closes the second tab, and leaves the first as it is. */
export function showSecondTab(shown) {
  closeSecond?.();
  closeSecond = undefined;
  if (!shown || !running) return;
  closeSecond = openFrame(slots[1], running.source, {
    title: 'Result, second tab',
    report: (level, text, line) => logMessage(level, `Tab 2: ${text}`, line),
    onLibrary: inspectSecond,
  });
}

export function stop() {
  running = undefined;
  closeFirst?.();
  closeFirst = undefined;
  showSecondTab(false);
  runEnded();
  clearLogs();
  Object.assign(view, { model: null, store: null, storeName: '' });
}

export function run(source) {
  stop();
  running = { source };
  runStarted(view.id);
  closeFirst = openFrame(slots[0], source, {
    title: 'Result',
    report: logMessage,
    onLibrary: inspectFirst,
  });
  showSecondTab(view.twoTabs);
}

export const clearStores = async () => running?.clearStores?.();
