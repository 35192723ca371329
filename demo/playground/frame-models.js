import { copyOut } from './values.js';

/** A script can hand an element a model at any time, and no event tells of that. */
const LOOK_INTERVAL = 250;

/** The models in use on a page, each with a name to show. */
function findModels(document, { getModel, observable }) {
  const models = new Map();
  for (const element of document.querySelectorAll('*')) {
    const { model, path, id, localName } = element;
    const owns = ['bound-form', 'bound-scope'].includes(localName) && !path;
    const given = typeof model === 'string' ? getModel(model) : model;
    const found = given ?? (owns ? element.data : undefined);
    // A generated field that shows no data, such as a union's chooser, has a model to itself.
    if (element.parentElement?.closest('bound-schema-fields')) continue;
    if (!element.bind || typeof found !== 'object' || found === null) continue;
    const name = typeof model === 'string' ? model : id || `model ${models.size + 1}`;
    if (!models.has(observable(found))) models.set(observable(found), name);
  }
  return models;
}

/** Reports a frame's models and their changes, through the frame's own copy of the library. */
export function watchModels(page, library, { onData, onChanges }) {
  let known = new Map();
  let stops = [];

  function look() {
    const models = findModels(page.document, library);
    if (models.size === known.size && [...models.keys()].every((each) => known.has(each))) return;
    known = models;
    for (const stop of stops) stop();
    stops = [...models.keys()].map((model) => library.onChange(model, onChanges));
    stops.push(
      library.effect(() => {
        const copies = [...models].map(([model, name]) => [name, copyOut(model, library.snapshot)]);
        onData(copies.length > 1 ? Object.fromEntries(copies) : (copies[0]?.[1] ?? null));
      }),
    );
  }

  look();
  page.addEventListener('DOMContentLoaded', look);
  page.setInterval(look, LOOK_INTERVAL);
}
