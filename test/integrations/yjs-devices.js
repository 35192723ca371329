import * as Y from 'yjs';
import { yjsStore } from '../../src/integrations/yjs/index.js';
import { observable, snapshot } from '../../src/models/index.js';
import { persist } from '../../src/stores/index.js';

export const turn = () => new Promise(setImmediate);

/** A document of its own, with a model that is persisted to it. */
export async function device(defaults = {}, { doc = new Y.Doc(), map = doc.getMap('data') } = {}) {
  const model = observable(defaults);
  const store = yjsStore(map);
  const link = persist(model, store);
  await link.ready;
  return { doc, map, store, model, link, data: () => snapshot(model) };
}

/** Lets pending saves happen, then gives every device what the others have. */
export async function sync(...devices) {
  await turn();
  const updates = devices.map(({ doc }) => Y.encodeStateAsUpdate(doc));
  for (const { doc } of devices) for (const update of updates) Y.applyUpdate(doc, update);
  await turn();
}
