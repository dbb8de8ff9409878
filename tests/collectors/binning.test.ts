import { mayWarn } from '../support/unexpectedWarnings.js'
import fc from 'fast-check'
import * as P from 'pipefold'
import { expectTidy, tracked, upTo } from '../support/sources.js'
import { thrownBy } from '../support/values.js'

const same = (x) => x
const count = P.counting()
const histogram = (bins, values) =>
  P.binning(same, bins, count)(values).map(({ from, to, value }) => [from, to, value])

describe('binning', () => {
  test('puts a value on an edge in the bin that it opens, and closes the last', () => {
    expect(histogram([0, 1, 2], [-1, 0, 1, 2, 2.1, null, NaN])).toEqual([
      [0, 1, 1],
      [1, 2, 2],
    ])
    expect(histogram([-Infinity, 0, Infinity], [-Infinity, -0, Infinity])).toEqual([
      [-Infinity, 0, 1],
      [0, Infinity, 2],
    ])
  })

  test('has decimal edges, and every edge falls in the bin that it opens', () => {
    const whole = fc.integer({ min: -99_999, max: 99_999 })
    fc.assert(
      fc.property(
        fc.integer({ min: 1, max: 999 }),
        whole,
        whole,
        fc.nat(9),
        (width, origin, index, digits) => {
          const decimal = (units) => Number(`${units}e-${digits}`)
          const [from, to] = [index, index + 1].map((at) => decimal(origin + at * width))
          const bins = { width: decimal(width), origin: decimal(origin) }
          expect(
            histogram(bins, [from, to - Math.max(Math.abs(to) * Number.EPSILON, 1e-30)]),
          ).toEqual([[from, to, 2]])
        },
      ),
      { numRuns: 2000 },
    )
  })

  test('keeps each value between its edges for any width', () => {
    const number = (min, max) => fc.double({ min, max, noNaN: true })
    fc.assert(
      fc.property(number(1e-3, 1e3), number(-1e6, 1e6), (width, value) => {
        const [[from, to]] = histogram({ width }, [value])
        expect(from <= value && value < to).toBe(true)
      }),
      { numRuns: 1000 },
    )
  })

  test('gives Dates for Dates', () => {
    const days = upTo(3).map((day) => new Date(day * 864e5))
    const expected = [
      [days[0], days[1], 1],
      [days[1], days[2], 1],
    ]
    const values = [new Date(5), days[1], new Date(NaN)]
    expect([histogram(days, values), histogram({ width: 864e5, origin: days[2] }, values)]).toEqual(
      [expected, expected],
    )
  })

  test('without values, has bins only for edges', () => {
    expect([histogram({ width: 1 }, [null]), histogram([0, 1], [])]).toEqual([[], [[0, 1, 0]]])
  })

  test.each([1e15, -1e15, 1e300, Infinity])('refuses the outlier %p at once', (outlier) => {
    const source = tracked([0, outlier, 1])
    expect(() => histogram({ width: 1 }, source)).toThrow(RangeError)
    expect(source.log.reads).toBe(2)
    expectTidy(source)
  })

  test.each([
    ['edges must ascend, got 1 after 1', [0, 1, 1]],
    ['edges must ascend, got NaN after 0', [0, NaN]],
    ['there must be at least two edges, got 1', [0]],
    ['an edge must be a number or a Date, got "1"', [0, '1']],
    ['width must be a positive, finite number, got 0', { width: 0 }],
    ['origin must be finite, got NaN', { width: 1, origin: NaN }],
    ['bins, if not edges, must be an object, got 10', 10],
    ['a value must be a number or a Date, got "5"', { width: 1 }],
  ])('says: %s', (message, bins) => {
    expect(() => histogram(bins, ['5'])).toThrow(`binning: ${message}`)
  })
})

describe('binning by an interval', () => {
  const tens = { floor: (x) => Math.floor(x / 10) * 10, offset: (edge) => edge + 10 }

  test('gives no bins for no values, and changes no Date', () => {
    expect(histogram(tens, [null, NaN])).toEqual([])
    const mutating = {
      floor: (date) => (date.setUTCHours(0), date),
      offset: (date) => (date.setUTCHours(24), date),
    }
    const noon = new Date(432e5)
    expect([histogram(mutating, [noon]), +noon]).toEqual([
      [[new Date(0), new Date(864e5), 1]],
      432e5,
    ])
  })

  test('a placeholder date is refused without a walk through the bins', () => {
    mayWarn(/over 100,000 bins/)
    const hour = {
      floor: jest.fn((date) => new Date(date - (date % 36e5))),
      offset: (date) => new Date(+date + 36e5),
    }
    const dates = [new Date('2025-01-01'), new Date('9999-12-31')]
    expect(String(thrownBy(() => histogram(hour, dates)))).toMatch(
      /^RangeError: binning: .*10,000,000 bins/,
    )
    expect(hour.floor.mock.calls.length).toBeLessThan(100)
  })

  test('bins that grow are not judged by the first', () => {
    const powers = { floor: (x) => 2 ** Math.floor(Math.log2(x)), offset: (edge) => 2 * edge }
    expect(histogram(powers, [1, 2 ** 40])).toHaveLength(41)
  })

  test.each([
    [
      'RangeError: binning: the interval must advance by one bin, got 0 after 0',
      { offset: same },
      [1],
    ],
    [
      'RangeError: binning: the interval must advance by one bin, got -10 after 0',
      { offset: () => -1 },
      [1],
    ],
    [
      'RangeError: binning: the interval must advance by one bin, got 20 after 0',
      { offset: (x) => x + 20 },
      [1, 11],
    ],
    [
      "RangeError: binning: the interval's floor must be finite, got NaN",
      { offset: () => NaN },
      [1],
    ],
    ["RangeError: binning: the interval's floor must be finite, got Infinity", {}, [Infinity]],
    ['TypeError: binning: an edge must be a number or a Date, got "1"', { floor: String }, [1]],
    [
      'RangeError: binning: a result may have at most 10,000,000 bins, got 100000000000',
      {},
      [0, 1e12],
    ],
  ])('%s', (message, change, values) => {
    expect(String(thrownBy(() => histogram({ ...tens, ...change }, values)))).toBe(message)
  })
})
