// A contender exports `open(data, kind)`, which resolves to `{ set(key, value), saved() }`.
import { assert } from './clock.js';
import { median } from './statistics.js';

const KEYSTROKES = 100;
/** The same at every size, or filling the larger model would also warm the compiler more. */
const FILLING_WRITES = 10_000;

const resultOf = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

/** All that is stored, as text, read without the contender's help. */
const readers = {
  local: () => Object.values(localStorage).join(),
  async indexeddb() {
    const [{ name }] = await indexedDB.databases();
    const database = await resultOf(indexedDB.open(name));
    const tables = [...database.objectStoreNames].map((table) =>
      resultOf(database.transaction(table).objectStore(table).getAll()),
    );
    database.close();
    return JSON.stringify(await Promise.all(tables));
  },
};

export default function persist(contender, stage, { size, kind }) {
  const keys = Array.from({ length: size }, (_, at) => `f${at}`);
  let model;

  return {
    async open() {
      model = await contender.open(Object.fromEntries(keys.map((key) => [key, ''])), kind);
      // Defaults aren't stored, and the store should be as large as the model.
      for (let round = 0; round * size < FILLING_WRITES; round++) {
        for (const key of keys) model.set(key, `Filled ${key}, ${round}`);
        await model.saved();
      }
      const stored = new Set((await readers[kind]()).match(/Filled f\d+/g));
      assert(stored.size === size, `The store holds ${stored.size} of ${size} fields.`);
    },
    async save() {
      const batches = [];
      let text;
      while (batches.length < 7) {
        const start = performance.now();
        for (let typed = 0; typed < KEYSTROKES; typed++) {
          text = `Typed ${batches.length} ${typed}.`;
          model.set(keys[size / 2], text);
          await model.saved();
        }
        batches.push((performance.now() - start) / KEYSTROKES);
      }
      assert((await readers[kind]()).includes(text), 'The last keystroke is not in the store.');
      // The first two batches warm up.
      return { save: 1000 * median(batches.slice(2)) };
    },
  };
}
