import { createApp, reactive } from 'vue';
import { operationsOn } from './operations.js';
import RowTable from './vue-table.vue';

export function mount(stage) {
  const state = reactive({ rows: [], selected: null });
  createApp(RowTable, { state }).mount(stage);
  return operationsOn(state);
}
