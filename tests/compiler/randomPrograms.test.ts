// Like equivalence.test.ts, for random pipelines and nested collectors.
import { mayWarn } from '../support/unexpectedWarnings.js'
import fc from 'fast-check'
import * as P from 'pipefold'
import { collectorRows } from '../contract/collectorRows.js'
import { operatorRows } from '../contract/operatorRows.js'
import { programs } from '../contract/programs.js'
import { INPUT, nested, row } from '../contract/row.js'
import { expectSameTrace, expectSameUses, hasTemplate, prepare } from './bothWays.js'
import { FORMS } from './printing.js'

mayWarn(/a listed key is of the type/)

const takesNumbers = ({ from }) => from(INPUT) === INPUT
const collectors = collectorRows.filter(takesNumbers)
const operators = operatorRows
const mostlyTemplated = (rows) => [...rows, ...Array(6).fill(rows.filter(hasTemplate)).flat()]
const callback = fc.constantFrom(
  (x) => x % 2,
  (x) => x % 3,
  (x) => x + 1,
  (x) => +(x > 4),
)
const key = fc.oneof(
  callback,
  fc.constantFrom(
    (x) => [x % 2],
    (x) => new Date(x % 3),
    (x) => x % 2 || null,
  ),
)
const call = (f, ...args) => fc.tuple(...args).map((given) => ({ f, args: given }))

/** Collectors nested in each other, down to a contract row. */
const { collector } = fc.letrec((tie) => {
  const inner = tie('collector').map(({ f, args }) => nested(f, ...args))
  return {
    collector: fc.oneof(
      { maxDepth: 3 },
      { arbitrary: fc.constantFrom(...mostlyTemplated(collectors)), weight: 7 },
      call(P.groupingBy, key, inner),
      call(P.teeing, fc.array(inner, { maxLength: 3 })),
      call(P.teeing, fc.record({ a: inner, b: inner }, { noNullPrototype: true })),
      call(
        P.aggregateBy,
        fc.record({ k: key, l: key }, { requiredKeys: [], noNullPrototype: true }),
        fc.record({ a: inner }, { noNullPrototype: true }),
      ),
      call(P.partitioningBy, callback, inner),
      call(P.partitioningBy, callback, inner, inner),
      call(P.mapping, callback, inner),
      call(P.filtering, callback, inner),
      call(P.topKBy, fc.nat(2), key),
      call(P.groupingOver, fc.constant([1, 0]), key, inner),
      call(P.maxAllBy, key, inner),
      call(P.binning, callback, fc.constantFrom([0, 1, 5], { width: 2 }, { count: 2 }), inner),
      call(
        P.pivoting,
        key,
        key,
        inner,
        fc.record({ totals: fc.boolean() }, { noNullPrototype: true }),
      ),
      call(P.orElse, inner, fc.nat(2)),
      call(P.flow, inner, fc.constant(String)),
      call(
        P.flow,
        fc
          .constantFrom(
            ...mostlyTemplated(operators.filter(takesNumbers).filter(({ endless }) => !endless)),
          )
          .map(({ f, args }) => nested(f, ...args)),
        inner,
      ),
    ),
  }
})

const anyProgram = fc
  .tuple(
    programs(P, mostlyTemplated(operators), collectors),
    fc.option(collector, { freq: 4 }),
    fc.boolean(),
    fc.constantFrom(...Object.keys(FORMS)),
  )
  .map(([program, last, literal, form]) => ({
    form,
    ...program,
    literal,
    // After an array, the pipe goes on.
    steps: !last
      ? program.steps
      : [
          ...program.steps.slice(
            0,
            program.steps.at(-1).name === 'toArray' && literal ? undefined : -1,
          ),
          row(last.f, last.args),
        ],
  }))

// This file runs on the source and on the production build, and each draws programs of its own.
const sample = (arbitrary, numRuns) =>
  fc.sample(arbitrary, {
    numRuns,
    seed: fc.readConfigureGlobal().seed + Number(globalThis.IS_PRODUCTION),
  })

test('5,000 of them give the same results, errors, calls, reads and closes', async () => {
  const prepared = prepare(sample(anyProgram, 5000))
  let failures = 0
  for (const program of prepared) if ((await expectSameTrace(program)).error) failures++
  const share = (test) => prepared.filter(test).length / prepared.length
  expect(share(({ report }) => report.compiled)).toBeGreaterThan(0.8)
  expect(share(({ report }) => report.compiled && report.left.length)).toBeGreaterThan(0.2)
  expect(failures).toBeGreaterThan(250)
})

test('1,500 flows serve every consumer alike, whether a collector or an operator comes first', async () => {
  const leading = [row(P.filter, [(x) => x !== 4]), row(P.map, [(x) => x + 1])]
  const flows = sample(collector, 1500).map(({ f, args }, at) => ({
    steps: [...(at < 1000 ? [] : [leading[at % 3 ? 0 : 1]]), row(f, args)],
    literal: at % 4 > 0,
    form: 'flow',
  }))
  const prepared = prepare(flows)
  for (const program of prepared) await expectSameUses(program, INPUT)
  expect(prepared.filter(({ code }) => code.includes('.combine =')).length).toBeGreaterThan(350)
})
