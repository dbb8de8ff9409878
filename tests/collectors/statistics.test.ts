import fc from 'fast-check'
import * as P from 'pipefold'
import { quantileAt } from '../contract/models.js'
import { upTo } from '../support/sources.js'

const same = (x) => x
const MAX = Number.MAX_VALUE
const NUMERIC = {
  median: P.median(),
  quantile: P.quantile(0.9),
  variance: P.variance(undefined, { population: true }),
  standardDeviation: P.standardDeviation(undefined, { population: true }),
  weightedAveraging: P.weightedAveraging(same, () => 2),
}
const ORDERED = { minOf: P.minOf(), maxOf: P.maxOf(), extent: P.extent(), mode: P.mode() }

describe.each([
  ['whole', same],
  [
    'in shards',
    (step) => (values) => P.combining(step)(values.map((value) => P.partial(step)([value]))),
  ],
])('%s', (_, run) => {
  test.each(Object.entries(NUMERIC))(
    '%s skips nulls, propagates NaN and refuses text',
    (name, step) => {
      const ofOne = /variance|Deviation/.test(name) ? 0 : 7
      const inputs = [[], [null, undefined], [null, 7], [1, NaN, 2], [NaN]]
      expect(inputs.map(run(step))).toEqual([undefined, undefined, ofOne, NaN, NaN])
      expect(() => run(step)(['1'])).toThrow(
        `${name}: value must be a number, null or undefined, got "1"`,
      )
    },
  )

  test.each(Object.entries(ORDERED))('%s skips all that is missing', (name, step) => {
    const missing = [null, undefined, NaN, NaN, new Date(NaN)]
    expect([[], missing, [...missing, 0]].map(run(step))).toEqual([
      undefined,
      undefined,
      name === 'extent' ? [0, 0] : 0,
    ])
  })

  test.each([
    [[4, 7, 13, 16].map((n) => 1e9 + n), 30],
    [[4, 7, 13, 16].map((n) => 1e15 + n), 30],
    [[5], undefined],
    [[MAX, MAX], 0],
    [[MAX, -MAX, 0, 1], Infinity],
    [[Infinity, 1], NaN],
  ])('the variance of %p is %p', (values, expected) => {
    expect(run(P.variance())(values)).toBe(expected)
  })

  test.each([
    [[MAX, MAX], MAX],
    [[-MAX, MAX], 0],
    [[1, Infinity], Infinity],
    [[-Infinity, 1], -Infinity],
    [[Infinity, Infinity], Infinity],
    [[-Infinity, 1, Infinity], 1],
    [[-Infinity, Infinity], NaN],
  ])('the median of %p is %p', (values, expected) => {
    expect(run(P.median())(values)).toBe(expected)
  })

  test('a weighted mean skips a null weight, needs some weight, and does not overflow', () => {
    const mean = run(
      P.weightedAveraging(
        ([value]) => value,
        ([, weight]) => weight,
      ),
    )
    expect(
      [
        [
          [1, null],
          [3, 2],
        ],
        [[1, 0]],
        [
          [1, 2],
          [5, -2],
        ],
        [
          [1e308, 4],
          [1e308, 4],
        ],
      ].map(mean),
    ).toEqual([3, undefined, undefined, 1e308])
  })
})

test('a quantile that falls on a number does not see its neighbour', () => {
  expect(P.quantile(0.07)([...upTo(8), ...Array(93).fill(Infinity)])).toBe(7)
})

test('quantiles equal those of the sorted numbers, whatever their order', () => {
  const ps = fc.array(
    fc.nat(16).map((n) => n / 16),
    { maxLength: 8 },
  )
  fc.assert(
    fc.property(fc.array(fc.nat(40), { maxLength: 300, size: 'max' }), ps, (values, wanted) => {
      expect(P.quantiles(wanted)(Object.freeze(values))).toEqual(
        wanted.map((p) => quantileAt(p)(values)),
      )
    }),
    { numRuns: 300 },
  )
  const count = 100_001
  for (const shape of [
    same,
    (n) => -n,
    () => 1,
    (n) => Math.min(n, count - n),
    (n) => Math.abs(n - 50_000),
  ])
    expect(P.median(shape)(upTo(count))).toBe(quantileAt(0.5)(upTo(count).map(shape)))
})

test('p must be from 0 to 1', () => {
  for (const p of [-0.1, 50, NaN]) {
    expect(() => P.quantile(p)).toThrow(`quantile: p must be a number from 0 to 1, got ${p}`)
    expect(() => P.quantiles([0, p])).toThrow(RangeError)
  }
})

test('an extreme needs a natural order, even of one element', () => {
  for (const name of ['minOf', 'maxOf', 'extent'])
    expect(() => P[name]()([{}])).toThrow(`${name}: without a comparator`)
})

test('a weighted mean is right when the total weight overflows', () => {
  expect(P.weightedAveraging(same, () => 1e308)([1, 3])).toBe(2)
})

test.each([0, 3, -3])('weightedAveraging ignores %i clicks of no views', (clicks) => {
  const rate = P.weightedAveraging(
    (row) => row.clicks / row.views,
    (row) => row.views,
  )
  expect(
    rate([
      { clicks: 5, views: 100 },
      { clicks, views: 0 },
    ]),
  ).toBe(0.05)
  expect(rate([{ clicks, views: -0 }])).toBe(undefined)
})

test('input that defeats the choice of pivot is sorted instead, and gives the same quantile', () => {
  const sorting = jest.spyOn(Float64Array, 'from')
  const result = P.quantile(0)([2000, ...P.range(1, 2000)])
  const { length } = sorting.mock.calls
  sorting.mockRestore()
  expect([result, length]).toEqual([1, 1])
})

test('summingBigInt skips null and undefined', () => {
  expect(P.summingBigInt()([1n, null, undefined, 2n])).toBe(3n)
})
