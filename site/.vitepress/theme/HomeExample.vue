<script setup lang="ts">
import type { Result } from '../../playground/report.js'
import ResultChart from './ResultChart.vue'
import ResultTable from './ResultTable.vue'

defineProps<{ result: Result; asChart?: boolean }>()
</script>

<template>
  <div class="home-example">
    <div><slot /></div>
    <ResultChart v-if="asChart && result.chart" :chart="result.chart" />
    <ResultTable v-else :table="{ ...result.table, caption: '' }" />
  </div>
</template>
