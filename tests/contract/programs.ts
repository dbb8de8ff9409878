// Random pipelines of contract rows, and a trace of all that one does when it runs.
import fc from 'fast-check'
import { asAsync, tracked } from '../support/sources.js'
import { snapshot } from '../support/values.js'
import { build, INPUT, row } from './row.js'

const takesNumbers = ({ from }) => from(INPUT) === INPUT
const givesNumbers = ({ model }) => model(INPUT).every((x) => typeof x === 'number')
const explodes = ({ name }) => ['combinations', 'permutations', 'cycle'].includes(name)

/**
 * Operators, perhaps a `take`, and a collector, with perhaps a fault in a callback, a read or a
 * close. All but the last operator map numbers to numbers.
 */
export function programs(P, operatorRows, collectorRows) {
  const oneOf = (rows) => fc.constantFrom(...rows)
  const operators = operatorRows.filter(takesNumbers)
  const links = operators.filter((entry) => givesNumbers(entry) && !explodes(entry))
  const take = fc.nat(9).map((count) => row(P.take, [count]))
  const toArray = fc.constant(row(P.toArray, []))
  const logged = fc.constant(row(P.map, [(x) => x]))
  const tail = fc.oneof(
    fc.tuple(oneOf(collectorRows.filter(takesNumbers))),
    fc.tuple(oneOf(operators), logged, take, toArray),
    fc.tuple(oneOf(operators), take, logged, toArray),
    fc.tuple(oneOf(operators.filter(({ endless }) => !endless)), logged, toArray),
  )
  return fc.record({
    steps: fc
      .tuple(fc.array(fc.oneof(oneOf(links), oneOf(links), take), { maxLength: 3 }), tail)
      .map((parts) => parts.flat()),
    input: fc.array(fc.nat(11), { maxLength: 9, size: 'max' }),
    failAt: fc.option(fc.nat(30), { freq: 2 }),
  })
}

/** The ways to run a program's steps, of which the last is a collector. */
export const WAYS = {
  collected: ({ P }, source, steps) => P.pipe(source, ...steps),
  iterated({ P }, source, steps) {
    const lazy = P.pipe(source, ...steps.slice(0, -1))
    return steps.at(-1)({ [Symbol.iterator]: () => lazy[Symbol.iterator]() })
  },
  downstream: ({ P }, source, steps) => P.teeing([P.flow(...steps)])(source)[0],
  async: ({ A }, source, steps) =>
    A.collect(steps.at(-1))(A.through(...steps.slice(0, -1))(asAsync(source))),
}

export const show = (value) =>
  JSON.stringify(snapshot(value), (_, part) =>
    part === undefined || ['bigint', 'number'].includes(typeof part) ? String(part) : part,
  )

/**
 * Runs a program, and gives its outcome and its events in order: each call, read and close. The
 * event numbered `failAt` among those of `fallible` kinds throws. `pickFor(at)` chooses the build
 * that makes a step.
 */
export async function trace({ steps, input, failAt }, run, options = {}) {
  const {
    pickFor = () => undefined,
    fallible = /^(call|read|close)/,
    exactErrors = false,
  } = options
  const events = []
  let chances = 0
  const note = (event) => {
    events.push(event)
    if (fallible.test(event) && chances++ === failAt) throw new Error(`fault at ${event}`)
  }
  const watched = (label) => (values) =>
    tracked(values, { onUse: (use) => note(`${use} ${label}`) })
  const made = steps.map(
    (entry, at) =>
      build(entry, {
        pick: pickFor(at),
        onCall: (id, values) => note(`call ${at}.${id} ${show(values)}`),
        wrapOther: (values) => watched(`other ${at} ${values}`)(values),
        wrapInner: watched(`inner ${at}`),
      }).step,
  )
  try {
    return { result: show(await run(watched('source')(input), made)), events }
  } catch (error) {
    if (exactErrors) return { error: String(error), events }
    // Across releases, only the class and the function's name are promised.
    return { error: `${error.name}: ${error.message.split(':')[0]}`, events }
  }
}
