<script setup>
import { observable, onChange } from 'bound-elements';
import { onScopeDispose, ref, shallowRef, triggerRef } from 'vue';

const model = observable({ place: 'Oslo', items: [{ name: 'Boots' }] });
const trip = shallowRef(model);
onScopeDispose(onChange(model, () => triggerRef(trip)));

const locked = ref(false);
const nights = ref(2);
</script>

<template>
  <main>
    <section>
      <h2>The elements</h2>
      <bound-form id="trip" :model="trip" store="session:vue-trip">
        <form>
          <bound-text-field name="place" label="Place" :disabled="locked" />
          <p>Packing for <bound-label path="place" fallback="nowhere" /></p>
          <bound-list path="items">
            <ul>
              <template>
                <li>
                  <bound-text-field path="name" label="Item" />
                  <button data-bound-action="remove">Remove</button>
                </li>
              </template>
            </ul>
          </bound-list>
        </form>
      </bound-form>
      <bound-number-field v-model="nights" label="Nights" />
      <bound-status-bar for="trip" />
    </section>
    <section>
      <h2>Vue</h2>
      <output>{{ trip.place }}: {{ trip.items.map((item) => item.name).join(', ') }}</output>
      <label>Destination <input v-model="trip.place" /></label>
      <button @click="trip.items.push({ name: 'Towel' })">Add a towel</button>
      <label><input v-model="locked" type="checkbox" /> Locked</label>
      <p>Socks to pack: {{ Number(nights) + 1 }}</p>
      <button @click="nights = 7">Stay a week</button>
    </section>
  </main>
</template>
