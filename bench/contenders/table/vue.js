import { createApp, reactive } from 'vue';
import StockTable from './vue-table.vue';

export function mount(stage, data) {
  const state = reactive(data);
  createApp(StockTable, { state }).mount(stage);
  return state;
}
