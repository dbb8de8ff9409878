<script setup lang="ts">
import { withBase } from 'vitepress'

defineProps<{ fragment: string }>()
</script>

<template>
  <p class="try-link">
    <a :href="withBase('/playground.html') + fragment">Open in the playground</a>
  </p>
</template>
