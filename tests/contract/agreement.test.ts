import fc from 'fast-check'
import * as P from 'pipefold'
import * as A from 'pipefold/async'
import { thrownBy } from '../support/values.js'
import { collectorRows } from './collectorRows.js'
import { operatorRows } from './operatorRows.js'
import { programs, trace, WAYS } from './programs.js'
import { row } from './row.js'

const run = (program, way, options) =>
  trace(program, (source, steps) => WAYS[way]({ P, A }, source, steps), options)

/** Custom operators that throw after they have emitted, in each of their three phases. */
const failing = [
  (emit) => ({ step: (x) => (emit(x), x > 6 && x.missing()) }),
  (emit) => ({ step: (x) => (emit(x), emit(x + 1), x > 6 && x.missing()) }),
  (emit) => ({ step: emit, end: () => (emit(1), emit(2), emit.missing()) }),
  (emit) => (emit(1), emit(2), emit.missing()),
].map((start) => row(P.operator, [start], (xs) => xs))

// By design, memoize leaves its source open only where another reader could come.
const closing = operatorRows.filter(({ leavesOpen }) => !leavesOpen)
const anyProgram = programs(P, [...closing, ...failing], collectorRows)

test('iterated, a pipeline does all that it does when collected, in the same order', () =>
  fc.assert(
    fc.asyncProperty(anyProgram, async (program) => {
      expect(await run(program, 'iterated')).toEqual(await run(program, 'collected'))
    }),
    { numRuns: 4000 },
  ))

// Here the source has another owner, so its close may swap places with another close.
test.each(['downstream', 'async'])('%s, it makes the same calls, reads and closes', (way) => {
  const summary = ({ events, ...outcome }) => ({
    outcome,
    inOrder: events.filter((event) => !event.startsWith('close')),
    closes: events.filter((event) => event.startsWith('close')).sort(),
  })
  const options = { fallible: /^(call|read)/ }
  return fc.assert(
    fc.asyncProperty(anyProgram, async (program) => {
      expect(summary(await run(program, way, options))).toEqual(
        summary(await run(program, 'collected', options)),
      )
    }),
    { numRuns: 2500 },
  )
})

test('an error after an emit is thrown even if the consumer stops at that element', () => {
  const error = new Error('after the emit')
  const emitting = P.operator((emit) => ({
    step(value) {
      emit(value)
      throw error
    },
  }))([1, 2])
  const destructure = ([head]) => head
  for (const consume of [P.first(), destructure, (source) => [...P.take(1)(source)]])
    expect(thrownBy(() => consume(emitting))).toBe(error)
})

test('an emit reaches the next step at once, also under for…of', () => {
  const reusing = P.operator((emit) => {
    const buffer = []
    return { step: (value) => buffer.push(value) === 2 && (emit(buffer), (buffer.length = 0)) }
  })
  const sums = P.pipe([1, 2, 3, 4], reusing, P.map(P.summing()))
  expect([[...sums], P.toArray()(sums)]).toEqual([
    [3, 7],
    [3, 7],
  ])
})

test.each([
  ['groupAdjacent', (downstream) => P.groupAdjacent((n) => n, downstream)],
  ['groupRuns', (downstream) => P.groupRuns(() => false, downstream)],
])('%s does not begin a run that nobody reads', (_, make) => {
  for (const consume of [P.first(), ([head]) => head, (source) => [...P.take(1)(source)]]) {
    const seen = []
    consume(make(P.forEach((n) => seen.push(n)))([1, 2]))
    expect(seen).toEqual([1])
  }
})
