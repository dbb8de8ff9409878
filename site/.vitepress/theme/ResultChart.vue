<script setup lang="ts">
import { onMounted, onUnmounted, ref, useTemplateRef, watchEffect } from 'vue'
import type { Chart } from '../../playground/report.js'

const { chart } = defineProps<{ chart: Chart }>()
const box = useTemplateRef('box')
const width = ref(0)
let observer: ResizeObserver | undefined

onMounted(() => {
  observer = new ResizeObserver(([entry]) => (width.value = entry.contentRect.width))
  observer.observe(box.value!)
})
onUnmounted(() => observer?.disconnect())

watchEffect(async () => {
  const [shown, pixels] = [chart, width.value]
  if (!pixels) return
  const { plotOf } = await import('../../playground/charts/plot.js')
  box.value?.replaceChildren(plotOf(shown, pixels))
})
</script>

<template>
  <div ref="box" class="result-chart" />
</template>
