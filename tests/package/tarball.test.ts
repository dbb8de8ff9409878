import { cpSync, existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { buildSync } from 'esbuild'
import { pages } from '../docs/extract.js'
import { brokenLinks } from '../docs/links.js'
import { node, root, tsc } from '../support/process.js'
import { pack, write } from '../support/tarball.js'

const { install } = pack()
const app = install('app')
const installed = join(app, 'node_modules/pipefold')

test('it has at most 900 files and 4 MB, with no source maps or examples', () => {
  const files = readdirSync(installed, { recursive: true })
    .map((path) => ({ path, stats: statSync(join(installed, path)) }))
    .filter(({ stats }) => stats.isFile())
  expect(files.length).toBeLessThanOrEqual(900)
  expect(files.reduce((sum, { stats }) => sum + stats.size, 0)).toBeLessThanOrEqual(4e6)
  expect(files.map(({ path }) => path).filter((path) => /\.map$|^examples/.test(path))).toEqual([])
})

test('each file that package.json names is there', () => {
  const paths = readFileSync(join(installed, 'package.json'), 'utf8').match(/(?<=")\.\/dist[^"]+/g)
  expect(paths).toContain('./dist/pipefold.min.js')
  expect(paths.filter((path) => !existsSync(join(installed, path)))).toEqual([])
})

test.each([
  ['development', 'dist'],
  ['production', 'dist/production'],
])('in %s, Node loads one file for each entry, and one core', (condition, folder) => {
  const script = `import { Session } from 'node:inspector'
    import { createRequire } from 'node:module'
    for (const entry of ['', '/async', '/fp-ts', '/internal']) {
      await import('pipefold' + entry)
      createRequire(import.meta.url)('pipefold' + entry)
    }
    const session = new Session()
    session.connect()
    session.on('Debugger.scriptParsed', ({ params }) => console.log(params.url))
    session.post('Debugger.enable')`
  const printed = node([`--conditions=${condition}`, write(app, 'loaded.mjs', script)])
  const files = ['async/index', 'core', 'fp-ts/index', 'index', 'internal/index']
  expect(printed.match(/(?<=node_modules\/pipefold\/).*/g).sort()).toEqual(
    ['cjs', 'node'].flatMap((format) => files.map((file) => `${folder}/${format}/${file}.js`)),
  )
})

const JOB = `
  const { pipe, filter, groupBy, groupingBy, teeing, counting, summing } = P
  const rows = [{ a: 'x', b: 1 }, { a: 'y', b: 0 }, { a: 'x', b: 2 }]
  const groups = pipe(rows, filter((row) => row.b), groupBy((row) => row.a))
  const totals = pipe(rows, groupingBy((row) => [row.a], teeing({ n: counting(), s: summing((row) => row.b) })))
  A.collect(F.head())([7]).then((head) => console.log(JSON.stringify([groups.size, totals.get(['x']), head])))
`
const MODULES = { P: 'pipefold', A: 'pipefold/async', F: 'pipefold/fp-ts' }
const imports = (line) => Object.entries(MODULES).map(line).join('\n')

test.each([
  ['job.mjs', ([name, entry]) => `import * as ${name} from '${entry}'`],
  ['job.cjs', ([name, entry]) => `const ${name} = require('${entry}')`],
])('%s runs the main job, without fp-ts installed', (file, line) => {
  expect(existsSync(join(app, 'node_modules/fp-ts'))).toBe(false)
  expect(JSON.parse(node([write(app, file, imports(line) + JOB)]))).toEqual([
    1,
    { n: 2, s: 3 },
    { _tag: 'Some', value: 7 },
  ])
})

test("every build has the same exports, and its steps stream and stop inside the others'", () => {
  const script = `
    const dist = './node_modules/pipefold/dist/'
    const folders = ['esm', 'node', 'cjs'].flatMap((format) => [format, 'production/' + format])
    const load = async (folder) => ({ ...(await import(dist + folder + '/index.js')), ...(await import(dist + folder + '/async/index.js')) })
    const builds = [...(await Promise.all(folders.map(load))), await import(dist + 'pipefold.min.js')]
    const job = async (a, b) => [
      a.pipe(a.range(Infinity), b.drop(1), a.teeing([b.first(), a.flow(b.chunk(2), b.first())])),
      a.pipe([1, 1], b.groupingBy((n) => [n], a.counting())).get([1]),
      await a.pipe(a.range(Infinity), b.mapAsync(String), a.through(b.drop(2)), a.collect(b.first())),
    ]
    const names = (build) => Object.keys(build).filter((name) => !/^(default|__esModule|module.exports)$/.test(name)).sort()
    const kinds = (values) => [...new Set(values.map((value) => JSON.stringify(value)))].map((text) => JSON.parse(text))
    const results = await Promise.all(builds.flatMap((a) => builds.map((b) => job(a, b))))
    console.log(JSON.stringify([new Set(builds.map(({ pipe }) => pipe)).size, kinds(builds.map(names)).length, kinds(results)]))
  `
  expect(JSON.parse(node([write(app, 'mixed.mjs', script)]))).toEqual([
    7,
    1,
    [[[1, [1, 2]], 2, '2']],
  ])
})

test('internal modules cannot be imported', () => {
  expect(() => node(['-e', "require('pipefold/dist/cjs/core.js')"], app)).toThrow(
    'ERR_PACKAGE_PATH_NOT_EXPORTED',
  )
})

test('the docs come along, and their links lead somewhere', () => {
  expect(pages.flatMap((page) => brokenLinks(installed, page))).toEqual([])
})

test('the main entry type-checks with no fp-ts, no DOM types and no skipLibCheck', () => {
  const code =
    "import { pipe, summing } from 'pipefold'\nexport const sum: number = pipe([1], summing())"
  const files = ['main.mts', 'main.cts'].map((file) => write(app, file, code))
  expect(
    tsc(['--strict', '--noEmit', '--module', 'nodenext', '--lib', 'es2020', ...files], app),
  ).toBe('')
})

test('a library can declare what it exports, in generic code too', () => {
  const code = `import * as P from 'pipefold'
    import * as A from 'pipefold/async'
    export const steps = [A.collect(P.counting<string>()), A.mapAsync((n: number) => n)] as const
    export const named = <T, K extends keyof T>(xs: T[], name: K) => P.pipe(xs, P.aggregateBy([name], { n: P.counting() }))
    export const stored = <T extends { a: string }>(f: (x: T) => number) => P.aggregateBy({ a: (x: T) => x.a }, { n: P.summing(f) })
    export const pivot = <T, B extends boolean>(xs: T[], totals: B) => P.pipe(xs, P.pivoting(String, String, P.counting(), { totals }))
    export const revenue = P.summing('amount')
    export const keyed = <T extends { a: string }>(xs: T[]) => P.pipe(xs, P.groupBy('a'))
    export const kept = <T, N extends T>(xs: T[], guard: (x: T) => x is N) => P.pipe(xs, P.filter(guard), P.toArray())`
  const options = [
    '--strict',
    '--skipLibCheck',
    '--declaration',
    '--emitDeclarationOnly',
    '--module',
    'nodenext',
  ]
  expect(tsc([...options, write(app, 'library.mts', code)], app)).toBe('')
})

describe('the HKT registration', () => {
  let project
  const code = (apply) => `
    import { sequenceT } from '${apply}'
    import { Apply } from 'pipefold/fp-ts'
    const pairs = sequenceT(Apply)([1, 2], ['a'])
    const typed: Iterable<[number, string]> = pairs
    // @ts-expect-error the result is not any
    export const wrong: Iterable<string> = pairs
    console.log(JSON.stringify([...typed]))
  `
  const expected = '[[1,"a"],[2,"a"]]\n'

  beforeAll(() => {
    project = install('with-fp-ts')
    cpSync(join(root, 'node_modules/fp-ts'), join(project, 'node_modules/fp-ts'), {
      recursive: true,
    })
  })

  test.each([
    ['hkt.mts', 'fp-ts/lib/Apply.js', []],
    // Both formats have the same declarations, so one check of those is enough.
    ['hkt.cts', 'fp-ts/Apply', ['--skipLibCheck']],
  ])('holds natively in %s', (file, apply, options) => {
    tsc(
      ['--strict', ...options, '--module', 'nodenext', write(project, file, code(apply))],
      project,
    )
    expect(node([file.replace(/ts$/, 'js')], project)).toBe(expected)
  })

  test('holds in a bundler', () => {
    const file = write(project, 'bundled.ts', code('fp-ts/Apply'))
    tsc(
      [
        '--strict',
        '--skipLibCheck',
        '--noEmit',
        '--module',
        'esnext',
        '--moduleResolution',
        'bundler',
        file,
      ],
      project,
    )
    buildSync({ entryPoints: [file], bundle: true, outfile: join(project, 'out.js') })
    expect(node(['out.js'], project)).toBe(expected)
  })
})
