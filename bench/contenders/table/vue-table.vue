<script setup>
import { computed } from 'vue';
import { matching, pageOf, sortedBy } from './queries.js';

const { state } = defineProps(['state']);
const matches = computed(() => matching(state));
const sorted = computed(() => sortedBy(matches.value, state.key));
const shown = computed(() => pageOf(sorted.value, state.page));
</script>

<template>
  <p>{{ matches.length }}</p>
  <table>
    <tbody>
      <tr v-for="item in shown" :key="item.id">
        <td>{{ item.id }}</td>
        <td>{{ item.name }}</td>
        <td>{{ item.qty }}</td>
      </tr>
    </tbody>
  </table>
</template>
