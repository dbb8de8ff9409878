import { mayWarn } from '../support/unexpectedWarnings.js'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { transformSync } from 'esbuild'
import { collectorRows } from '../contract/collectorRows.js'
import { operatorRows } from '../contract/operatorRows.js'
import { build } from '../contract/row.js'
import { node, root } from '../support/process.js'

const load = (folder) =>
  Object.assign(
    {},
    ...['', 'fp-ts'].map((entry) => jest.requireActual(join(root, folder, entry, 'index.js'))),
  )
const [full, brief] = ['dist/cjs', 'dist/production/cjs'].map(load)

class Rows {
  *[Symbol.iterator]() {}
}

test.each([...operatorRows, ...collectorRows])(
  '$name (row $#) refuses the same arguments in both builds, with the same class and name',
  (entry) => {
    mayWarn(/is ignored/)
    const outcome = (library, args) => {
      try {
        return typeof library[entry.name](...args)
      } catch (error) {
        return `${error.name}: ${error.message.split(':')[0]}`
      }
    }
    const { args } = build(entry, { wrapOther: (values) => values })
    const odd = [
      [],
      ['a', 'b'],
      [1, 2],
      new Set(),
      new Rows(),
      {},
      'text',
      -1,
      NaN,
      async () => {},
      String,
    ]
    const calls = odd.flatMap((value) => [
      [value, ...args],
      ...[...args.keys(), args.length].map((at) => Object.assign([...args], { [at]: value })),
    ])
    expect(calls.map((call) => outcome(brief, call))).toEqual(
      calls.map((call) => outcome(full, call)),
    )
  },
)

test('no explanation is left in the production build', () => {
  const explaining = (folder) =>
    readdirSync(join(root, folder), { recursive: true })
      .filter((file) => file.endsWith('.js'))
      .filter((file) => {
        const { code } = transformSync(readFileSync(join(root, folder, file), 'utf8'), {
          minify: true,
        })
        return / must |, got |\buse (?!strict)\w|a plain object/.test(code)
      })
  expect(explaining('dist/production')).toEqual([])
  expect(explaining('dist/esm')).toContain(join('core', 'checks', 'describe.js'))
})

test.each([
  ['', 'filter', 'filter: bad predicate'],
  ['/async', 'mapAsync', 'mapAsync: bad f'],
  ['/fp-ts', 'filterMap', 'filterMap: bad f'],
  ['/internal', 'checkIterable', '1: bad undefined'],
])('the condition picks it for pipefold%s, imported or required', (entry, name, message) => {
  const script = `const say = (module) => { try { module.${name}(1) } catch (error) { console.log(error.message) } }
    say(require('pipefold${entry}')); import('pipefold${entry}').then(say)`
  expect(node(['--conditions=production', '-e', script])).toBe(`${message}\n${message}\n`)
})
