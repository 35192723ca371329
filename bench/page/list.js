// The operations and the rows of js-framework-benchmark. A contender exports `mount(stage)`, which
// makes an empty table, and returns
// `{ create(rows), append(rows), setLabel(at, label), select(id), swap(a, b), remove(at), clear() }`.
import { batchOf } from './batch.js';
import { time, timeShort, timeWithFrame } from './clock.js';
import { mutationsOf } from './mutations.js';
import { medians } from './statistics.js';

const WARM_UPS = 2;
const CYCLES = 5;

export default function list(contender, stage, { size }) {
  const table = contender.mount(stage);
  const batch = batchOf(contender);
  const rowElements = () => [...stage.querySelectorAll('tr')];
  let rows = [];
  let lastId = 0;
  let selected;
  let selections = 0;

  function isDone() {
    const shown = rowElements();
    return (
      shown.length === rows.length &&
      rows.every(
        ({ id, label }, at) =>
          shown[at].cells[0].textContent === `${id}` &&
          shown[at].cells[1].textContent === label &&
          shown[at].classList.contains('danger') === (id === selected),
      )
    );
  }

  function addRows(count) {
    const added = Array.from({ length: count }, () => ({ id: ++lastId, label: `Row ${lastId}` }));
    rows = rows.concat(added);
    return added.map(({ id, label }) => ({ id, label }));
  }

  function create(count) {
    rows = [];
    const copy = addRows(count);
    return () => table.create(copy);
  }

  // Each changes the expected rows, and returns the same change for the contender to make.
  const operations = {
    create: () => create(size),
    replace: () => create(size),
    update() {
      for (let at = 0; at < size; at += 10) rows[at].label += ' !!!';
      return () =>
        batch(() => {
          for (let at = 0; at < size; at += 10) table.setLabel(at, rows[at].label);
        });
    },
    select() {
      selected = rows[++selections % 10].id;
      return () => table.select(selected);
    },
    swap() {
      [rows[1], rows[size - 2]] = [rows[size - 2], rows[1]];
      return () => table.swap(1, size - 2);
    },
    remove() {
      rows.splice(3, 1);
      return () => table.remove(3);
    },
    append() {
      const copy = addRows(size);
      return () => table.append(copy);
    },
    clear() {
      rows = [];
      return () => table.clear();
    },
  };

  async function measure(name, act) {
    const { script, total } = await timeWithFrame(act, isDone);
    return { [name]: script, [`${name}Total`]: total };
  }

  return {
    async mount() {
      return { mount: await time(operations.create(), isDone) };
    },
    async operations() {
      const cycles = Array.from({ length: WARM_UPS + CYCLES }, () => ({}));
      for (const cycle of cycles) {
        for (const [name, plan] of Object.entries(operations))
          Object.assign(cycle, await measure(name, plan()));
      }
      return medians(cycles.slice(WARM_UPS));
    },
    async many() {
      const figures = await measure('many', create(size * 10));
      await time(operations.clear(), isDone);
      return figures;
    },
    async count() {
      await time(operations.create(), isDone);
      const before = new Set(rowElements());
      const records = await mutationsOf(stage, operations.swap(), isDone);
      const inserted = records.flatMap(({ addedNodes }) => [...addedNodes]);
      return { moved: inserted.filter((node) => before.has(node)).length };
    },
    async selection() {
      await time(operations.create(), isDone);
      const shown = rowElements();
      const next = () => ({
        act: operations.select(),
        isDone: () => shown[selections % 10].classList.contains('danger'),
      });
      const select = await timeShort(next, 200);
      const records = await mutationsOf(stage, operations.select(), isDone);
      return { select, written: records.length };
    },
  };
}
