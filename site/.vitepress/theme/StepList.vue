<script setup lang="ts">
import type { StepReport } from '../../playground/report.js'

defineProps<{ steps: StepReport[] }>()
</script>

<template>
  <ol class="steps">
    <li v-for="(step, at) in steps" :key="at">
      <div class="step-head">
        <code>{{ step.code }}</code>
        <span class="amount">{{ step.amount }}</span>
      </div>
      <div v-for="(sample, index) in step.samples" :key="index" class="sample">{{ sample }}</div>
    </li>
  </ol>
</template>
