<script setup lang="ts">
import { ref } from 'vue'
import type { Shown } from '../../playground/report.js'

/** A short list starts open, unless it is inside another. */
const MOST_OPEN = 8

const { value, isInner = false } = defineProps<{ value: Shown; isInner?: boolean }>()
const isOpen = ref(!isInner && (value.members?.length ?? 0) <= MOST_OPEN)
</script>

<template>
  <details
    v-if="value.members"
    class="shown"
    :open="isOpen"
    @toggle="isOpen = ($event.target as HTMLDetailsElement).open"
  >
    <summary>
      {{ value.text }} <span v-if="!isOpen" class="preview">{{ value.preview }}</span>
    </summary>
    <ul v-if="isOpen">
      <li v-for="(member, at) in value.members" :key="at">
        <span class="label">{{ member.label }}:</span>
        <ShownValue :value="member.value" is-inner />
      </li>
      <li v-if="value.note" class="limit">{{ value.note }}</li>
    </ul>
  </details>
  <span v-else class="shown" :class="{ long: value.text.length > 40 }"
    >{{ value.text }}<span v-if="value.note" class="limit">{{ ` ${value.note}` }}</span></span
  >
</template>
