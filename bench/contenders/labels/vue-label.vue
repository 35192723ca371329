<script setup>
defineProps(['item']);
</script>

<template>
  <span>{{ item.name }}</span>
</template>
