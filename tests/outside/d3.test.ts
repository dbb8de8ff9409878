import { createRequire } from 'node:module'
import fc from 'fast-check'
import * as P from 'pipefold'
import { root } from '../support/process.js'
import { roughly, TABLES } from './data.js'

// The package's entry is an ES module. This is its own build for other loaders.
const d3 = createRequire(__filename)(`${root}/node_modules/d3-array/dist/d3-array.js`)
const v = (row) => row.v

describe.each(TABLES)('%s', (_, rows) => {
  test('the statistics of each group agree with d3-array', () => {
    const ps = [0, 0.01, 0.25, 1 / 3, 0.95, 1]
    const ours = P.teeing([
      P.median(v),
      P.quantiles(ps, v),
      P.teeing(ps.map((p) => P.quantile(p, v))),
      P.variance(v),
      P.standardDeviation(v),
      P.collectingAndThen(P.extent(v), (ends) => ends ?? [undefined, undefined]),
      P.teeing([P.minOf(v), P.maxOf(v)]),
      P.mode(v),
    ])
    const theirs = (group) => {
      const quantiles = ps.map((p) => d3.quantile(group, p, v))
      const extent = d3.extent(group, v)
      const spread = [d3.variance(group, v), d3.deviation(group, v)]
      return [
        d3.median(group, v),
        quantiles,
        quantiles,
        ...spread,
        extent,
        extent,
        d3.mode(group, v),
      ]
    }
    const key = (row) => row.a
    expect([...P.groupingBy(key, ours)(rows)]).toEqual(roughly(d3.rollups(rows, theirs, key)))
  })

  test('bins agree with d3-array', () => {
    const edges = [-2, -0.5, 0, 2, 6.5, 7, 30]
    const theirs = d3.bin().value(v).domain([-2, 30]).thresholds(edges.slice(1, -1))(rows)
    expect(P.binning(v, edges)(rows)).toEqual(
      theirs.map((bin) => ({ from: bin.x0, to: bin.x1, value: [...bin] })),
    )
  })
})

test.each([
  ['NaN propagates', () => P.median()([1, NaN]), NaN, () => d3.median([1, NaN]), 1],
  [
    'an infinite neighbour is kept',
    () => P.median()([-Infinity, 1]),
    -Infinity,
    () => d3.median([-Infinity, 1]),
    NaN,
  ],
  ['a string is no number', () => P.median()(['1']), TypeError, () => d3.median(['1']), 1],
  ['p is not clamped', () => P.quantile(2)([1, 3]), RangeError, () => d3.quantile([1, 3], 2), 3],
  [
    'no extent is undefined',
    () => P.extent()([]),
    undefined,
    () => d3.extent([]),
    [undefined, undefined],
  ],
  [
    'ranks start at 1',
    () => [...P.values()(P.rankBy(Number)([5, 7]))],
    [1, 2],
    () => [...d3.rank([5, 7])],
    [0, 1],
  ],
  [
    'arrays as keys go by content',
    () => P.groupBy((n) => [n])([1, 1]).size,
    1,
    () => d3.group([1, 1], (n) => [n]).size,
    2,
  ],
])('unlike in d3-array, %s', (_, ours, expected, theirs, theirResult) => {
  if (typeof expected === 'function') expect(ours).toThrow(expected)
  else expect(ours()).toEqual(expected)
  expect(theirs()).toEqual(theirResult)
})

test('unlike in d3-array, a string ranks above every number', () => {
  expect([d3.extent([3, '', 9]), P.extent()([3, '', 9])]).toEqual([
    ['', 9],
    [3, ''],
  ])
})

test("binning by a count is binning by the width of d3-array's tickStep", () => {
  const same = (x) => x
  const values = fc
    .tuple(
      fc.array(fc.integer({ min: -2000, max: 2000 }), { minLength: 2 }),
      fc.integer({ min: -6, max: 6 }),
      fc.nat(5000),
    )
    .map(([digits, exponent, shift]) => digits.map((each) => Number(`${each + shift}e${exponent}`)))
    .filter((numbers) => new Set(numbers).size > 1)
  const counts = fc.oneof(fc.constant(1), fc.integer({ min: 2, max: 100 }))
  fc.assert(
    fc.property(values, counts, (numbers, count) => {
      // d3 divides, and so may be off in the last digit.
      const width = Number(d3.tickStep(...d3.extent(numbers), count).toPrecision(1))
      expect(P.binning(same, { count })(numbers)).toEqual(P.binning(same, { width })(numbers))
    }),
    { numRuns: 500 },
  )
})
