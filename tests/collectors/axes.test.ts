// The forms of bins that fix the axis, or take it from the data.
import { mayWarn } from '../support/unexpectedWarnings.js'
import * as P from 'pipefold'
import { thrownBy } from '../support/values.js'

const same = (x) => x
const histogram = (bins, values) => P.binning(same, bins, P.counting())(values).map(Object.values)
const tens = { floor: (x) => Math.floor(x / 10) * 10, offset: (x) => x + 10 }
const DAY = 864e5
const days = {
  floor: (date) => new Date(date - (date % DAY)),
  offset: (date) => new Date(+date + DAY),
}

describe.each([
  ['a width', { width: 10, origin: 0 }],
  ['an interval', { interval: tens }],
])('from and to with %s', (_, bins) => {
  test.each([
    [
      { from: 0, to: 20 },
      [-1, 0, 19, 20, Infinity],
      [
        [0, 10, 1],
        [10, 20, 1],
      ],
    ],
    [
      { from: 5, to: 21 },
      [4, 5, 21],
      [
        [0, 10, 1],
        [10, 20, 0],
        [20, 30, 0],
      ],
    ],
    [
      { from: 0, to: 20 },
      [],
      [
        [0, 10, 0],
        [10, 20, 0],
      ],
    ],
    [
      { from: 0 },
      [-Infinity, 15],
      [
        [0, 10, 0],
        [10, 20, 1],
      ],
    ],
    [
      { to: 30 },
      [15, 1e300],
      [
        [10, 20, 1],
        [20, 30, 0],
      ],
    ],
    [{ from: 0 }, [], []],
    [{ to: 30 }, [null], []],
    [{ from: undefined, to: undefined }, [15], [[10, 20, 1]]],
  ])('%j over %j', (limits, values, expected) => {
    expect(histogram({ ...bins, ...limits }, values)).toEqual(expected)
  })

  test.each([
    [{ from: 5, to: 5 }, 'RangeError: binning: from must be below to, got 5 and 5'],
    [{ from: '1' }, 'TypeError: binning: from must be a number or a Date, got "1"'],
    [{ to: Infinity }, 'RangeError: binning: to must be finite, got Infinity'],
    [{ to: new Date(NaN) }, 'RangeError: binning: to must be finite, got NaN'],
  ])('%j is refused when the step is made', (limits, error) => {
    expect(String(thrownBy(() => P.binning(same, { ...bins, ...limits })))).toBe(error)
  })

  test('too many bins are refused, even with no elements', () => {
    mayWarn(/over 100,000 bins/)
    expect(() => histogram({ ...bins, from: 0, to: 1e10 }, [])).toThrow('at most 10,000,000 bins')
    expect(() => histogram({ ...bins, from: 0 }, [1e10])).toThrow('at most 10,000,000 bins')
  })
})

test('the origin of a width defaults to from, and decimal limits are exact', () => {
  expect(histogram({ width: 10, from: 3, to: 23 }, [13])).toEqual([
    [3, 13, 0],
    [13, 23, 1],
  ])
  expect(histogram({ width: 0.1, from: 0.1, to: 0.3 }, [0.2, 0.3])).toEqual([
    [0.1, 0.2, 0],
    [0.2, 0.3, 1],
  ])
})

test.each([{ width: DAY }, { interval: days }])(
  'Dates as limits give Dates as edges, and keep a placeholder out',
  (bins) => {
    const [from, to] = [new Date(0), new Date(DAY)]
    for (const values of [[], [new Date('9999-12-31')]])
      expect(histogram({ ...bins, from, to }, values)).toEqual([[from, to, 0]])
  },
)

test('an interval may have edges that are not whole, and must have both methods', () => {
  const halves = { floor: (x) => Math.floor(x * 2) / 2, offset: (x) => x + 0.5 }
  expect(histogram({ interval: halves }, [0.6, 1.2])).toEqual([
    [0.5, 1, 1],
    [1, 1.5, 1],
  ])
  expect(() => P.binning(same, { interval: 'day' })).toThrow(
    'binning: interval must have floor and offset',
  )
})

