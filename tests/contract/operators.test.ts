import fc from 'fast-check'
import { flow, map, pipe, take, teeing, toArray } from 'pipefold'
import { collect, through } from 'pipefold/async'
import { describeEach, selected } from '../support/only.js'
import { asAsync, expectTidy, once, tracked } from '../support/sources.js'
import { deepFreeze, expectSame } from '../support/values.js'
import { operatorRows } from './operatorRows.js'
import { build, INPUT, plain } from './row.js'
import { numbers, sharedRules } from './shared.js'

/** The four ways to run an operator. Each stops after `count` results. */
const DRIVERS = {
  pushed: (step, source, count) => pipe(source, step, take(count), toArray()),
  pulled(step, source, count) {
    const results = []
    for (const value of step(source)) if (results.push(value) === count) break
    return results
  },
  downstream: (step, source, count) => teeing([flow(step, take(count), toArray())])(source)[0],
  async async(step, source, count) {
    const results = []
    for await (const value of through(step)(asAsync(source)))
      if (results.push(value) === count) break
    return results
  },
}

describeEach(selected(operatorRows))('$name (row $#)', (entry) => {
  const input = entry.from(INPUT)
  const expected = entry.model(input)
  const limit = entry.endless ? 30 : Infinity
  const drivers = Object.entries(DRIVERS)

  sharedRules(
    entry,
    Object.fromEntries(
      drivers.map(([how, drive]) => [how, (step, source) => drive(step, source, limit)]),
    ),
  )

  test('reads and calls nothing until it is read, nor for take(0)', async () => {
    const made = build(entry)
    const source = tracked(input)
    made.step(source)[Symbol.iterator]().return()
    expect(DRIVERS.pushed(made.step, source, 0)).toEqual([])
    expect(DRIVERS.downstream(made.step, source, 0)).toEqual([])
    expect(await collect(toArray())(through(made.step, take(0))(asAsync(source)))).toEqual([])
    expect(
      [made.calls, ...[source, ...made.sources].map(({ log }) => log.opened)].filter(Boolean),
    ).toEqual([])
  })

  test.each(drivers)('%s: equals the model over arrays, Sets and generators', (_, drive) =>
    fc.assert(
      fc.asyncProperty(numbers, async (xs) => {
        const values = deepFreeze(entry.from(xs))
        expectSame(await drive(plain(entry), values, limit), entry.model(values))
        expectSame(
          await drive(plain(entry), new Set(values), limit),
          entry.model([...new Set(values)]),
        )
        expectSame(
          await drive(build(entry, { wrapOther: once }).step, once(values), limit),
          entry.model(values),
        )
      }),
      { numRuns: 25 },
    ),
  )

  test.each(drivers)(
    '%s: reads exactly what it needs, and closes once wherever it is stopped',
    async (_, drive) => {
      const counts = Array.from(
        { length: Math.min(expected.length + 2, 14) },
        (_, index) => index + 1,
      )
      for (const count of [...counts, limit]) {
        const made = build(entry)
        const source = tracked(input)
        expectSame(await drive(made.step, source, count), expected.slice(0, count))
        if (count <= 2) expect(source.log.reads).toBe(entry.reads[count - 1])
        if (count === 2 && 'otherReads' in entry)
          expect(made.sources[0].log.reads).toBe(entry.otherReads)
        if (count === limit) expect(source.log.reads).toBe(entry.total ?? input.length)
        if (!entry.leavesOpen) for (const each of [source, ...made.sources]) expectTidy(each)
      }
    },
  )

  test('hands its results on one at a time', () => {
    let calls = 0
    const iterator = pipe(
      input,
      plain(entry),
      map(() => calls++),
    )[Symbol.iterator]()
    iterator.next()
    expect(calls).toBe(Math.min(1, expected.length))
  })

  test('is reusable, and its result re-iterable, also when interleaved', () => {
    const step = plain(entry)
    const result = step(input)
    const iterators = [result, result, step(input)].map((each) => each[Symbol.iterator]())
    for (const value of expected)
      for (const iterator of iterators) expectSame(iterator.next().value, value)
    expectSame(pipe(result, take(limit), toArray()), expected)
  })

  test('stays done, after its end and after return', () => {
    for (const reads of entry.endless ? [1] : [1, expected.length + 1]) {
      const source = tracked(input)
      const iterator = plain(entry)(source)[Symbol.iterator]()
      for (let read = 0; read < reads; read++) iterator.next()
      if (reads === 1) iterator.return()
      expect([iterator.next().done, iterator.return().done, iterator.next().done]).toEqual([
        true,
        true,
        true,
      ])
      if (!entry.leavesOpen) expectTidy(source)
    }
  })
})
