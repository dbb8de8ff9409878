import { join } from 'node:path'
import { examples } from '../docs/extract.js'
import { testExamples } from '../docs/testExamples.js'
import { run } from '../support/process.js'

describe.each(['node', 'bun'])('the newest %s', (name) => {
  const runtime = join(__dirname, 'node_modules/.bin', name)
  const evaluate = (expression) =>
    JSON.parse(
      run(runtime, [
        '-e',
        `const P = require('pipefold'); console.log(JSON.stringify(${expression}))`,
      ]),
    )

  testExamples(runtime, `tests/toolchains/.cache/${name}-examples`, examples)

  test("an iterator has the engine's helpers, and is closed by using", () => {
    const iterator = 'P.flatMap((n) => [n, n])(source)[Symbol.iterator]()'
    expect(evaluate(`((source) => ${iterator}.take(3).toArray())(P.range(9))`)).toEqual([0, 0, 1])
    const source = 'function* () { try { yield 1 } finally { log.push("closed") } }()'
    const body = `const source = ${source}; { using each = ${iterator}; each.next() } return log`
    expect(evaluate(`((log) => { ${body} })([])`)).toEqual(['closed'])
  })

  test("the engine's Temporal values are keys by content, and have an order", () => {
    const days = `['2026-02-01', '2026-01-09', '2026-01-02'].map((text) => Temporal.PlainDate.from(text))`
    const steps = 'P.countBy((day) => day.toPlainYearMonth()), P.sortByKey(), P.toArray()'
    expect(evaluate(`P.pipe(${days}, ${steps})`)).toEqual([
      ['2026-01', 2],
      ['2026-02', 1],
    ])
  })

  test("the engine's getOrInsert methods go by content", () => {
    const uses =
      '[m.getOrInsert([1], 7), m.getOrInsertComputed([1], () => 7), m.getOrInsert([2], 7), m.get([2]), m.size]'
    expect(evaluate(`((m) => ${uses})(P.countBy((key) => key)([[1]]))`)).toEqual([1, 1, 7, 7, 2])
  })

  test("the engine's set algebra does not go by content", () => {
    const [small, large] = ['P.toSet()([[1]])', 'P.toSet()([[1], [2]])']
    const sizes = [
      `${small}.union(${large})`,
      `${small}.symmetricDifference(${large})`,
      `${small}.intersection(${large})`,
      `${large}.intersection(${small})`,
      `${small}.difference(${large})`,
      `${large}.difference(${small})`,
    ].map((set) => `${set}.size`)
    expect(evaluate(`[${sizes}]`)).toEqual([3, 3, 1, 0, 0, 2])
    expect(evaluate(`[${small}.isSubsetOf(${large}), ${large}.isSupersetOf(${small})]`)).toEqual([
      true,
      false,
    ])
  })
})
