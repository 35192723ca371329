import { BindingController, defineModel } from 'bound-elements';
import { html, LitElement } from 'lit';

defineModel('trip', { place: 'Oslo', items: [{ name: 'Boots' }] });

/** It is handed no model. It and the elements in its shadow root find the form around it. */
class PackingList extends LitElement {
  static properties = { locked: { state: true }, nights: { state: true } };

  #trip = new BindingController(this);

  constructor() {
    super();
    this.locked = false;
    this.nights = 2;
  }

  render() {
    const trip = this.#trip.value;
    return html`
      <link rel="stylesheet" href=${document.querySelector('link[rel=stylesheet]').href} />
      <main>
        <section>
          <h2>The elements</h2>
          <bound-text-field name="place" label="Place" ?disabled=${this.locked}></bound-text-field>
          <p>Packing for <bound-label path="place" fallback="nowhere"></bound-label></p>
          <bound-list path="items">
            <ul>
              <template>
                <li>
                  <bound-text-field path="name" label="Item"></bound-text-field>
                  <button data-bound-action="remove">Remove</button>
                </li>
              </template>
            </ul>
          </bound-list>
          <bound-number-field
            label="Nights"
            .value=${this.nights}
            @input=${(event) => (this.nights = event.target.value)}
          ></bound-number-field>
        </section>
        <section>
          <h2>Lit</h2>
          <output>${trip.place}: ${trip.items.map((item) => item.name).join(', ')}</output>
          <label
            >Destination
            <input .value=${trip.place} @input=${(event) => (trip.place = event.target.value)}
          /></label>
          <button @click=${() => trip.items.push({ name: 'Towel' })}>Add a towel</button>
          <label
            ><input type="checkbox" @change=${() => (this.locked = !this.locked)} /> Locked</label
          >
          <p>Socks to pack: ${this.nights + 1}</p>
          <button @click=${() => (this.nights = 7)}>Stay a week</button>
        </section>
      </main>
    `;
  }
}

customElements.define('packing-list', PackingList);
