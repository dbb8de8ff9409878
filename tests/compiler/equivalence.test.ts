// Compiled code must do all that the run time does, in the same order.
import { readdirSync, readFileSync } from 'node:fs'
import fc from 'fast-check'
import * as P from 'pipefold'
import { collect } from 'pipefold/async'
import { collectorRows } from '../contract/collectorRows.js'
import { operatorRows } from '../contract/operatorRows.js'
import { programs, show, trace } from '../contract/programs.js'
import { build, INPUT, nested, row } from '../contract/row.js'
import { root } from '../support/process.js'
import { once } from '../support/sources.js'
import { compileAll, loader } from './harness.js'
import { FORMS, moduleOf, print, record } from './printing.js'

const read = (file) => readFileSync(`${root}/src/compiler/${file}`, 'utf8')
const TEMPLATED = [...read('templates/all.ts').matchAll(/\['(\w+)', \w+Template\]/g)].map(
  ([, name]) => name,
)
const hasTemplate = ({ name }) => TEMPLATED.includes(name)
const toArray = row(P.toArray, [])

/** Compiles programs, and gives for each its report and its two forms, as functions of a source and its steps. */
function prepare(all) {
  const sources = all.map(moduleOf)
  const outputs = compileAll(
    Object.fromEntries(sources.map((source, at) => [`/${at}.js`, source])),
    {},
    false,
  )
  return all.map((program, at) => {
    const { code = sources[at], pipes } = outputs[`/${at}.js`]
    const [plain, compiled] = [sources[at], code].map((text) => {
      let load
      return (calls) => (load ??= loader(text))(print(calls, program.literal).values)
    })
    const report = {
      compiled: pipes.some((pipe) => pipe.compiled),
      left: pipes.flatMap((pipe) => pipe.left),
    }
    return { ...program, report, code, plain, compiled }
  })
}

async function expectSameTrace(program) {
  const options = { pickFor: () => record, exactErrors: true }
  const [expected, actual] = await Promise.all(
    [program.plain, program.compiled].map((make) =>
      trace(program, (source, calls) => make(calls)(source), options),
    ),
  )
  expect(expected.error ?? '').not.toMatch(/^(SyntaxError: Unexpected|ReferenceError)/)
  expect({ code: program.code, ...actual }).toEqual({ code: program.code, ...expected })
  return expected
}

/** Everything that may consume a flow that is handed on. */
const CONSUMERS = {
  partial: (step, input) =>
    P.combining(step)(
      structuredClone([input.slice(0, 3), [], input.slice(3)].map(P.partial(step))),
    ),
  rolling: (step, input) => [...P.rolling(3, step)(input)],
  running: (step, input) => [...P.running(step)(input)],
  'running, nested': (step, input) => [...P.withRunning(P.teeing([step, P.last()]))(input)],
  perGroup: (step, input) => [...P.perGroup((x) => x > 4, P.flow(step, Array.of))(input)],
  collect: (step, input) => collect(step)(input),
  downstream: (step, input) => P.groupingBy((x) => x > 4, step)(input),
}

/** Each consumer gets the same result or error from both forms, after the same number of calls. */
async function expectSameUses({ steps, code, plain, compiled }, input) {
  async function outcomes(make) {
    const all = {}
    for (const [name, consume] of Object.entries(CONSUMERS)) {
      const made = steps.map((step) => build(step, { pick: record, onCall: () => calls++ }).step)
      let calls = 0
      try {
        all[name] = [show(await consume(make(made), input)), calls]
      } catch (error) {
        all[name] = [String(error), calls]
      }
    }
    return all
  }
  expect([code, await outcomes(compiled)]).toEqual([code, await outcomes(plain)])
}

describe('the contract rows of every template', () => {
  const cases = [...operatorRows, ...collectorRows].filter(hasTemplate).flatMap((entry) =>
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
    expect(new Set(compiled.map(({ entry }) => entry.name))).toEqual(new Set(TEMPLATED))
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
    for (const program of prepared.filter(({ form }) => form === 'flow'))
      await expectSameUses(program, program.entry.from(INPUT))
  })
})

describe('random programs', () => {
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

  test('10,000 of them give the same results, errors, calls, reads and closes', async () => {
    const prepared = prepare(fc.sample(anyProgram, 10_000))
    let failures = 0
    for (const program of prepared) if ((await expectSameTrace(program)).error) failures++
    const share = (test) => prepared.filter(test).length / prepared.length
    expect(share(({ report }) => report.compiled)).toBeGreaterThan(0.8)
    expect(share(({ report }) => report.compiled && report.left.length)).toBeGreaterThan(0.2)
    expect(failures).toBeGreaterThan(500)
  })

  test('3,000 flows serve every consumer alike, whether a collector or an operator comes first', async () => {
    const leading = [row(P.filter, [(x) => x !== 4]), row(P.map, [(x) => x + 1])]
    const flows = fc.sample(collector, 3000).map(({ f, args }, at) => ({
      steps: [...(at < 2000 ? [] : [leading[at % 3 ? 0 : 1]]), row(f, args)],
      literal: at % 4 > 0,
      form: 'flow',
    }))
    const prepared = prepare(flows)
    for (const program of prepared) await expectSameUses(program, INPUT)
    expect(prepared.filter(({ code }) => code.includes('.combine =')).length).toBeGreaterThan(700)
  })
})

test('the compiler knows every other collector, and nothing else, as one', () => {
  const [, listed] = read('catalogue.ts').match(/runTimeCollectors: \[([^\]]*)/)
  const others = collectorRows.filter((entry) => entry.name !== 'flow' && !hasTemplate(entry))
  expect(new Set(listed.match(/\w+/g))).toEqual(new Set(others.map(({ name }) => name)))
})
