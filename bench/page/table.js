// A contender exports `mount(stage, { items, search, key, page })`, which shows one page of the items
// that match, sorted by `key`, and returns that state for the driver to write to.
import { time } from './clock.js';
import { medians } from './statistics.js';

const PAGE_SIZE = 50;
const WARM_UPS = 2;
const CYCLES = 8;

export default function table(contender, stage, { size }) {
  const makeItems = () =>
    Array.from({ length: size }, (_, id) => ({
      id,
      name: `Item ${(id * 7919) % 10_007}`,
      qty: (id * 104_729) % 997,
    }));
  const items = makeItems();
  const query = { search: '', key: 'id', page: 0 };
  let state;

  function timeChange(change, act = () => Object.assign(state, change)) {
    const { search, key, page } = Object.assign(query, change);
    const expected = items
      .filter(({ name }) => name.includes(search))
      .sort((a, b) => Number(a[key] > b[key]) - Number(a[key] < b[key]))
      .slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE)
      .map(({ id, name, qty }) => `${id},${name},${qty}`)
      .join();
    const cells = () => [...stage.querySelectorAll('td')].map((cell) => cell.textContent);
    return time(act, () => cells().join() === expected);
  }

  return {
    async mount() {
      const data = { items: makeItems(), ...query };
      return { mount: await timeChange({}, () => (state = contender.mount(stage, data))) };
    },
    async operations() {
      const cycles = [];
      for (let at = 0; at < WARM_UPS + CYCLES; at++) {
        const sort = await timeChange({ key: at % 2 ? 'qty' : 'name' });
        const page = await timeChange({ page: at + 1 });
        const search = await timeChange({ search: '1', page: 0 });
        await timeChange({ search: '' });
        cycles.push({ sort, page, search });
      }
      return medians(cycles.slice(WARM_UPS));
    },
  };
}
