// An application that imports one stored query must not get the others.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { node, root } from '../support/process.js'
import { linkedProject } from './projects.js'
import { pack, write } from '../support/tarball.js'

const app = linkedProject(pack().install, 'queries', [
  ...['unplugin', 'oxc-parser', 'magic-string', 'vite', 'rollup', 'webpack', 'esbuild'],
  ...['@rollup/plugin-node-resolve', 'vitest', '@vitest/coverage-v8', '@vitest/coverage-istanbul'],
])

// Each query reads a property of its own, by which it is found in a bundle.
write(
  app,
  'queries.js',
  `import { binning, chunk, collector, comparing, counting, filter, flow, forEach, groupingBy, groupingOver,
  map, pipe, sorted, summing, take, teeing, toArray, variance } from 'pipefold'
import { collect, mapAsync } from 'pipefold/async'
import { filterMap } from 'pipefold/fp-ts'
const log = (text) => (console.log(text), 1)
function* keys() { log('keys are read') }
const keyFor = (name) => (log('never'), (row) => row[name])
const shared = filter((row) => row.unusedShared)

export const wanted = flow(filter((row) => row.wantedField), counting())
export const a = flow(shared, groupingBy((row) => row.unusedFlow, summing()))
export const b = teeing({ total: summing((row) => row.unusedCollector) })
export const c = flow(map((row) => row.unusedLazy), chunk(2))
export const d = flow(chunk(2), variance((row) => row.unusedLeft))
export const e = sorted(comparing((row) => row.unusedComparator))
export const f = [mapAsync((row) => row.unusedAsync), collect(toArray()), filterMap((row) => row.unusedOption)]
export const g = flow(map(/* @__PURE__ */ keyFor('unusedOwnMark')), toArray())
export const h = collector({ init: () => [], step: (row) => row.unusedCustom })

export const i = flow(take(log('an argument runs')), toArray())
export const j = groupingOver(keys(), String)
export const k = flow(take(1), binning(Number, (function* () { yield* [log('edges are read'), 2] })()))
export const l = pipe(['a pipe runs'], map(log), toArray())
forEach(log)(['forEach runs'])
flow(chunk(1), forEach(([text]) => log(text)))(['a flow runs'])`,
)
write(
  app,
  'main.js',
  "import { wanted } from './queries.js'\nconsole.log(wanted([{ wantedField: true }]))",
)

const BUILDS = {
  rollup: `const { nodeResolve } = await import('@rollup/plugin-node-resolve')
    const bundle = await tool.rollup({ input: 'main.js', plugins: [...plugins, nodeResolve({ exportConditions: ['production'] })] })
    await bundle.write({ file: out + '/main.js' })`,
  vite: `process.env.NODE_ENV = 'production'
    await tool.build({ configFile: false, logLevel: 'error', plugins, build: { outDir: out, rollupOptions: { input: 'main.js', output: { entryFileNames: 'main.js' } } } })`,
  webpack: `await new Promise((resolve, reject) => tool.default(
    { mode: 'production', entry: './main.js', output: { path: process.cwd() + '/' + out }, plugins },
    (error, stats) => (error || stats.hasErrors() ? reject(error ?? stats.toString()) : resolve())))`,
  esbuild: `await tool.build({ entryPoints: ['main.js'], bundle: true, minify: true, conditions: ['production'], outdir: out, plugins })`,
}

describe.each(Object.keys(BUILDS))('%s', (name) => {
  beforeAll(() => {
    const script = `import { compiler } from 'pipefold/compiler'\nimport * as tool from '${name}'
      for (const [out, plugins] of [['${name}-plain', []], ['${name}-compiled', [compiler.${name}()]]]) { ${BUILDS[name]} }`
    node([write(app, `build-${name}.js`, script)], app)
  })

  test.each(['plain', 'compiled'])(
    '%s, it keeps the imported query and every side effect',
    (way) => {
      const file = `${name}-${way}/main.js`
      expect(node([file], app).replace('never\n', '').trim().split('\n')).toEqual([
        ...['an argument runs', 'keys are read', 'edges are read', 'a pipe runs', 'forEach runs'],
        ...['a flow runs', '1'],
      ])
      // esbuild alone does not see the marks in another file, as docs/performance.md says.
      const kept = readFileSync(join(app, file), 'utf8').match(/unused\w+/g) ?? []
      expect(kept).toEqual(
        file === 'esbuild-plain/main.js' ? expect.arrayContaining(['unusedFlow']) : [],
      )
    },
  )
})

const HAVE_EFFECTS = [
  'aggregateFor',
  'binning',
  'explicitOrder',
  'groupingOver',
  'naturalOrder',
  'pipe',
  'pivotTable',
]

test.each(['', 'async', 'fp-ts'])(
  'each function of pipefold/%s is marked, or is listed as having effects',
  (entry) => {
    const folder = join(root, 'dist/production/esm', entry)
    const index = readFileSync(join(folder, 'index.js'), 'utf8')
    const library = jest.requireActual(join(root, 'dist/production/cjs', entry, 'index.js'))
    const functions = Object.keys(library).filter((name) => typeof library[name] === 'function')
    const isMarked = (name) => {
      const [, file] = index.match(new RegExp(`\\b${name}\\b.* from '(.*)'`))
      const mark = new RegExp(`@__NO_SIDE_EFFECTS__ \\*/\\n(function|const) ${name}\\b`)
      return mark.test(readFileSync(join(folder, file), 'utf8'))
    }
    expect(functions.filter((name) => !isMarked(name)).sort()).toEqual(entry ? [] : HAVE_EFFECTS)
  },
)

test.each(['v8', 'istanbul'])("Vitest's %s coverage does not count generated code", (provider) => {
  write(
    app,
    'covered/total.js',
    `import { filter, groupingBy, maxBy, pipe, take } from 'pipefold'
export const best = (rows) => pipe(rows, filter((n) => n), take(9), groupingBy(String, maxBy(Number)))`,
  )
  write(
    app,
    'covered/total.test.js',
    `import { expect, test } from 'vitest'\nimport { best } from './total.js'
test('it is compiled', () => expect([best([1]).size, String(best)]).toEqual([1, expect.stringContaining('pipe_1')]))`,
  )
  write(
    app,
    'vitest.config.js',
    `import { compiler } from 'pipefold/compiler'
export default { plugins: [compiler.vite()], test: { coverage: { provider: '${provider}', reporter: ['json-summary'], include: ['covered/total.js'] } } }`,
  )
  node([join(__dirname, 'node_modules/vitest/vitest.mjs'), 'run', '--coverage'], app)
  const { total } = JSON.parse(readFileSync(join(app, 'coverage/coverage-summary.json'), 'utf8'))
  expect([total.statements.pct, total.functions.total, total.branches.total]).toEqual([100, 2, 0])
})
