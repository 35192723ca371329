export const markup = (keys) =>
  `<div>${keys.map((key) => `<span data-key="${key}"></span>`).join('')}</div>`;

export function mount(stage, data, html) {
  const nodes = new Map();
  stage.innerHTML = html;
  for (let span = stage.firstChild.firstChild; span; span = span.nextSibling) {
    const key = span.getAttribute('data-key');
    nodes.set(key, span.appendChild(document.createTextNode(data[key].name)));
  }
  return (key, name) => {
    data[key].name = name;
    nodes.get(key).data = name;
  };
}
