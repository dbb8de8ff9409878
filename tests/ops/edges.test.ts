import fc from 'fast-check'
import * as P from 'pipefold'
import { expectTidy, naturals, tracked, upTo } from '../support/sources.js'
import { expectSame } from '../support/values.js'
import { operatorRows } from '../contract/operatorRows.js'
import { plain } from '../contract/row.js'

const same = (x) => x
/** The result when pushed, after checking that pulling gives the same. */
function both(result) {
  const pushed = P.toArray()(result)
  expectSame([...result], pushed)
  return pushed
}

test('any chain of operators equals the chain of their models', () => {
  const probe = [3, 1]
  const givesIntegers = ({ model, from, endless }) =>
    !endless && from(probe) === probe && model([3, 1, 4, 1, 5, 9]).every(Number.isInteger)
  const chains = fc.array(fc.constantFrom(...operatorRows.filter(givesIntegers)), {
    minLength: 1,
    maxLength: 5,
  })
  fc.assert(
    fc.property(chains, fc.array(fc.nat(11)), fc.nat(12), (rows, xs, count) => {
      const step = P.flow(...rows.map(plain), P.take(count))
      const expected = rows.reduce((values, { model }) => model(values), xs).slice(0, count)
      expect(both(step(xs))).toEqual(expected)
      expect(P.teeing([P.flow(step, P.toArray())])(xs)).toEqual([expected])
    }),
    { numRuns: 500 },
  )
})

test.each([
  ['flatMap', P.flatMap(same), [[0, 0], [0], [0]], 6],
  ['sorted', P.sorted(), [2, 1, 0], 3],
  ['concat', P.concat([9]), [0, 1, 2], 4],
  ['cycle', P.flow(P.cycle(), P.take(7)), [0, 1, 2], 7],
])('a stop before %s still stops, and that step still finishes', (_, step, [a, b, c], length) => {
  const source = tracked([a, b, Array.isArray(c) ? [0, 0, 0] : c, 'unread'])
  expect(P.pipe(source, P.take(3), step, P.counting())).toBe(length)
  expect(source.log.reads).toBe(3)
  expectTidy(source)
})

test('an inner take does not stop the outer source', () => {
  expect(both(P.flatMap((n) => P.take(n)(P.range(Infinity)))([1, 0, 2]))).toEqual([0, 0, 1])
})

test('endless inner and second sources work', () => {
  const endless = P.range(Infinity)
  const firstThree = (step) => both(P.pipe([0], step, P.take(3)))
  expect(firstThree(P.flatMap(() => endless))).toEqual([0, 1, 2])
  expect(firstThree(P.union(endless))).toEqual([0, 1, 2])
  expect(firstThree(P.mergeSorted([endless]))).toEqual([0, 0, 1])
  expect(firstThree(P.product(endless))).toEqual([
    [0, 0],
    [0, 1],
    [0, 2],
  ])
  expect(firstThree(P.zipLongest(endless))).toEqual([
    [0, 0],
    [undefined, 1],
    [undefined, 2],
  ])
})

test('an empty other side ends a join with an endless source', () => {
  for (const join of [P.innerJoin, P.semiJoin])
    expect([...join([], same, same)(naturals())]).toEqual([])
})

test('undefined is an element like any other', () => {
  const input = [undefined, undefined]
  const lengths = [
    P.distinctUntilChanged(),
    P.pairwise(),
    P.groupAdjacent(same),
    P.groupRuns(() => true),
    P.collapse(() => true, same),
    P.takeLast(1),
    P.dropLast(1),
    P.zip([undefined]),
  ]
  expect(lengths.map((step) => both(step(input)).length)).toEqual(lengths.map(() => 1))
  expect(both(P.memoize()(input))).toStrictEqual(input)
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

test('joins and set operations call each key once an element', () => {
  const keyed = (make) => (other, key) => make(other, key, key)
  for (const make of [
    P.union,
    P.except,
    ...[P.innerJoin, P.leftJoin, P.fullJoin, P.semiJoin, P.antiJoin].map(keyed),
  ]) {
    const key = jest.fn(same)
    P.counting()(make(upTo(100), key)(upTo(300)))
    expect(key).toHaveBeenCalledTimes(400)
  }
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

test.each([
  ['sortByKey', 0],
  ['sortByValue', 1],
])('%s keeps missing values last, and wants pairs', (name, part) => {
  const pairs = [null, 1, NaN, 2].map((x) => [x, x])
  expect([...P[name]('desc')(pairs)].map((pair) => pair[part])).toEqual([2, 1, null, NaN])
  expect(() => [...P[name]()(['ab'])]).toThrow(`${name}: element must be a [key, value] pair`)
  expect(() => P[name]('down')).toThrow(RangeError)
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

test('a second source is not opened once the consumer has stopped, in a pipe or in a flow', () => {
  const others = { [Symbol.iterator]: jest.fn(() => [9].values()) }
  const steps = [P.mergeSorted([[0]]), P.prepend([], [5], others), P.first()]
  expect([P.pipe([1], ...steps), ...P.teeing([P.flow(...steps)])([1])]).toEqual([5, 5])
  expect(others[Symbol.iterator]).not.toHaveBeenCalled()
})
