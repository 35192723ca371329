import ko from 'knockout';

const row = '<tr><td data-bind="text: id"></td><td data-bind="text: label"></td></tr>';

export function mount(stage) {
  const rows = ko.observableArray();
  stage.innerHTML = `<table><tbody data-bind="foreach: rows">${row}</tbody></table>`;
  ko.applyBindings({ rows }, stage);
  return {
    create: (items) => rows(items.map(({ id, label }) => ({ id, label: ko.observable(label) }))),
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
