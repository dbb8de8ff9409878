// Measures speed, memory and bundle size beside the peers, and writes results.json.
// With --quick it prints one round in Node at 1,000 rows, and writes nothing. With --sizes it renews only the sizes,
// and likewise with --imports, --series, --names, --development and --explorer.
import { execFileSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { cpus } from 'node:os'
import { measureApp } from './app/measure.js'
import { inChromium, inPageOf } from './browser.js'
import { buildTime } from './buildTime.js'
import { bundleSizes } from './bundles.js'
import { importTimes } from './importTime.js'
import {
  BROWSER_LIBRARIES,
  LIBRARIES,
  ON_ITERATOR_HELPERS,
  OURS,
  POINT_FREE,
  REPORT_LIBRARIES,
  REPORT_WORKLOADS,
  SERIES_WORKLOADS,
  SIZES,
  TABLE_LIBRARIES,
  TABLE_ROUNDS,
  TABLE_WORKLOADS,
  WORKLOADS,
} from './plan.js'
import { speedTable } from './report.js'
import { inNode, measureSpeed } from './turns.js'

const here = import.meta.dirname
const inProcess = (script, argument = {}) =>
  JSON.parse(
    execFileSync(process.execPath, ['--expose-gc', `${here}/${script}`, JSON.stringify(argument)]),
  )
const mapKeys = (keys, f) => Object.fromEntries(keys.map((key) => [key, f(key)]))

const jobs = Object.keys(WORKLOADS)
const allJobs = [...jobs, ...Object.keys(POINT_FREE)]
const tableJobs = Object.keys(TABLE_WORKLOADS)
const reportJobs = Object.keys(REPORT_WORKLOADS)

const measureSizes = async () => ({
  bundles: await bundleSizes(),
  app: await measureApp({ withRemeda: true }),
})
const measureSeries = () =>
  measureSpeed(
    inNode('series'),
    ['pipefold', 'd3', 'luxon'],
    Object.keys(SERIES_WORKLOADS),
    SIZES.slice(1),
    TABLE_ROUNDS,
  )
const measureNames = () =>
  measureSpeed(
    inNode('tables'),
    OURS,
    ['groupedSummary', 'groupedSummaryByName'],
    SIZES.slice(1),
    TABLE_ROUNDS,
  )
const file = `${here}/results.json`
const save = (results) => writeFileSync(file, `${JSON.stringify(results)}\n`)

/** The parts that an option renews alone. */
const PARTS = {
  '--sizes': measureSizes,
  '--imports': () => ({ imports: importTimes() }),
  '--explorer': () => ({ explorer: inProcess('explorer.js') }),
  '--development': () => ({ development: inProcess('development.js') }),
  '--series': async () => ({ series: await measureSeries() }),
  '--names': async () => ({ names: await measureNames() }),
}
const parts = process.argv.flatMap((option) => PARTS[option] ?? [])

if (parts.length) {
  for (const part of parts) save({ ...JSON.parse(readFileSync(file, 'utf8')), ...(await part()) })
} else if (process.argv.includes('--quick')) {
  // The small size goes first, as in a full run: its many calls get each job optimised.
  console.log(
    speedTable(await measureSpeed(inNode('libraries'), LIBRARIES, jobs, [20, 1000], 1), 1000),
  )
} else {
  const browser = await inChromium((each) => each.version())
  const results = {
    machine: `${cpus().length} cores of ${cpus()[0].model.trim()}, ${process.platform}, Node ${process.versions.node} and Chromium ${browser}`,
    versions: JSON.parse(readFileSync(`${here}/package.json`, 'utf8')).dependencies,
    ...(await measureSizes()),
    buildTime: await buildTime(),
    imports: importTimes(),
    chromium: await inChromium((each) =>
      measureSpeed(inPageOf(each), BROWSER_LIBRARIES, jobs, SIZES),
    ),
    speed: await measureSpeed(inNode('libraries'), LIBRARIES, allJobs, SIZES),
    tables: await measureSpeed(
      inNode('tables'),
      TABLE_LIBRARIES,
      tableJobs,
      SIZES.slice(1),
      TABLE_ROUNDS,
    ),
    reports: await measureSpeed(
      inNode('tables'),
      REPORT_LIBRARIES,
      reportJobs,
      SIZES.slice(1),
      TABLE_ROUNDS,
    ),
    series: await measureSeries(),
    names: await measureNames(),
    pivotMemory: inProcess('pivotMemory.js'),
    growth: (
      await measureSpeed(
        inNode('tables'),
        ['pipefold'],
        [...tableJobs, ...reportJobs],
        [100_000, 1_000_000],
      )
    ).pipefold,
    twoKeys: await measureSpeed(
      inNode('tables'),
      [...OURS, 'd3-array', 'loop'],
      ['twoTextKeys'],
      [1000],
    ),
    memory: mapKeys(
      LIBRARIES.filter((library) => library !== ON_ITERATOR_HELPERS),
      (library) => inProcess('memory.js', { library }),
    ),
    development: inProcess('development.js'),
    keys: inProcess('keys.js'),
    explorer: inProcess('explorer.js'),
    minutes: Math.ceil(performance.now() / 60_000),
  }
  save(results)
  console.log(speedTable(results.speed, 1000), '\n\nRun `npm run docs` to update the docs.')
}
