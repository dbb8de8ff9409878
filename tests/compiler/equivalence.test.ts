// A compiled pipe must do all that the run time does, in the same order.
import { readdirSync, readFileSync } from 'node:fs'
import fc from 'fast-check'
import * as P from 'pipefold'
import { collectorRows } from '../contract/collectorRows.js'
import { operatorRows } from '../contract/operatorRows.js'
import { programs, show, trace } from '../contract/programs.js'
import { build, INPUT, nested, row } from '../contract/row.js'
import { root } from '../support/process.js'
import { once } from '../support/sources.js'
import { compileAll, evaluate } from './harness.js'
import { moduleOf, print, record } from './printing.js'

const read = (file) => readFileSync(`${root}/src/compiler/${file}`, 'utf8')
const TEMPLATED = [...read('templates/all.ts').matchAll(/\['(\w+)', \w+Template\]/g)].map(
  ([, name]) => name,
)
const hasTemplate = ({ name }) => TEMPLATED.includes(name)
const inMainEntry = ({ f }) => P[f.name] === f
const toArray = row(P.toArray, [])

/** Compiles programs, and gives for each its report and its two forms, as functions of a source and its steps. */
function prepare(all) {
  const source = moduleOf(all)
  const { code, pipes } = compileAll({ '/programs.js': source })['/programs.js']
  const [plain, compiled] = [evaluate(source), evaluate(code)]
  return all.map((program, at) => {
    const form = (functions) => (input, calls) =>
      functions[at](print(calls, program.literal).values, input)
    return { ...program, report: pipes[at], plain: form(plain), compiled: form(compiled) }
  })
}

async function expectSameTrace(program) {
  const options = { pickFor: () => record, exactErrors: true }
  const expected = await trace(program, program.plain, options)
  expect({
    steps: fc.stringify(program.steps),
    ...(await trace(program, program.compiled, options)),
  }).toEqual({
    steps: fc.stringify(program.steps),
    ...expected,
  })
  return expected
}

describe('the contract rows of every template', () => {
  const cases = [...operatorRows, ...collectorRows].filter(hasTemplate).flatMap((entry) =>
    [true, false].map((literal) => ({
      entry,
      literal,
      steps: operatorRows.includes(entry) ? [entry, toArray] : [entry],
    })),
  )
  const prepared = prepare(cases)

  test('each template has a row that it compiles, and each template file is listed', () => {
    const compiled = prepared.filter(({ report }) => report.compiled && !report.left.length)
    expect(new Set(compiled.map(({ entry }) => entry.name))).toEqual(new Set(TEMPLATED))
    const files = readdirSync(`${root}/src/compiler/templates`).filter((file) => file !== 'all.ts')
    expect(files.filter((file) => !TEMPLATED.includes(file.replace('.ts', '')))).toEqual([])
  })

  describe.each(prepared)('$entry.name, literal: $literal (case $#)', (program) => {
    const { entry, steps, compiled } = program

    test('equals the model over arrays and one-shot sources', () => {
      fc.assert(
        fc.property(fc.array(fc.nat(11)), (xs) => {
          for (const source of [entry.from(xs), once(entry.from(xs))]) {
            const calls = steps.map((step) => build(step, { pick: record, wrapOther: once }).step)
            expect(show(compiled(source, calls))).toBe(show(entry.model(entry.from(xs))))
          }
        }),
        { numRuns: 20 },
      )
    })

    test('does what the run time does, whichever call, read or close throws', async () => {
      const input = entry.from(INPUT)
      const { events } = await expectSameTrace({ ...program, input, failAt: null })
      for (let failAt = 0; failAt < events.length; failAt++)
        await expectSameTrace({ ...program, input, failAt })
    })
  })
})

describe('random programs', () => {
  const takesNumbers = ({ from }) => from(INPUT) === INPUT
  const collectors = collectorRows.filter(inMainEntry).filter(takesNumbers)
  const operators = operatorRows.filter(inMainEntry)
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
      ),
    }
  })

  const anyProgram = fc
    .tuple(
      programs(P, mostlyTemplated(operators), collectors),
      fc.option(collector, { freq: 4 }),
      fc.boolean(),
    )
    .map(([program, last, literal]) => ({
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

  test('5,000 of them give the same results, errors, calls, reads and closes', async () => {
    const prepared = prepare(fc.sample(anyProgram, 5000))
    let failures = 0
    for (const program of prepared) if ((await expectSameTrace(program)).error) failures++
    const share = (test) => prepared.filter(test).length / prepared.length
    expect(share(({ report }) => report.compiled)).toBeGreaterThan(0.8)
    expect(share(({ report }) => report.compiled && report.left.length)).toBeGreaterThan(0.2)
    expect(failures).toBeGreaterThan(500)
  })
})

test('the compiler knows every other collector, and nothing else, as one', () => {
  const [, listed] = read('analyse/recognise.ts').match(/RUN_TIME_COLLECTORS =\s*'(.*)'/)
  const others = collectorRows.filter(
    (entry) => entry.name in P && entry.name !== 'flow' && !hasTemplate(entry),
  )
  expect(new Set(listed.split(' '))).toEqual(new Set(others.map(({ name }) => name)))
})
