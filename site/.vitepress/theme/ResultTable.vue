<script setup lang="ts">
import { computed } from 'vue'
import type { Table } from '../../playground/report.js'

const { table } = defineProps<{ table: Table }>()

const isNumeric = computed(() =>
  table.columns.map((_, at) => table.rows.every((row) => /^(-?[\d.]+(e.\d+)?|-?Infinity|NaN|null|undefined)$/.test(row[at]))),
)
</script>

<template>
  <div class="result-table">
    <p v-if="!table.columns.length" class="single">{{ table.rows[0][0] }}</p>
    <div v-else class="scroller" tabindex="0" role="region" aria-label="The result as a table">
      <table>
        <thead>
          <tr>
            <th
              v-for="(name, at) in table.columns"
              :key="at"
              scope="col"
              :class="{ number: isNumeric[at] }"
            >
              {{ name }}
            </th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="(row, line) in table.rows" :key="line">
            <td v-for="(cell, at) in row" :key="at" :class="{ number: isNumeric[at] }">
              {{ cell }}
            </td>
          </tr>
        </tbody>
      </table>
    </div>
    <p v-if="table.caption" class="note">{{ table.caption }}</p>
  </div>
</template>
