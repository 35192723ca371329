// As in js-framework-benchmark: a signal for the rows and one for each label, a selector, and an id
// that is written once.
import { batch, createSelector, createSignal, For } from 'solid-js';
import { render } from 'solid-js/web';

export { batch };

const withSignals = (rows) =>
  rows.map((row) => {
    const [label, setLabel] = createSignal(row.label);
    return { id: row.id, label, setLabel };
  });

export function mount(stage) {
  const [rows, setRows] = createSignal([]);
  const [selected, select] = createSignal(null);
  const Table = () => {
    const isSelected = createSelector(selected);
    return (
      <table>
        <tbody>
          <For each={rows()}>
            {(row) => {
              const { id } = row;
              return (
                <tr class={isSelected(id) ? 'danger' : ''}>
                  <td textContent={id} />
                  <td>
                    <a onClick={() => select(id)} textContent={row.label()} />
                  </td>
                  <td>
                    <a onClick={() => setRows(rows().filter((other) => other !== row))}>
                      <span aria-hidden="true" />
                    </a>
                  </td>
                  <td />
                </tr>
              );
            }}
          </For>
        </tbody>
      </table>
    );
  };
  render(Table, stage);
  return {
    create: (added) => setRows(withSignals(added)),
    append: (added) => setRows([...rows(), ...withSignals(added)]),
    setLabel: (at, label) => rows()[at].setLabel(label),
    select,
    swap(a, b) {
      const next = rows().slice();
      [next[a], next[b]] = [next[b], next[a]];
      setRows(next);
    },
    remove: (at) => setRows(rows().toSpliced(at, 1)),
    clear: () => setRows([]),
  };
}
