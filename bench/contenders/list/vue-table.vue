<script setup>
defineProps(['state']);
</script>

<template>
  <table>
    <tbody>
      <tr v-for="row in state.rows" :key="row.id">
        <td>{{ row.id }}</td>
        <td>{{ row.label }}</td>
      </tr>
    </tbody>
  </table>
</template>
