// A contender exports `mount(stage, data, path)`, which shows that path and returns `set(value)`.
import { time } from './clock.js';

/** A proxy that tells `note` of every operation on `target`. */
function spy(target, note) {
  const traps = Object.getOwnPropertyNames(Reflect).map((trap) => [
    trap,
    (...args) => {
      note(trap, args[1]);
      return Reflect[trap](...args);
    },
  ]);
  return new Proxy(target, Object.fromEntries(traps));
}

export default function walk(contender, stage, { size }) {
  const touched = new Set();
  const records = Array.from({ length: size }, (_, at) =>
    spy({ name: `Record ${at}` }, () => touched.add(at)),
  );
  // Reading a record's place in the array, or listing the places, touches it too.
  const array = spy(records, (trap, key) => {
    if (trap === 'ownKeys') for (const at of records.keys()) touched.add(at);
    else if (typeof key === 'string' && /^\d+$/.test(key)) touched.add(Number(key));
  });
  const at = size / 2;
  const shows = (text) => () => stage.textContent === text;

  return {
    async bind() {
      let set;
      const mount = () => (set = contender.mount(stage, { records: array }, `records[${at}].name`));
      await time(mount, shows(`Record ${at}`));
      await time(() => set('Changed'), shows('Changed'));
      return { touched: touched.size };
    },
  };
}
