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

test('a pivot of too many cells is refused before a cell is finished', () => {
  const finish = jest.fn()
  expect(() => P.pivoting(same, same, P.collectingAndThen(count, finish))(upTo(4000))).toThrow(
    'pivoting: a result may have at most 10,000,000 cells, got 10004569',
  )
  expect(finish).not.toHaveBeenCalled()
})

test('each empty group, bin and cell has a result of its own', () => {
  const empties = [
    ...P.groupingOver([1, 2], same)([]).values(),
    ...P.binning(same, [0, 1, 2])([]).map(({ value }) => value),
    ...P.pivoting(same, same)([1, 2]).rows.map(({ cells }, at) => cells[1 - at]),
  ]
  expect([empties, new Set(empties).size]).toEqual([Array(6).fill([]), 6])
})

test('__proto__ is a name and a key like any other', () => {
  const name = '__proto__'
  const results = [
    P.aggregateBy({ [name]: same }, { n: count })([name]),
    P.aggregateBy({ n: same }, { [name]: P.toArray() })([1]),
    P.pivoting(same, same, count)([name]),
  ]
  expect(JSON.stringify(results)).toBe(
    '[[{"__proto__":"__proto__","n":1}],[{"n":1,"__proto__":[1]}],{"columns":["__proto__"],"rows":[{"key":"__proto__","cells":[1]}]}]',
  )
})

test('aggregateBy puts each value under its name, numeric names too, and refuses a name in both', () => {
  expect(P.aggregateBy({ b: same, 2: String }, { a: count, 1: P.summing() })([7])).toEqual([
    { b: 7, 2: '7', a: 1, 1: 7 },
  ])
  expect(P.aggregateBy({}, { n: count })([7, 8])).toEqual([{ n: 2 }])
  expect(() => P.aggregateBy({ n: same }, { n: count })).toThrow(
    'aggregateBy: a name must not be both a key and an aggregate, got "n"',
  )
})

test('groupingOver reads its keys once, and groupingByEach refuses a string', () => {
  const step = P.groupingOver([1].values(), same, count)
  expect([step([]), step([1])]).toEqual([new Map([[1, 0]]), new Map([[1, 1]])])
  expect(() => P.groupingByEach(same)(['ab'])).toThrow(
    'groupingByEach: inner iterable must not be a string',
  )
})

test('a window does not take a merge inside a table for associative', () => {
  const merged = P.flow(
    P.toMap(
      () => 'k',
      same,
      (a, b) => a - b,
    ),
    (map) => map.get('k'),
  )
  const zero = () => 0
  for (const [step, read] of [
    [P.aggregateBy({}, { merged }), (rows) => rows[0].merged],
    [P.groupingOver([0], zero, merged), (groups) => groups.get(0)],
    [P.groupingByEach(() => [0], merged), (groups) => groups.get(0)],
    [P.binning(zero, [0, 1], merged), (bins) => bins[0].value],
    [P.pivoting(zero, zero, merged), ({ rows }) => rows[0].cells[0]],
    [P.nesting([], merged), ({ value }) => value],
  ])
    expect([...P.rolling(4, step)(P.range(1, 7))].map(read)).toEqual([1, -1, -4, -8, -10, -12])
})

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

describe('aggregateBy, with a Map for each key', () => {
  const byParts = P.aggregateBy({ a: ([a]) => a, b: ([, b]) => b }, { n: P.counting() })

  test('gives each row the keys of its own first element', () => {
    const days = [new Date(0), new Date(0), new Date(0)]
    const rows = byParts([
      ['x', days[0]],
      ['y', days[1]],
      ['y', days[2]],
    ])
    expect(rows.map(({ b, n }) => [days.indexOf(b), n])).toEqual([
      [0, 1],
      [1, 2],
    ])
  })

  test('takes -0 for 0, and shows it as a Map would', () => {
    expect(P.aggregateBy({ a: (n) => n }, { n: P.counting() })([-0, 0])).toEqual([{ a: 0, n: 2 }])
    expect(
      byParts([
        [-0, 1],
        [0, 1],
      ]),
    ).toEqual([{ a: 0, b: 1, n: 2 }])
  })
})

describe('aggregateBy with a list of names', () => {
  const rows = [{ a: 1, at: new Date(0) }, { a: 1, at: new Date(0) }, { at: new Date(1) }]
  const counts = { n: count }

  test('groups as the record of functions does', () => {
    const expected = P.aggregateBy({ a: (x) => x.a, at: (x) => x.at }, counts)(rows)
    for (const names of [
      ['a', 'at'],
      ['a', 'at', 'a'],
    ])
      expect(P.aggregateBy(names, counts)(rows)).toStrictEqual(expected)
    expect(P.aggregateBy([], counts)(rows)).toEqual([{ n: 3 }])
    expect(P.aggregateBy([1], counts)([['x', 'y']])).toEqual([{ 1: 'y', n: 1 }])
    expect(JSON.stringify(P.aggregateBy(['__proto__'], {})([JSON.parse('{"__proto__":1}')]))).toBe(
      '[{"__proto__":1}]',
    )
  })

  test('reads the list once, at the call', () => {
    const names = ['a']
    const step = P.aggregateBy(names, {})
    names.push('at')
    expect(step(rows)).toStrictEqual([{ a: 1 }, { a: undefined }])
  })

  test.each([
    ['the data must come last', () => P.aggregateBy(rows, counts)],
    ['the data must come last', () => P.aggregateBy(['x', 'y'], { same }, counts)],
    ['the data must come last', () => P.aggregateBy([], { same }, counts)],
    [
      'a list of keys must hold property names, got a function',
      () => P.aggregateBy([same], counts),
    ],
    [
      'a list of keys must hold property names, got undefined',
      () => P.aggregateBy(['a', undefined], counts),
    ],
    ['a name must not be both', () => P.aggregateBy(['n'], counts)],
    ['an element must have properties, got null', () => P.aggregateBy(['a'], counts)([null])],
  ])('says that %s', (message, run) => expect(run).toThrow(`aggregateBy: ${message}`))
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

test('aggregateBy shows a key of -0 as 0, beside other keys too', () => {
  expect(P.aggregateBy(['a', 'b'], {})([{ a: -0, b: -0 }])).toEqual([{ a: 0, b: 0 }])
})
