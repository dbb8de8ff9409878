<script setup lang="ts">
import { computed, reactive } from 'vue'
import type { Table } from '../../playground/report.js'
import ShownValue from './ShownValue.vue'

const { table } = defineProps<{ table: Table }>()

const isNumeric = computed(() =>
  table.columns.map((_, at) => table.rows.every(({ cells }) => /^(-?[\d.]+(e.\d+)?|-?Infinity|NaN|null|undefined)$/.test(cells[at].text)) && !(isTree.value && at === 0)),
)
const isTree = computed(() => table.rows.some(({ depth }) => depth))

/** The places of the rows of a tree whose children are hidden. */
const closed = reactive(new Set<number>())
const toggle = (line: number): unknown => closed.delete(line) || closed.add(line)

const visible = computed(() => {
  let hiddenBelow = Infinity
  return table.rows.flatMap((row, line) => {
    if (row.depth > hiddenBelow) return []
    hiddenBelow = closed.has(line) ? row.depth : Infinity
    return [{ ...row, line, hasChildren: table.rows[line + 1]?.depth > row.depth }]
  })
})
</script>

<template>
  <div class="result-table">
    <div v-if="!table.columns.length" class="single">
      <ShownValue :value="table.rows[0].cells[0]" />
    </div>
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
              <ShownValue :value="{ text: name }" />
            </th>
          </tr>
        </thead>
        <tbody>
          <tr
            v-for="row in visible"
            :key="row.line"
            :class="{ total: row.isTotal || row.hasChildren }"
          >
            <td v-for="(cell, at) in row.cells" :key="at" :class="{ number: isNumeric[at] }">
              <div
                v-if="isTree && !at"
                class="branch"
                :style="{ paddingLeft: `${Math.min(row.depth, 40) + 1.2}em` }"
              >
                <button
                  v-if="row.hasChildren"
                  type="button"
                  :aria-label="`The rows under ${cell.text}`"
                  :aria-expanded="!closed.has(row.line)"
                  @click="toggle(row.line)"
                />
                <ShownValue :value="cell" />
              </div>
              <ShownValue v-else :value="cell" />
            </td>
          </tr>
        </tbody>
      </table>
    </div>
    <p v-if="table.caption" class="note">{{ table.caption }}</p>
  </div>
</template>
