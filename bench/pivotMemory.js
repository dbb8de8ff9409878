// Prints the bytes that pivotTable holds for each element when its last cell is finished.
import { collectingAndThen, counting, pivotTable } from '../dist/esm/index.js'
import { makeInput } from './data.js'

function used() {
  globalThis.gc()
  const { heapUsed, arrayBuffers } = process.memoryUsage()
  return heapUsed + arrayBuffers
}

function bytesFor(size) {
  const { sales } = makeInput(size)
  const before = used()
  let held
  const measured = collectingAndThen(counting(), (count) => {
    if (count === size) held = used() - before
    return count
  })
  pivotTable({ rows: ['region', 'product'], columns: ['year', 'quarter'] }, measured)(sales)
  return Math.round(held / sales.length)
}

console.log(JSON.stringify({ 100_000: bytesFor(100_000), 1_000_000: bytesFor(1_000_000) }))
