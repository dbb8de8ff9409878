// A step with a property name compiles wherever it does with a callback.
import fc from 'fast-check'
import * as P from 'pipefold'
import { collectorRows } from '../contract/collectorRows.js'
import { namedRows, withNames } from '../contract/names.js'
import { operatorRows } from '../contract/operatorRows.js'
import { programs } from '../contract/programs.js'
import { INPUT, row } from '../contract/row.js'
import { mayWarn } from '../support/unexpectedWarnings.js'
import { expectSameTrace, hasTemplate, prepare } from './bothWays.js'
import { giving, testCases } from './cases.js'
import { FORMS } from './printing.js'

mayWarn(/a listed key is of the type/)

/** Runs each program with names both ways, and compares its report with that for its callbacks. */
async function expectLikeCallbacks(all) {
  const named = all.map((program) => ({ ...program, steps: program.steps.map(withNames) }))
  const prepared = prepare([...named, ...all])
  for (const [at, program] of prepared.slice(0, all.length).entries()) {
    expect([program.code, program.report]).toEqual([program.code, prepared[all.length + at].report])
    await expectSameTrace(program)
  }
  return prepared.filter(({ report }) => report.compiled).length / prepared.length
}

const takesName = (entry) => namedRows([entry]).length > 0

test('the contract rows, as a literal and as a variable', async () => {
  const rows = [...operatorRows, ...collectorRows].filter(takesName).filter(hasTemplate)
  const all = rows.flatMap((entry) =>
    ['pipe', 'flow', 'a flow in each group'].flatMap((form) =>
      [true, false].map((literal) => ({
        form,
        literal,
        steps: operatorRows.includes(entry) ? [entry, row(P.toArray, [])] : [entry],
        input: entry.from(INPUT),
        failAt: null,
      })),
    ),
  )
  expect(await expectLikeCallbacks(all)).toBeGreaterThan(0.9)
})

test('400 random programs', async () => {
  const mostlyNamed = (rows) => [...rows, ...Array(3).fill(rows.filter(takesName)).flat()]
  const program = fc
    .tuple(
      programs(P, mostlyNamed(operatorRows), mostlyNamed(collectorRows)),
      fc.boolean(),
      fc.constantFrom(...Object.keys(FORMS)),
    )
    .map(([parts, literal, form]) => ({ ...parts, literal, form }))
  expect(await expectLikeCallbacks(fc.sample(program, 400))).toBeGreaterThan(0.5)
})

const ROWS = "[{ a: 1, 'b c': 2, desc: 2 }, { a: 1, 'b c': 3, desc: 1 }]"

describe('a literal name is a plain property read', () => {
  testCases(
    [
      ["groupingBy('a', summing('b c'))", /\.a\b[^]*\['b c'\]/],
      ["sortBy(['b c', 'desc'], 'a'), toArray()", /\['b c'\][^]*\.a\b/],
      ["toMap('b c', 'a')", /\['b c'\], \w+\.a\b/],
      [`semiJoin(${ROWS}, 'a', 'desc'), toArray()`, /row\.desc/],
    ].map(([steps, read]) => [steps, giving(`pipe(${ROWS}, ${steps})`), read]),
    ({ code }, _, read) => {
      expect(code).toMatch(read)
      expect(code).not.toMatch(/pickerOf|bySortKey|accessors/)
    },
  )
})

describe('a mistake with names is the same error', () => {
  testCases(
    ["sortBy('a', 'desc')", "sortBy(['a', 'b c'])", "groupBy('a', 'b c')", 'summing(1)'].map(
      (step) => [step, giving(`pipe(${ROWS}, ${step}, toArray())`)],
    ),
    (_, outcome) => expect(outcome).toMatch(/^TypeError: (sortBy|groupBy|summing): /),
  )
})
