// Measures speed, memory and bundle size beside the peers, and writes results.json.
// With --quick it prints one round at 100,000 rows, and writes nothing.
import { execFileSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { cpus } from 'node:os'
import { bundleSizes } from './bundles.js'
import { LIBRARIES, MEMORY_CASES, ROUNDS, WORKLOADS } from './plan.js'
import { speedTable } from './report.js'

const here = import.meta.dirname
const inProcess = (script, argument) =>
  JSON.parse(
    execFileSync(process.execPath, ['--expose-gc', `${here}/${script}`, JSON.stringify(argument)]),
  )
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1]
const mapKeys = (keys, f) => Object.fromEntries(keys.map((key) => [key, f(key)]))

/** Gives { library: { size: { workload: ms } } }. Libraries take turns, so a slow spell hits all. */
function measureSpeed(rounds) {
  const workloads = Object.keys(WORKLOADS)
  const samples = mapKeys(LIBRARIES, () => [])
  for (const [round, sizes] of rounds.entries()) {
    for (const library of LIBRARIES) {
      console.error(`round ${round + 1} of ${rounds.length}: ${library}`)
      samples[library].push(inProcess('time.js', { library, sizes, workloads }))
    }
  }
  return mapKeys(LIBRARIES, (library) =>
    mapKeys([...new Set(rounds.flat())], (size) =>
      mapKeys(workloads, (workload) =>
        Number(
          median(samples[library].flatMap((sample) => sample[size]?.[workload] ?? [])).toPrecision(
            4,
          ),
        ),
      ),
    ),
  )
}

if (process.argv.includes('--quick')) console.log(speedTable(measureSpeed([[100_000]]), 100_000))
else {
  const results = {
    machine: `${cpus().length} cores of ${cpus()[0].model.trim()}, ${process.platform}, Node ${process.versions.node}`,
    versions: JSON.parse(readFileSync(`${here}/package.json`, 'utf8')).dependencies,
    bundles: await bundleSizes(),
    memory: mapKeys(Object.keys(MEMORY_CASES), (name) =>
      mapKeys(LIBRARIES, (library) => inProcess('memory.js', { name, library })),
    ),
    speed: measureSpeed(ROUNDS),
  }
  writeFileSync(`${here}/results.json`, `${JSON.stringify(results)}\n`)
  console.log(
    speedTable(results.speed, 100_000),
    '\n\nRun `npm run docs` to update docs/performance.md.',
  )
}
