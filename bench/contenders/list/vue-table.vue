<script setup>
defineProps(['state']);
</script>

<template>
  <table>
    <tbody>
      <tr v-for="row in state.rows" :key="row.id" :class="{ danger: row.id === state.selected }">
        <td>{{ row.id }}</td>
        <td>
          <a @click="state.selected = row.id">{{ row.label }}</a>
        </td>
        <td>
          <a @click="state.rows.splice(state.rows.indexOf(row), 1)"><span aria-hidden="true" /></a>
        </td>
        <td></td>
      </tr>
    </tbody>
  </table>
</template>
