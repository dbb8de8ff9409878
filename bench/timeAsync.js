// Times mapAsync in this process, and prints { workload: ms }.
import assert from 'node:assert/strict'
import { load } from './load.js'

const { library, size } = JSON.parse(process.argv[2])
const numbers = Array.from({ length: size }, (_, at) => at)
const times = {}
for (const [workload, run] of Object.entries(await load('async', library))) {
  await run(numbers.slice(0, 20_000))
  const start = performance.now()
  assert.equal(await run(numbers), (size * (size - 1)) / 2)
  times[workload] = performance.now() - start
}
console.log(JSON.stringify(times))
