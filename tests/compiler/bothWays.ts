// Runs programs of contract rows with and without the compiler, and compares all that they do.
import { readFileSync } from 'node:fs'
import * as P from 'pipefold'
import { collect } from 'pipefold/async'
import { show, trace } from '../contract/programs.js'
import { build } from '../contract/row.js'
import { root } from '../support/process.js'
import { expectEqual } from '../support/values.js'
import { compileAll, loader } from './harness.js'
import { moduleOf, print, record } from './printing.js'

export const read = (file) => readFileSync(`${root}/src/compiler/${file}`, 'utf8')
export const TEMPLATED = [...read('templates/all.ts').matchAll(/\['(\w+)', \w+Template\]/g)].map(
  ([, name]) => name,
)
export const hasTemplate = ({ name }) => TEMPLATED.includes(name)

/** Compiles programs, and gives for each its report and its two forms, as functions of a source and its steps. */
export function prepare(all) {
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

export async function expectSameTrace(program) {
  const options = { pickFor: () => record, exactErrors: true }
  const [expected, actual] = await Promise.all(
    [program.plain, program.compiled].map((make) =>
      trace(program, (source, calls) => make(calls)(source), options),
    ),
  )
  if (expected.error)
    expect(expected.error).not.toMatch(/^(SyntaxError: Unexpected|ReferenceError)/)
  expectEqual({ code: program.code, ...actual }, { code: program.code, ...expected })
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
export async function expectSameUses({ steps, code, plain, compiled }, input) {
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
  expectEqual([code, await outcomes(compiled)], [code, await outcomes(plain)])
}
