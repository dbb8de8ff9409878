// Measures speed, memory and bundle size beside the peers, and writes results.json.
// With --quick it prints one round in Node at 1,000 rows, and writes nothing. With --sizes it renews only the sizes.
import { execFileSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { cpus } from 'node:os'
import { measureApp } from './app/measure.js'
import { inChromium, timeInChromium } from './browser.js'
import { buildTime } from './buildTime.js'
import { bundleSizes } from './bundles.js'
import { median } from './numbers.js'
import {
  BROWSER_LIBRARIES,
  LIBRARIES,
  OURS,
  ROUNDS,
  SIZES,
  TABLE_LIBRARIES,
  WORKLOADS,
} from './plan.js'
import { speedTable } from './report.js'

const here = import.meta.dirname
const inProcess = (script, argument = {}) =>
  JSON.parse(
    execFileSync(process.execPath, ['--expose-gc', `${here}/${script}`, JSON.stringify(argument)]),
  )
const inNode = (suite) => (library, sizes) => inProcess('time.js', { suite, library, sizes })
const mapKeys = (keys, f) => Object.fromEntries(keys.map((key) => [key, f(key)]))

/** Gives { library: { size: { workload: ms } } }. Libraries take turns, so a slow spell hits all. */
async function measureSpeed(libraries, sizes, time, rounds = ROUNDS) {
  const samples = mapKeys(libraries, () => [])
  for (let round = 1; round <= rounds; round++) {
    for (const library of libraries) {
      console.error(`round ${round} of ${rounds}: ${library}`)
      samples[library].push(await time(library, sizes))
    }
  }
  return mapKeys(libraries, (library) =>
    mapKeys(sizes, (size) =>
      mapKeys(Object.keys(samples[library][0][size]), (workload) =>
        Number(median(samples[library].map((sample) => sample[size][workload])).toPrecision(4)),
      ),
    ),
  )
}

const measureSizes = async () => ({
  bundles: await bundleSizes(),
  app: await measureApp({ withRemeda: true }),
})
const file = `${here}/results.json`
const save = (results) => writeFileSync(file, `${JSON.stringify(results)}\n`)

if (process.argv.includes('--sizes')) {
  save({ ...JSON.parse(readFileSync(file, 'utf8')), ...(await measureSizes()) })
} else if (process.argv.includes('--quick')) {
  console.log(speedTable(await measureSpeed(LIBRARIES, [1000], inNode('libraries'), 1), 1000))
} else {
  const browser = await inChromium((each) => each.version())
  const results = {
    machine: `${cpus().length} cores of ${cpus()[0].model.trim()}, ${process.platform}, Node ${process.versions.node} and Chromium ${browser}`,
    versions: JSON.parse(readFileSync(`${here}/package.json`, 'utf8')).dependencies,
    ...(await measureSizes()),
    buildTime: await buildTime(),
    chromium: await measureSpeed(BROWSER_LIBRARIES, SIZES, timeInChromium),
    speed: await measureSpeed(LIBRARIES, SIZES, inNode('libraries')),
    tables: await measureSpeed(TABLE_LIBRARIES, SIZES.slice(1), inNode('tables')),
    growth: (await measureSpeed(['pipefold'], [100_000, 1_000_000], inNode('tables'))).pipefold,
    release: inProcess('paired.js', {
      suite: 'libraries',
      libraries: ['pipefold', 'pipefold-1.1.0'],
      sizes: SIZES,
      workloads: Object.keys(WORKLOADS),
    }),
    twoKeys: inProcess('paired.js', {
      suite: 'tables',
      libraries: [...OURS, 'd3-array', 'loop'],
      sizes: [1000],
      workloads: ['twoTextKeys'],
    }),
    mapAsync: await measureSpeed(['pipefold', 'pipefold-1.0.0'], [1_000_000], (library, sizes) =>
      inProcess('timeAsync.js', { library, sizes }),
    ),
    memory: mapKeys(LIBRARIES, (library) => inProcess('memory.js', { library })),
    keys: inProcess('keys.js'),
    minutes: Math.ceil(performance.now() / 60_000),
  }
  save(results)
  console.log(speedTable(results.speed, 1000), '\n\nRun `npm run docs` to update the docs.')
}
