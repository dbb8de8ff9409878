import * as P from 'pipefold'

const total = { total: P.summing('n') }
const orders = [
  { date: '2025-01-10', shop: 'old', n: 1 },
  { date: '2025-01-11', shop: 'a', n: 2 },
  { date: null, shop: 'none', n: 4 },
  { date: '2026-03-01', shop: 'b', n: 8 },
  { date: '2026-01-31', shop: 'a', n: 16 },
]
const cells = (unit, options, rows = orders) =>
  P.timeSeries(unit, 'date', total, options)(rows).map((row) => Object.values(row).join(' '))

test.each([
  ['year', {}, ['2025 3', '2026 24']],
  ['year', { from: null, to: undefined }, ['2025 3', '2026 24']],
  ['month', { from: '2025-12-31' }, ['2025-12 0', '2026-01 16', '2026-02 0', '2026-03 8']],
  ['month', { to: '2025-02' }, ['2025-01 3', '2025-02 0']],
  ['month', { from: '2025-01-11', to: '2025-01-11' }, ['2025-01 3']],
  ['month', { last: 2 }, ['2026-02 0', '2026-03 8']],
  ['year', { last: 3 }, ['2024 0', '2025 3', '2026 24']],
  ['quarter', { last: 2, to: '2026-06' }, ['2026-Q1 24', '2026-Q2 0']],
  ['year', { from: '2027' }, []],
  ['year', { to: '2024' }, []],
  ['year', { by: [] }, ['2025 3', '2026 24']],
  [
    'year',
    { by: 'shop' },
    ['2025 old 1', '2025 a 2', '2025 b 0', '2026 old 0', '2026 a 16', '2026 b 8'],
  ],
  // The groups and their order come from the elements inside the series.
  ['year', { by: 'shop', from: '2026' }, ['2026 b 8', '2026 a 16']],
  ['year', { by: ['shop', 'shop'], last: 1 }, ['2026 b 8', '2026 a 16']],
  ['year', { by: ['shop', 'n'], last: 1 }, ['2026 b 8 8', '2026 a 16 16']],
])('each %s, with %j', (unit, options, expected) => {
  expect(cells(unit, options)).toEqual(expected)
  const series = P.timeSeries(unit, 'date', total, options)
  const shards = [orders.slice(0, 2), [], orders.slice(2)].map(P.partial(series))
  expect(P.combining(series)(structuredClone(shards))).toEqual(series(orders))
})

test('without data, there are rows only if both ends are given, and no groups are asked for', () => {
  const ranges = [
    {},
    { from: '2026' },
    { to: '2026' },
    { last: 2 },
    { last: 1, to: '2026', by: 'shop' },
  ]
  expect(ranges.flatMap((options) => cells('year', options, []))).toEqual([])
  expect(cells('year', { last: 1, to: '2026' }, [])).toEqual(['2026 0'])
})

test('groups compare by content, and a missing key is a group', () => {
  const rows = [[1], [1], null, new Date(0), new Date(0)].map((key) => ({
    date: '2026',
    key,
    n: 1,
  }))
  expect(P.timeSeries('year', 'date', total, { by: 'key' })(rows)).toEqual([
    { period: '2026', key: [1], total: 2 },
    { period: '2026', key: null, total: 1 },
    { period: '2026', key: new Date(0), total: 2 },
  ])
})

test('each empty row has a result of its own', () => {
  const [a, b] = P.timeSeries('year', 'date', { all: P.toArray() }, { last: 2, to: '2026' })([])
  expect(a.all).toEqual([])
  expect(a.all).not.toBe(b.all)
})

test('it has combine only if its aggregates do', () => {
  expect(() => P.partial(P.timeSeries('day', 'date', { n: (rows) => [...rows].length }))).toThrow(
    TypeError,
  )
})

test('from and to leave out a placeholder, even one that has no period', () => {
  const rows = ['0001-01-01T00:00Z', '2026-03-15', '9999-12-31T23:59:59Z', new Date(8.64e15)].map(
    (date) => ({ date, n: 1 }),
  )
  expect(cells('year', { from: '2026', to: '2026', timeZone: 'Asia/Tokyo' }, rows)).toEqual([
    '2026 1',
  ])
})

test('a bad date is an error even outside the range', () => {
  expect(() => cells('year', { to: '2000' }, [{ date: '2026-02-30' }])).toThrow(
    /^timeSeries: date .* got "2026-02-30"/,
  )
})

test('a long span gets no warning if an end is given', () => {
  expect(cells('year', { from: '1700' })).toHaveLength(327)
})

describe('more than 1,000,000 rows', () => {
  const TOO_LONG = /^timeSeries: the series from .* narrow it with from and to.*got \d+$/
  const never = {
    n: P.collector({ init: () => ({}), step() {}, finish: () => expect('a row').toBe('not made') }),
  }
  const shops = [...P.range(1001)].map((shop) => ({ date: '2026', shop }))

  test('are refused at the call if the options ask for them', () => {
    expect(() => P.timeSeries('hour', 'date', never, { last: 1e6 + 1, to: '2026' })).toThrow(
      TOO_LONG,
    )
    expect(P.timeSeries('hour', 'date', never, { last: 1e6, to: '2026' })).toBeInstanceOf(Function)
  })

  test('are refused as soon as the data shows it', () => {
    const dates = P.concat(P.generate(() => expect('a third date').toBe('not read')))([
      '2026',
      '9999',
    ])
    expect(() => P.timeSeries('day', (date) => date, never)(dates)).toThrow(TOO_LONG)
  })

  test.each([{ last: 1000 }, { last: 1000, to: '2026' }, { from: '1027' }])(
    'count each group, with %j',
    (range) => {
      const series = P.timeSeries('year', 'date', never, { ...range, by: 'shop' })
      expect(() => series(shops)).toThrow(TOO_LONG)
      expect(() => series(shops)).toThrow(RangeError)
    },
  )
})

test.each([
  [['day', undefined, total], 'date must be a function'],
  [['day', async (o) => o.date, total], 'date must not be async'],
  [['day', 'date', P.counting()], 'aggregates must be an object'],
  [
    ['day', 'date', { period: P.counting() }],
    'two columns must not have the same name, got "period"',
  ],
  [
    ['day', 'date', total, { by: 'period' }],
    'two columns must not have the same name, got "period"',
  ],
  [['day', 'date', total, { by: 'total' }], 'two columns must not have the same name, got "total"'],
  [['day', 'date', total, { by: (o) => o.shop }], 'by must be a property name or a list of names'],
  [['day', 'date', total, { by: null }], 'by must be a property name or a list of names'],
  [['day', 'date', total, 'UTC'], 'options must be an object'],
  [[orders, 'day', 'date', total], 'the data must come last'],
])('call %# is refused', (args, text) => {
  expect(() => P.timeSeries(...args)).toThrow(TypeError)
  expect(() => P.timeSeries(...args)).toThrow(`timeSeries: ${text}`)
})

test.each([
  [() => P.timeSeries('day', 'date', P.counting()), /^timeSeries: .*as in \{ total: /],
  [() => P.aggregateBy('shop', P.counting()), /^aggregateBy: .*as in \{ total: /],
  [() => P.aggregateBy(P.periodOf('day', 'date'), total), /^aggregateBy: .*as in \{ key: f \}/],
  [() => P.periodOf('day', { timeZone: 'UTC' }), /^periodOf: .*\(unit, undefined, options\)/],
])('the error for misplaced argument %# says what to write', (call, text) => {
  expect(call).toThrow(TypeError)
  expect(call).toThrow(text)
})
