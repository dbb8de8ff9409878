// Times one library's workloads. It runs in Node and in the browser alike.
import { Bench } from 'tinybench'
import { assertSameResult } from './check.js'
import { makeInput } from './data.js'
import { POINT_FREE } from './plan.js'
import { numbersOf } from './tables/subtotals.js'

/** A browser's clock ticks every 0.1 ms, so a sample is a batch of runs that takes at least this long. */
const SAMPLE_MS = 3
const TURN_MS = 12

/** Finds the size of a batch, and gives a function that times one turn of such batches. */
function turnsOf(run, input) {
  const repeat = (count) => {
    for (let index = 0; index < count; index++) globalThis.result = run(input)
  }
  const msFor = (count, start = performance.now()) => (repeat(count), performance.now() - start)
  let batch = 1
  for (const start = performance.now(); performance.now() - start < 30;)
    if (msFor(batch) < SAMPLE_MS) batch *= 2
  return () => {
    const bench = new Bench({ time: TURN_MS, iterations: 1, warmup: false, throws: true })
    bench.add('run', () => repeat(batch), { async: false })
    return bench.runSync()[0].result.latency.p50 / batch
  }
}

/** Runs every workload, so that the library's shared call sites have seen many callbacks. */
function warm(runs, inputOf) {
  for (const input of [inputOf(20), inputOf(500)]) {
    for (let round = 0; round < 200; round++) for (const run of Object.values(runs)) run(input)
  }
}

/** Gives a function that times one turn of a workload, in ms a run. It first checks the result. */
export function timer(runs, reference, { inputOf = makeInput, plain = (result) => result } = {}) {
  // No collection is forced: it would throw optimised code away, and time the recompiling.
  warm(runs, inputOf)
  const inputs = {}
  const turns = {}
  return ({ workload, size }) => {
    if (!runs[workload]) return null
    const name = `${workload} at ${size}`
    if (!turns[name]) {
      const input = (inputs[size] ??= inputOf(size))
      const expected =
        reference[POINT_FREE[workload]?.job ?? workload.replace(/ByName$/, '')](input)
      const comparable = /^pivot(Sum|Median)$/.test(workload) ? numbersOf : plain
      assertSameResult(comparable(runs[workload](input)), comparable(expected), name)
      turns[name] = turnsOf(runs[workload], input)
    }
    return turns[name]()
  }
}
