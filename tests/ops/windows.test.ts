import fc from 'fast-check'
import * as P from 'pipefold'
import { upTo } from '../support/sources.js'
import { expectSame } from '../support/values.js'

const same = (x) => x
const count = P.counting()
function both(result) {
  const pushed = P.toArray()(result)
  expectSame([...result], pushed)
  return pushed
}

test('perGroup takes a generator function or a collector of an iterable, and refuses another result', () => {
  function* endless([head]) {
    for (;;) yield head
  }
  expect([...P.pipe([1, 2], P.perGroup(same, endless), P.take(2))]).toEqual([1, 1])
  expect([...P.perGroup((n) => n % 2, P.topK(1))([1, 2, 3])]).toEqual([3, 2])
  expect(() => [...P.perGroup(same, count)([1])]).toThrow(
    /^perGroup: operator must give an iterable, got 1 .*groupingBy/,
  )
})

test('a consumer may change a window without harming the next', () => {
  expect(
    both(
      P.pipe(
        upTo(4),
        P.windows(3),
        P.map((window) => window.splice(0)),
      ),
    ),
  ).toEqual([
    [0, 1, 2],
    [1, 2, 3],
  ])
  expect(
    both(
      P.pipe(
        upTo(4),
        P.rolling(2, P.toArray()),
        P.map((window) => window.splice(0)),
      ),
    ),
  ).toEqual([[0], [0, 1], [1, 2], [2, 3]])
})

describe('rolling', () => {
  test('equals the recomputed window, for any size and spacing', () => {
    fc.assert(
      fc.property(
        fc.array(fc.nat(4), { maxLength: 200, size: 'max' }),
        fc.integer({ min: 1, max: 90 }),
        (gaps, size) => {
          const times = [...P.scan((time, gap) => time + gap ** 2, 0)(gaps)]
          expect([...P.rolling(size, P.toArray())(times)]).toEqual(
            times.map((_, end) => times.slice(Math.max(0, end + 1 - size), end + 1)),
          )
          expect([...P.rollingBy(same, size, P.toArray())(times)]).toEqual(
            times.map((time, end) => times.slice(0, end + 1).filter((at) => at > time - size)),
          )
        },
      ),
    )
  })

  test.each([10, 5000])(
    'makes one step and at most seven combines an element, at size %i',
    (size) => {
      for (const roll of [
        (step) => P.rolling(size, step),
        (step) => P.rollingBy(same, size, step),
      ]) {
        const calls = { step: 0, combine: 0 }
        const step = P.collector({
          init: () => ({}),
          step: () => calls.step++,
          combine: () => calls.combine++,
        })
        P.counting()(roll(step)(upTo(20_000)))
        expect(calls.step).toBe(20_000)
        expect(calls.combine).toBeLessThanOrEqual(7 * 20_000)
      }
    },
  )

  test('forgets a NaN or a huge value once it has left the window', () => {
    expect(P.last()(P.rolling(2, P.summing())([NaN, 1e30, Infinity, 1, 2]))).toBe(3)
  })
})

test('rollingBy shows the Dates that are out of order', () => {
  expect(() => [...P.rollingBy(same, 5, P.counting())([new Date(1000), new Date(0)])]).toThrow(
    'got 1970-01-01T00:00:00.000Z after 1970-01-01T00:00:01.000Z',
  )
})

test('rollingBy over decimals gives what it gives over whole numbers', () => {
  const counts = (positions, span) => [...P.rollingBy((x) => x, span, P.counting())(positions)]
  expect(counts([0.2, 1.2], 1)).toEqual([1, 1])
  expect(counts([0.20000000000000004, 1.2], 1)).toEqual([1, 2])
  for (const scale of [10, 100, 1e6])
    for (const start of [-30, 0, 1.7e9])
      for (const span of [1, 3, 10]) {
        const whole = Array.from({ length: 60 }, (_, at) => start + at)
        expect(
          counts(
            whole.map((n) => n / scale),
            span / scale,
          ),
        ).toEqual(counts(whole, span))
      }
})

