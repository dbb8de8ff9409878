// Compiled code must do all that the run time does, in the same order.
import { readdirSync } from 'node:fs'
import fc from 'fast-check'
import * as P from 'pipefold'
import { collectorRows } from '../contract/collectorRows.js'
import { operatorRows } from '../contract/operatorRows.js'
import { show } from '../contract/programs.js'
import { build, INPUT, row } from '../contract/row.js'
import { isWhole, selected } from '../support/only.js'
import { root } from '../support/process.js'
import { once } from '../support/sources.js'
import {
  expectSameTrace,
  expectSameUses,
  hasTemplate,
  prepare,
  read,
  TEMPLATED,
} from './bothWays.js'
import { FORMS, record } from './printing.js'

const toArray = row(P.toArray, [])

const rows = selected([...operatorRows, ...collectorRows].filter(hasTemplate))

describe('the contract rows of every template', () => {
  if (!rows.length) return
  const cases = rows.flatMap((entry) =>
    Object.keys(FORMS).flatMap((form) =>
      [true, false].map((literal) => ({
        entry,
        form,
        literal,
        steps: operatorRows.includes(entry) ? [entry, toArray] : [entry],
      })),
    ),
  )
  const prepared = prepare(cases)

  test('each template has a row that it compiles, and each template file is listed', () => {
    const compiled = prepared.filter(({ report }) => report.compiled && !report.left.length)
    expect(new Set(compiled.map(({ entry }) => entry.name))).toEqual(
      new Set(isWhole ? TEMPLATED : rows.map(({ name }) => name)),
    )
    const files = readdirSync(`${root}/src/compiler/templates`).filter((file) => file !== 'all.ts')
    expect(files.filter((file) => !TEMPLATED.includes(file.replace('.ts', '')))).toEqual([])
  })

  test.each(prepared.filter(({ form }) => form === 'pipe'))(
    '$entry.name equals the model over arrays and one-shot sources (case $#)',
    ({ entry, steps, compiled }) => {
      fc.assert(
        fc.property(fc.array(fc.nat(11)), (xs) => {
          for (const source of [entry.from(xs), once(entry.from(xs))]) {
            const calls = steps.map((step) => build(step, { pick: record, wrapOther: once }).step)
            expect(show(compiled(calls)(source))).toBe(show(entry.model(entry.from(xs))))
          }
        }),
        { numRuns: 20 },
      )
    },
  )

  test.each(Object.keys(FORMS))(
    'as %s, each does what the run time does, whichever call, read or close throws',
    async (form) => {
      for (const program of prepared.filter((each) => each.form === form)) {
        const input = program.entry.from(INPUT)
        const { events } = await expectSameTrace({ ...program, input, failAt: null })
        for (let failAt = 0; failAt < events.length; failAt++)
          await expectSameTrace({ ...program, input, failAt })
      }
    },
  )

  test('as a flow, each serves every consumer as at run time', async () => {
    for (const program of prepared.filter(({ form }) => /^(flow|an exported)/.test(form)))
      await expectSameUses(program, program.entry.from(INPUT))
  })
})

test('the compiler knows every other collector, and nothing else, as one', () => {
  const [, listed] = read('catalogue.ts').match(/runTimeCollectors: \[([^\]]*)/)
  const others = collectorRows.filter((entry) => entry.name !== 'flow' && !hasTemplate(entry))
  expect(new Set(listed.match(/\w+/g))).toEqual(new Set(others.map(({ name }) => name)))
})
