import fc from 'fast-check'
import * as P from 'pipefold'
import { collect } from 'pipefold/async'
import { describeEach, selected } from '../support/only.js'
import { asAsync, expectTidy, once, tracked } from '../support/sources.js'
import { deepFreeze, expectEqual, expectSame, snapshot } from '../support/values.js'
import { collectorRows } from './collectorRows.js'
import { build, INPUT, plain } from './row.js'
import { numbers, sharedRules } from './shared.js'

/** The ways to run a collector. */
const DRIVERS = {
  direct: (step, source) => step(source),
  'after an operator': (step, source) =>
    P.pipe(
      source,
      P.tap(() => {}),
      step,
    ),
  downstream: (step, source) => P.teeing([P.mapping((x) => x, step)])(source)[0],
  async: (step, source) => collect(step)(asAsync(source)),
}

/** Each adapter around a collector, with what that does to the collector's result. */
const NESTINGS = [
  [(step) => step, (result) => result],
  [
    (step) => P.teeing({ a: step, b: P.counting() }),
    (result, values) => ({ a: result, b: values.length }),
  ],
  [
    (step) =>
      P.filtering(
        () => true,
        P.flatMapping((x) => [x], step),
      ),
    (result) => result,
  ],
  [
    (step) =>
      P.collectingAndThen(
        P.partitioningBy(() => true, step, P.counting()),
        ([a]) => a,
      ),
    (result) => result,
  ],
  [(step) => P.maxAllBy(() => 0, step), (result) => result],
  [
    (step) => P.groupingBy(() => ['key'], step),
    (result, values) => new Map(values.length ? [[['key'], result]] : []),
  ],
]

describeEach(selected(collectorRows))('$name (row $#)', (entry) => {
  const input = entry.from(INPUT)

  sharedRules(entry, DRIVERS)

  test('reads and calls nothing when it is created', () => {
    const made = build(entry)
    expect([made.calls, ...made.sources.map(({ log }) => log.opened)].filter(Boolean)).toEqual([])
  })

  test.each(Object.entries(DRIVERS))(
    '%s: equals the model over arrays, Sets and generators',
    (_, drive) => {
      const step = plain(entry)
      return fc.assert(
        fc.asyncProperty(numbers, async (xs) => {
          const values = deepFreeze(entry.from(xs))
          expectSame(await drive(step, values), entry.model(values))
          expectSame(await drive(step, new Set(values)), entry.model([...new Set(values)]))
          expectSame(
            await drive(build(entry, { wrapOther: once }).step, once(values)),
            entry.model(values),
          )
        }),
        { numRuns: 25 },
      )
    },
  )

  test.each(Object.entries(DRIVERS))(
    '%s: reads exactly what it needs, and closes once',
    async (_, drive) => {
      const made = build(entry)
      const source = tracked(input)
      expectSame(await drive(made.step, source), entry.model(input))
      expect(source.log.reads).toBe(entry.reads ?? input.length)
      for (const each of [source, ...made.sources]) expectTidy(each)
    },
  )

  test('shares nothing between interleaved groups, or between runs', () => {
    const inputs = [input, entry.from([8, 0, 7, 7, 2])]
    const interleaved = inputs
      .flatMap((values, group) => values.map((value, at) => ({ group, at, value })))
      .sort((a, b) => a.at - b.at)
    const step = P.groupingBy(
      ({ group }) => group,
      P.mapping(({ value }) => value, plain(entry)),
    )
    for (const result of [step(interleaved), step(interleaved)])
      expectSame(
        [...result.values()],
        inputs.map((values) => entry.model(values)),
      )
  })

  test('gives each result so far in running, and leaves the earlier ones alone', () => {
    const expected = input.map((_, end) => entry.model(input.slice(0, end + 1)))
    expectSame([...P.running(plain(entry))(input)], expected)
  })

  if (entry.combines === false) {
    test('is refused by partial and combining, alone and nested', () => {
      for (const [nest] of NESTINGS) {
        expect(() => P.partial(nest(plain(entry)))).toThrow(/^partial: .*no combine/)
        expect(() => P.combining(nest(plain(entry)))).toThrow(/^combining: .*no combine/)
      }
    })
    return
  }

  test('gives the whole result from cloned shards, alone and nested, and leaves them reusable', () => {
    fc.assert(
      fc.property(numbers, fc.array(fc.nat(14), { maxLength: 5 }), (xs, cuts) => {
        const values = entry.from(xs)
        const bounds = [0, ...cuts.sort((a, b) => a - b), Infinity]
        const shards = bounds.slice(1).map((end, index) => values.slice(bounds[index], end))
        for (const [nest, wrap] of NESTINGS) {
          const step = nest(plain(entry))
          const states = structuredClone(shards.map(P.partial(step)))
          const before = snapshot(states)
          const expected = wrap(entry.model(values), values)
          expectSame(P.combining(step)(states), expected)
          expectSame(P.combining(step)(states), expected)
          expectEqual(snapshot(states), before)
        }
      }),
      { numRuns: 20 },
    )
  })

  test('gives the result of each window in rolling', () => {
    const values = entry.from([...INPUT, ...INPUT.toReversed(), 0, 7, 11])
    const expected = values.map((_, end) =>
      entry.model(values.slice(Math.max(0, end - 6), end + 1)),
    )
    expectSame([...P.rolling(7, plain(entry))(values)], expected)
  })
})
