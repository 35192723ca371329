<script>
  import { observable, onChange } from 'bound-elements';
  import { writable } from 'svelte/store';

  const model = observable({ place: 'Oslo', items: [{ name: 'Boots' }] });
  const trip = writable(model, (set) => onChange(model, () => set(model)));

  let locked = $state(false);
  let nights = $state(2);
</script>

<main>
  <section>
    <h2>The elements</h2>
    <bound-form id="trip" {model} store="session:svelte-trip">
      <form>
        <bound-text-field name="place" label="Place" disabled={locked}></bound-text-field>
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
      </form>
    </bound-form>
    <bound-number-field
      label="Nights"
      value={nights}
      oninput={(event) => (nights = event.currentTarget.value)}
    ></bound-number-field>
    <bound-status-bar for="trip"></bound-status-bar>
  </section>
  <section>
    <h2>Svelte</h2>
    <output>{$trip.place}: {$trip.items.map((item) => item.name).join(', ')}</output>
    <label>Destination <input bind:value={$trip.place} /></label>
    <button onclick={() => model.items.push({ name: 'Towel' })}>Add a towel</button>
    <label><input type="checkbox" bind:checked={locked} /> Locked</label>
    <p>Socks to pack: {nights + 1}</p>
    <button onclick={() => (nights = 7)}>Stay a week</button>
  </section>
</main>