describe('a count', () => {
  mayWarn(/"count" is ignored beside width/)
  test.each([
    [
      { count: 2 },
      [3, null, 58, 97],
      [
        [0, 50, 1],
        [50, 100, 2],
      ],
    ],
    [
      { count: 2 },
      [0.1, 0.3],
      [
        [0.1, 0.2, 1],
        [0.2, 0.3, 0],
        [0.3, 0.4, 1],
      ],
    ],
    [{ count: 20 }, [7.5, 7.5], [[7, 8, 2]]],
    [{ count: 20 }, [NaN], []],
    [
      { count: 2, from: 0, to: 100 },
      [],
      [
        [0, 50, 0],
        [50, 100, 0],
      ],
    ],
    [
      { count: 2, from: 3, to: 97 },
      [2, 3, 97, Infinity],
      [
        [0, 50, 1],
        [50, 100, 0],
      ],
    ],
    [
      { count: 2, from: 0 },
      [-1e9, 19],
      [
        [0, 10, 0],
        [10, 20, 1],
      ],
    ],
    [
      { count: 2, to: 20 },
      [1, 1e9],
      [
        [0, 10, 1],
        [10, 20, 0],
      ],
    ],
    [{ count: 2, width: 100 }, [1, 2], [[0, 100, 2]]],
  ])('%j over %j', (bins, values, expected) => {
    expect(histogram(bins, values)).toEqual(expected)
  })

  test.each([[[0.3, 0.1 + 0.2]], [[1e16, 1e16 + 2]], [[1e-300, 3e-300]], [[-1e300, 1e300]]])(
    'each of %j lands in a bin that holds it',
    (values) => {
      const bins = P.binning(same, { count: 20 })(values)
      const placed = bins.flatMap(({ from, to, value }) => value.filter((x) => from <= x && x < to))
      expect(placed).toEqual(values)
    },
  )

  test.each([
    [
      20,
      [],
      'TypeError: binning: bins, if not edges, must be an object, got 20 (write { count: 20 } or { width: 20 })',
    ],
    [
      {},
      [],
      'TypeError: binning: bins must have a width, a count or an interval, got a plain object',
    ],
    [{ count: 0 }, [], 'RangeError: binning: count must be a positive integer, got 0'],
    [{ count: '5' }, [], 'TypeError: binning: count must be a positive integer, got "5"'],
    [{ count: 5 }, [Infinity], 'RangeError: binning: a value must be finite, got Infinity'],
    [
      { count: 5 },
      [new Date(0)],
      'TypeError: binning: { count } takes only numbers, got a Date (use an interval',
    ],
    [{ count: 5, to: new Date(0) }, [], 'TypeError: binning: { count } takes only numbers'],
  ])('%j over %j is an error', (bins, values, error) => {
    expect(String(thrownBy(() => histogram(bins, values)))).toContain(error)
  })
})

test('an interval over numbers that does not advance is refused, and skips no bin', () => {
  const tenths = { floor: (x) => Math.floor(x * 10) / 10, offset: (edge) => edge + 0.1 }
  expect(() => histogram(tenths, [0.55, 0.95])).toThrow(/^binning: the interval must advance/)
})

test('an interval over times in milliseconds still gets out of a day of 25 hours', () => {
  const longFirstDay = {
    floor: (ms) => (ms < 25 * 36e5 ? 0 : ms - ((ms - 36e5) % DAY)),
    offset: (ms) => ms + DAY,
  }
  expect(histogram(longFirstDay, [5])).toEqual([[0, 25 * 36e5, 1]])
})

test.each([{ width: 10 }, { count: 2 }, { interval: tens }])('null is no limit for %p', (bins) => {
  expect(histogram({ ...bins, from: null, to: null }, [1, 19])).toEqual([
    [0, 10, 1],
    [10, 20, 1],
  ])
})
