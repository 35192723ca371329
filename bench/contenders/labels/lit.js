import { signal, SignalWatcher } from '@lit-labs/signals';
import { html, LitElement } from 'lit';

const model = {};

class SignalLabel extends SignalWatcher(LitElement) {
  static properties = { key: {} };

  // The other labels pay for no shadow root either.
  createRenderRoot() {
    return this;
  }

  // The watch() directive is no faster for a template of one value, and takes more heap.
  render() {
    return html`${model[this.key].name.get()}`;
  }
}
customElements.define('signal-label', SignalLabel);

export const markup = (keys) =>
  `<div>${keys.map((key) => `<signal-label key="${key}"></signal-label>`).join('')}</div>`;

export function mount(stage, data, labels) {
  for (const key in data) model[key] = { name: signal(data[key].name) };
  stage.innerHTML = labels;
  return (key, name) => model[key].name.set(name);
}
