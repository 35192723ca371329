<script setup>
import NameLabel from './vue-label.vue';

defineProps(['model']);
</script>

<template>
  <div><NameLabel v-for="(item, key) in model" :key="key" :item="item" /></div>
</template>
