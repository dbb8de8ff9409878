import { cpSync, existsSync } from 'node:fs'
import { join } from 'node:path'
import { buildSync } from 'esbuild'
import { pages } from '../docs/extract.js'
import { brokenLinks } from '../docs/links.js'
import { node, root, tsc } from '../support/process.js'
import { pack, write } from '../support/tarball.js'

const { install } = pack()
const app = install('app')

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

test("one build's steps stream and stop inside the other's", () => {
  const script = `
    import { createRequire } from 'node:module'
    import * as esm from 'pipefold'
    const cjs = createRequire(import.meta.url)('pipefold')
    const job = (a, b) => a.pipe(a.range(Infinity), b.drop(1), a.teeing([b.first(), a.flow(b.chunk(2), b.first())]))
    console.log(JSON.stringify([esm.pipe === cjs.pipe, job(esm, cjs), job(cjs, esm)]))
  `
  expect(JSON.parse(node([write(app, 'mixed.mjs', script)]))).toEqual([
    false,
    [1, [1, 2]],
    [1, [1, 2]],
  ])
})

test('internal modules cannot be imported', () => {
  expect(() => node(['-e', "require('pipefold/dist/cjs/core/feed.js')"], app)).toThrow(
    'ERR_PACKAGE_PATH_NOT_EXPORTED',
  )
})

test('the docs come along, and their links lead somewhere', () => {
  expect(pages.flatMap((page) => brokenLinks(join(app, 'node_modules/pipefold'), page))).toEqual([])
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
    export const kept = <T, N extends T>(xs: T[], guard: (x: T) => x is N) => P.pipe(xs, P.filter(guard), P.toArray())`
  const options = ['--strict', '--declaration', '--emitDeclarationOnly', '--module', 'nodenext']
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
    ['hkt.mts', 'fp-ts/lib/Apply.js'],
    ['hkt.cts', 'fp-ts/Apply'],
  ])('holds natively in %s', (file, apply) => {
    tsc(['--strict', '--module', 'nodenext', write(project, file, code(apply))], project)
    expect(node([file.replace(/ts$/, 'js')], project)).toBe(expected)
  })

  test('holds in a bundler', () => {
    const file = write(project, 'bundled.ts', code('fp-ts/Apply'))
    tsc(
      ['--strict', '--noEmit', '--module', 'esnext', '--moduleResolution', 'bundler', file],
      project,
    )
    buildSync({ entryPoints: [file], bundle: true, outfile: join(project, 'out.js') })
    expect(node(['out.js'], project)).toBe(expected)
  })
})
