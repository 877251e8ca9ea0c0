<script setup lang="ts">
import type { Table } from './table';

defineProps<{ table: Table }>();
</script>

<template>
  <table>
    <thead v-if="table.columns" class="muted small">
      <tr>
        <td />
        <th v-for="column in table.columns" :key="column.label" scope="col">
          {{ column.label }}<br v-if="column.unit" />{{ column.unit }}
        </th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="(row, index) in table.rows" :key="index">
        <th scope="row">
          {{ row.label }}
          <div v-if="row.note" class="muted small">{{ row.note }}</div>
        </th>
        <td v-for="(cell, column) in row.cells" :key="column">
          {{ cell }}
          <div v-if="row.margins?.[column]" class="muted small">{{ row.margins[column] }}</div>
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
table {
  width: calc(100% - 2 * var(--space-2));
  margin: 0 var(--space-2) var(--space-1);
  border-collapse: collapse;
}
th,
td {
  padding: 3px 0 3px var(--space-2);
  font-weight: inherit;
  text-align: right;
  vertical-align: top;
  white-space: nowrap;
}
thead th {
  line-height: 1.25;
}
tbody tr {
  border-top: var(--rule);
}
tbody th {
  padding-left: 0;
  text-align: left;
  white-space: normal;
  overflow-wrap: anywhere;
}
</style>
