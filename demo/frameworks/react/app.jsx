import {
  BoundForm,
  BoundList,
  BoundNumberField,
  BoundTextField,
  useModel,
} from 'bound-elements/react';
import { useState } from 'react';

export function App() {
  const trip = useModel(() => ({ place: 'Oslo', items: [{ name: 'Boots' }] }));
  const [locked, setLocked] = useState(false);
  const [nights, setNights] = useState(2);

  return (
    <main>
      <section>
        <h2>The elements</h2>
        <BoundForm id="trip" model={trip} store="session:react-trip">
          <form>
            <BoundTextField name="place" label="Place" disabled={locked} />
            <p>
              Packing for <bound-label path="place" fallback="nowhere" />
            </p>
            <BoundList path="items">
              <ul>
                <template>
                  <li>
                    <BoundTextField path="name" label="Item" />
                    <button data-bound-action="remove">Remove</button>
                  </li>
                </template>
              </ul>
            </BoundList>
          </form>
        </BoundForm>
        <BoundNumberField
          label="Nights"
          value={nights}
          onInput={(event) => setNights(event.target.value)}
        />
        <bound-status-bar for="trip" />
      </section>
      <section>
        <h2>React</h2>
        <output>
          {trip.place}: {trip.items.map((item) => item.name).join(', ')}
        </output>
        <label>
          Destination{' '}
          <input value={trip.place} onChange={(event) => (trip.place = event.target.value)} />
        </label>
        <button onClick={() => trip.items.push({ name: 'Towel' })}>Add a towel</button>
        <label>
          <input type="checkbox" checked={locked} onChange={() => setLocked(!locked)} /> Locked
        </label>
        <p>Socks to pack: {nights + 1}</p>
        <button onClick={() => setNights(7)}>Stay a week</button>
      </section>
    </main>
  );
}
