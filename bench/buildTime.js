// What the compiler adds to the time of a large build.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'vite'
import { compiler } from '../dist/esm/compiler/index.js'
import { median, seeded } from './numbers.js'

const IMPORTS = `import { averaging, countBy, counting, distinctBy, filter, find, flatMap, groupBy, groupingBy, map, maxBy, pipe,
  sortBy, summing, take, teeing, toArray, toSet } from 'pipefold'`
const FIELDS = 'id status region product year amount owner city price units rating kind'.split(' ')

/** Seeded pipes of one to three operators and a collector. The first is a filter and a grouping. */
function makePipes(count) {
  const { pick } = seeded()
  const key = () => `(row) => row.${pick(FIELDS)}`
  const test = () => `${key()} > ${pick([0, 1, 5, 10, 100])}`
  const operator = () =>
    pick([
      ...Array(3).fill(() => `filter(${test()})`),
      ...['map', 'map', 'flatMap', 'distinctBy', 'sortBy'].map((name) => () => `${name}(${key()})`),
      () => `take(${pick([5, 10, 50])})`,
    ])()
  const aggregate = () =>
    pick([
      () => 'counting()',
      ...['summing', 'averaging', 'maxBy'].map((name) => () => `${name}(${key()})`),
    ])()
  const collector = () =>
    pick([
      ...['toArray()', 'toArray()', 'toSet()'].map((text) => () => text),
      ...['groupBy', 'countBy'].map((name) => () => `${name}(${key()})`),
      () => `find(${test()})`,
      aggregate,
      () => `groupingBy(${key()}, ${aggregate()})`,
      () => `groupingBy(${key()}, teeing({ a: ${aggregate()}, b: ${aggregate()} }))`,
    ])()
  return Array.from({ length: count }, (_, at) => {
    const steps = at
      ? [...Array.from({ length: pick([1, 2, 3]) }, operator), collector()]
      : [`filter(${test()})`, `groupBy(${key()})`]
    return `(rows) => pipe(rows, ${steps.join(', ')})`
  })
}

const moduleOf = (pipes) => `${IMPORTS}\nexport default [${pipes.join(',\n')}]`

/** The median ms that Vite takes for 1,000 files with two pipes each, both ways. */
export async function buildTime() {
  const folder = join(import.meta.dirname, '../.cache/thousand')
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder, { recursive: true })
  const pipes = makePipes(2000)
  const lines = Array.from({ length: 1000 }, (_, at) => {
    writeFileSync(join(folder, `${at}.ts`), moduleOf(pipes.slice(2 * at, 2 * at + 2)))
    return `export { default as file${at} } from './${at}.ts'`
  })
  writeFileSync(join(folder, 'index.ts'), lines.join('\n'))
  const times = { plain: [], compiled: [] }
  for (let round = 0; round < 3; round++) {
    for (const way of Object.keys(times)) {
      const start = performance.now()
      await build({
        root: folder,
        configFile: false,
        logLevel: 'error',
        plugins: way === 'compiled' ? [compiler.vite()] : [],
        build: { write: false, lib: { entry: 'index.ts', formats: ['es'], fileName: 'out' } },
      })
      times[way].push(Math.round(performance.now() - start))
    }
  }
  return { plain: median(times.plain), compiled: median(times.compiled) }
}
