import ko from 'knockout';

const row = `<tr data-bind="css: { danger: id === $root.selected() }"><td data-bind="text: id"></td>
  <td><a data-bind="text: label, click: $root.select"></a></td>
  <td><a data-bind="click: $root.remove"><span aria-hidden="true"></span></a></td><td></td></tr>`;

const observed = (items) => items.map(({ id, label }) => ({ id, label: ko.observable(label) }));

export function mount(stage) {
  const rows = ko.observableArray();
  const selected = ko.observable(null);
  const [select, remove] = [({ id }) => selected(id), (item) => rows.remove(item)];
  stage.innerHTML = `<table><tbody data-bind="foreach: rows">${row}</tbody></table>`;
  ko.applyBindings({ rows, selected, select, remove }, stage);
  return {
    create: (items) => rows(observed(items)),
    append: (items) => rows.push(...observed(items)),
    select: selected,
    setLabel: (at, label) => rows()[at].label(label),
    // This rebuilds the two rows. Given a swapped array, Knockout moves every row between them.
    swap(a, b) {
      const [first, second] = [rows()[a], rows()[b]];
      rows.splice(a, 1, second);
      rows.splice(b, 1, first);
    },
    remove: (at) => rows.splice(at, 1),
    clear: () => rows.removeAll(),
  };
}