describe('running copies no growing state', () => {
  const same = (x) => x
  const WRAPPERS = [
    same,
    (collector) => P.teeing({ a: collector, b: P.counting() }),
    (collector) =>
      P.mapping(
        same,
        P.filtering(
          () => true,
          P.flatMapping((x) => [x], collector),
        ),
      ),
    (collector) =>
      P.collectingAndThen(
        P.partitioningBy((x) => x % 2, collector),
        same,
      ),
    (collector) => P.maxAllBy(() => 0, collector),
    (collector) =>
      P.flow(
        P.filter(() => true),
        P.drop(1),
        collector,
        same,
      ),
  ]
  /** How often the built-in methods that add to a state are called, and `count`. */
  function work(run) {
    let calls = 0
    const count = (value) => (calls++, value)
    const methods = [
      [Array.prototype, 'push'],
      [Set.prototype, 'add'],
      [Map.prototype, 'set'],
    ]
    const originals = methods.map(([owner, name]) => owner[name])
    methods.forEach(([owner, name], at) => {
      owner[name] = function (...args) {
        return count(originals[at].apply(this, args))
      }
    })
    try {
      run(count)
    } finally {
      methods.forEach(([owner, name], at) => (owner[name] = originals[at]))
    }
    return calls
  }

  test.each(['median', 'mode', 'countingDistinct'])('of %s, alone or nested', (name) => {
    for (const wrap of WRAPPERS)
      expect(work((count) => P.last()(P.running(wrap(P[name](count)))(P.range(500))))).toBeLessThan(
        2500,
      )
  })

  test('of reduce, or of a search by index', () => {
    const collectors = (count) => [P.reduce(count, 0), P.findIndex((_, index) => count(index < 0))]
    expect(
      work((count) => P.last()(P.running(P.teeing(collectors(count)))(P.range(500)))),
    ).toBeLessThan(2500)
  })

  test('and gives what the collector gives for each start of the input', () => {
    const number = fc.oneof(
      { arbitrary: fc.integer({ min: -9, max: 9 }), weight: 40 },
      fc.constantFrom(null, NaN, Infinity, -Infinity),
    )
    const statistics = P.teeing([
      P.median(),
      P.quantiles([0, 0.07, 0.9, 1]),
      P.mode(),
      P.countingDistinct(),
    ])
    fc.assert(
      fc.property(fc.array(number, { maxLength: 40, size: 'max' }), (xs) => {
        for (const collector of WRAPPERS.map((wrap) => wrap(statistics)))
          expect([...P.running(collector)(xs)]).toEqual(
            xs.map((_, at) => collector(xs.slice(0, at + 1))),
          )
      }),
    )
  })
})

describe.each(['find', 'findIndex', 'some', 'every', 'none'])(
  '%s with a wrapped predicate',
  (name) => {
    const isSecond = (_, index) => (index === 1) !== (name === 'every')
    const [plain, wrapped] = [isSecond, (...args) => isSecond(...args)].map((each) => P[name](each))

    test.each([
      ['rolling', (search) => P.rolling(3, search)],
      ['rollingBy', (search) => P.rollingBy((letter) => letter.charCodeAt(0), 3, search)],
      [
        'a grouping in rolling',
        (search) => P.rolling(3, P.groupingBy(Boolean, P.teeing([search]))),
      ],
    ])('gets the index within the window of %s', (_, roll) => {
      expect([...roll(wrapped)('abcde')]).toEqual([...roll(plain)('abcde')])
    })
  },
)

test('rolling gives a wrapped find its index, and partial still takes a predicate without parameters', () => {
  const second = P.find((...args) => args[1] === 1)
  expect([...P.rolling(3, second)('abcde')]).toEqual([undefined, 'b', 'b', 'c', 'd'])
  const any = P.some(() => true)
  expect(P.combining(any)([[], [1]].map(P.partial(any)))).toBe(true)
})
