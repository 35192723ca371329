import ko from 'knockout';

export const markup = (keys) =>
  `<div>${keys.map((key) => `<span data-bind="text: ${key}.name"></span>`).join('')}</div>`;

export function mount(stage, data, html) {
  const model = {};
  for (const key in data) model[key] = { name: ko.observable(data[key].name) };
  stage.innerHTML = html;
  ko.applyBindings(model, stage);
  return (key, name) => model[key].name(name);
}
