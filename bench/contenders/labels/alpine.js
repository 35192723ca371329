import Alpine from 'alpinejs';

export const markup = (keys) =>
  `<div x-data="labels">${keys.map((key) => `<span x-text="${key}.name"></span>`).join('')}</div>`;

export function mount(stage, data, html) {
  Alpine.data('labels', () => data);
  stage.innerHTML = html;
  Alpine.start();
  const model = Alpine.reactive(data);
  return (key, name) => {
    model[key].name = name;
  };
}
