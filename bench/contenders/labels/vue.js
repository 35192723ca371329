import { createApp, reactive } from 'vue';
import LabelList from './vue-labels.vue';

export function mount(stage, data) {
  const model = reactive(data);
  createApp(LabelList, { model }).mount(stage);
  return (key, name) => {
    model[key].name = name;
  };
}
