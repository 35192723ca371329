// An example shares the playground's thread. Without this note, a draft with an endless loop would
// run again after every reload, and could never be mended.
const KEY = 'playground-running';

function withStorage(use) {
  try {
    return use(localStorage);
  } catch {
    // Where storage is blocked, no draft survives a reload either.
    return undefined;
  }
}

export const hungBefore = (id) =>
  withStorage((storage) => storage.getItem(`${KEY}:${id}`) !== null);

let watched;

export function runStarted(id) {
  runEnded();
  watched = id;
  withStorage((storage) => storage.setItem(`${KEY}:${id}`, ''));
}

export function runEnded() {
  if (watched) withStorage((storage) => storage.removeItem(`${KEY}:${watched}`));
  watched = undefined;
}

// A page that hears this is not hung.
addEventListener('pagehide', runEnded);
