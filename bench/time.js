// Times one library in this process, and prints { size: { workload: median ms } }.
import { Bench } from 'tinybench'
import { assertSameResult } from './check.js'
import { makeInput } from './data.js'

const { suite = 'libraries', library, sizes, workloads } = JSON.parse(process.argv[2])
const { default: runs } = await import(`./${suite}/${library}.js`)
const { default: reference } = await import(
  suite === 'tables' ? './tables/d3-array.js' : './libraries/loop.js'
)

// Every workload runs first, so that the library's shared call sites have seen many callbacks.
for (const input of [makeInput(20), makeInput(500)]) {
  for (let round = 0; round < 200; round++) for (const run of Object.values(runs)) run(input)
}

const medians = {}
for (const size of sizes) {
  const input = makeInput(size)
  medians[size] = {}
  for (const workload of workloads) {
    const run = runs[workload]
    // d3-array lists the rows of three keys branch by branch, not as first seen.
    const inOrder = (result) =>
      workload === 'threeKeys'
        ? result.toSorted((a, b) => a.total - b.total || a.year - b.year)
        : result
    assertSameResult(
      inOrder(run(input)),
      inOrder(reference[workload](input)),
      `${library} ${workload} ${size}`,
    )
    // Small inputs run in batches, or the clock would cost as much as the work.
    const batch = Math.ceil(2000 / size)
    const bench = new Bench({
      time: 80,
      iterations: 3,
      warmupTime: 30,
      warmupIterations: 1,
      warmup: size < 1e6,
      throws: true,
    })
    bench.add(
      workload,
      () => {
        for (let index = 0; index < batch; index++) globalThis.result = run(input)
      },
      { async: false },
    )
    globalThis.gc()
    const [task] = bench.runSync()
    medians[size][workload] = task.result.latency.p50 / batch
  }
}
console.log(JSON.stringify(medians))
