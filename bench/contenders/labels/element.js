import { ReactiveElement } from '@lit/reactive-element';
// The root package's copy, so that the floor stands on the same graph as the product.
import { effect, signal } from 'alien-signals';

const names = new Map();

class BareLabel extends ReactiveElement {
  static properties = { key: {} };

  #stop;

  createRenderRoot() {
    return this;
  }

  connectedCallback() {
    super.connectedCallback();
    const name = names.get(this.key);
    const node = this.appendChild(document.createTextNode(''));
    this.#stop = effect(() => {
      node.data = name();
    });
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    this.#stop();
  }
}
customElements.define('bare-label', BareLabel);

export const markup = (keys) =>
  `<div>${keys.map((key) => `<bare-label key="${key}"></bare-label>`).join('')}</div>`;

export function mount(stage, data, html) {
  for (const key in data) names.set(key, signal(data[key].name));
  stage.innerHTML = html;
  return (key, name) => names.get(key)(name);
}
