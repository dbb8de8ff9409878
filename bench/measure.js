// Times one library's workloads. It runs in Node and in the browser alike.
import { Bench } from 'tinybench'
import { assertSameResult } from './check.js'
import { makeInput } from './data.js'
import { POINT_FREE } from './plan.js'

/** A browser's clock ticks every 0.1 ms, so a sample is a batch of runs that takes at least this long. */
const SAMPLE_MS = 3

function medianMs(run, input) {
  const repeat = (count) => {
    for (let index = 0; index < count; index++) globalThis.result = run(input)
  }
  const msFor = (count, start = performance.now()) => (repeat(count), performance.now() - start)
  let batch = 1
  for (const start = performance.now(); performance.now() - start < 30;)
    if (msFor(batch) < SAMPLE_MS) batch *= 2
  const bench = new Bench({ time: 80, iterations: 3, warmup: false, throws: true })
  bench.add('run', () => repeat(batch), { async: false })
  return bench.runSync()[0].result.latency.p50 / batch
}

/** Runs every workload, so that the library's shared call sites have seen many callbacks. */
export function warm(runs) {
  for (const input of [makeInput(20), makeInput(500)]) {
    for (let round = 0; round < 200; round++) for (const run of Object.values(runs)) run(input)
  }
}

/** Gives { size: { workload: median ms } }, after checking each result against the reference's. */
export function measure(runs, reference, sizes) {
  // No collection is forced: it would throw optimised code away, and time the recompiling.
  warm(runs)
  const medians = {}
  for (const size of sizes) {
    const input = makeInput(size)
    medians[size] = {}
    for (const workload of Object.keys(runs)) {
      assertSameResult(
        runs[workload](input),
        reference[POINT_FREE[workload]?.job ?? workload](input),
        `${workload} at ${size}`,
      )
      medians[size][workload] = medianMs(runs[workload], input)
    }
  }
  return medians
}
