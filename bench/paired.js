// Times some libraries in this one process, taking turns, and prints { library: { size: { workload: ms } } }.
// A slow spell of the machine then hits all alike, so that a difference of a tenth shows.
import { assertSameResult } from './check.js'
import { makeInput } from './data.js'
import { load } from './load.js'
import { warm } from './measure.js'
import { median } from './numbers.js'

const { suite, libraries, sizes, workloads } = JSON.parse(process.argv[2])
const all = []
for (const library of libraries) all.push(await load(suite, library))
all.forEach(warm)

function mediansOf(runs, input) {
  const batch = Math.ceil(20_000 / input.orders.length)
  const samples = runs.map(() => [])
  const end = performance.now() + 200 * runs.length
  while (samples[0].length < 9 || performance.now() < end) {
    runs.forEach((run, at) => {
      const start = performance.now()
      for (let count = 0; count < batch; count++) globalThis.result = run(input)
      samples[at].push((performance.now() - start) / batch)
    })
  }
  return samples.map((each) => Number(median(each).toPrecision(4)))
}

const times = Object.fromEntries(libraries.map((library) => [library, {}]))
for (const size of sizes) {
  const input = makeInput(size)
  for (const workload of workloads) {
    const runs = all.map((each) => each[workload])
    for (const run of runs) assertSameResult(run(input), runs[0](input), `${workload} at ${size}`)
    mediansOf(runs, input).forEach((ms, at) => ((times[libraries[at]][size] ??= {})[workload] = ms))
  }
}
console.log(JSON.stringify(times))
