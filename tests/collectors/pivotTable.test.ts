import { mayWarn } from '../support/unexpectedWarnings.js'
import { Temporal } from '@js-temporal/polyfill'
import fc from 'fast-check'
import * as P from 'pipefold'
import { naivePivot, withIds } from '../contract/naivePivot.js'
import { anyAxes, anyDownstream, anyRows } from '../support/pivots.js'
import { thrownBy } from '../support/values.js'

const same = (x) => x
const nodesOf = (headings) => [...P.flattenTree()(headings)].map(({ node }) => node)
const idsOf = (elements, ...rows) =>
  nodesOf(P.pivotTable({ rows })(elements).rows).map(({ id }) => id)

test('any table follows the one rule, and its ids are unique on each axis', () =>
  fc.assert(
    fc.property(anyRows, anyAxes, anyDownstream, (rows, axes, downstream) => {
      mayWarn(/so they never match/)
      const table = P.pivotTable(axes, downstream)(rows)
      expect(withIds(table, () => '')).toEqual(
        withIds(naivePivot(rows, axes, downstream), () => ''),
      )
      for (const axis of [table.rows, table.columns])
        expect(new Set(nodesOf(axis).map(({ id }) => id)).size).toBe(nodesOf(axis).length)
    }),
    { numRuns: 400 },
  ))

test('different keys have different ids, and equal keys the same in every table', () => {
  const keys = () => [
    1,
    '1',
    1n,
    '1n',
    null,
    'null',
    undefined,
    '',
    [],
    [[]],
    [1],
    ['1'],
    [undefined],
    new Date(1),
    'other',
    'a"/"b',
    Temporal.PlainDate.from('2026-01-01'),
    '2026-01-01',
  ]
  const ids = idsOf(keys(), same)
  expect([new Set(ids).size, ids.includes('')]).toEqual([keys().length, false])
  expect(idsOf(keys().reverse(), same).reverse()).toEqual(ids)
  expect(new Set(idsOf([{}, {}, [{}], [{}], Symbol('a'), Symbol('a'), same], same)).size).toBe(7)
  expect(new Set(idsOf(['Other', 'Other', 'x'], { key: same, top: 1 })).size).toBe(2)
})

test('each key function is called once for each element, and each empty cell is its own', () => {
  const key = jest.fn(same)
  const { rows } = P.pivotTable({
    rows: [{ key, top: 1 }],
    columns: [{ key: same, fixed: [7, 8] }],
  })([1, 1, 2])
  expect(key.mock.calls).toEqual([[1], [1], [2]])
  expect(rows[0].cells).toEqual([[], [], [1, 1]])
  expect(rows[0].cells[0]).not.toBe(rows[0].cells[1])
})

test.each([
  [/^TypeError: pivotTable: rows must be an array/, { rows: 'a' }],
  [/^TypeError: pivotTable: rows\[1\]: level, if not/, { rows: ['a', null] }],
  [
    /^TypeError: pivotTable: columns\[0\]: key, if not a property name, must be a function/,
    { columns: [{ top: 1 }] },
  ],
  [/^TypeError: pivotTable: rows\[0\]: .*must not be async/, { rows: [async () => 1] }],
  [/^RangeError: pivotTable: rows\[0\]: top must be/, { rows: [{ key: 'a', top: 1.5 }] }],
  [/^RangeError: pivotTable: rows\[0\]: direction must be/, { rows: [{ key: 'a', order: 'up' }] }],
  [
    /^TypeError: pivotTable: rows\[0\]: measure must be a function/,
    { rows: [{ key: 'a', measure: 'v' }] },
  ],
  [/^TypeError: pivotTable: rows\[0\]: fixed must be/, { rows: [{ key: 'a', fixed: 'abc' }] }],
  [
    /^TypeError: pivotTable: rows\[0\]: fixed cannot be combined/,
    { rows: [{ key: 'a', fixed: [], top: 1 }] },
  ],
  [/^TypeError: pivotTable: the data must come last/, [{ a: 1 }]],
])('%s', (pattern, axes) => expect(String(thrownBy(() => P.pivotTable(axes)))).toMatch(pattern))

test('too many cells are refused before any is made', () => {
  const init = jest.fn(() => ({}))
  const step = P.pivotTable(
    { rows: [(n) => n % 100, (n) => Math.floor(n / 100)], columns: [(n) => n % 1000] },
    P.collector({ init, step: same }),
  )
  expect(() => step(P.range(20_000))).toThrow(/^pivotTable: a result may have at most/)
  expect(init).not.toHaveBeenCalled()
})

describe('minShare', () => {
  const keptOf = (amounts, minShare, measure = P.summing('amount')) =>
    P.pivotTable({ rows: [{ key: 'at', measure, minShare, order: 'asc', showOther: false }] })(
      amounts.map((amount, at) => ({ at, amount })),
    ).rows.map(({ key }) => amounts[key])

  test.each([
    ['a share that rounding puts just below', [0.01, 0.09], 0.1, [0.01, 0.09]],
    ['a share that is just too small', [1e11 - 1, 9e11 + 1], 0.1, [9e11 + 1]],
    ['negative amounts', [-1, -60, -39], 0.1, [-60, -39]],
    ['the opposite sign', [-50, 0, 150], 0, [0, 150]],
    ['a total of 0', [-5, 0, 5], 0.1, [-5, 0, 5]],
    ['a total that only rounding keeps from 0', [19.99, 5.01, -25], 0.1, [19.99, 5.01, -25]],
    ['NaN', [1, NaN, 99], 0.1, [1, NaN, 99]],
    ['Infinity', [1, Infinity], 0.1, [1, Infinity]],
  ])('with %s', (_, amounts, minShare, kept) => expect(keptOf(amounts, minShare)).toEqual(kept))

  test('keeps every exact percentage of amounts in cents', () => {
    for (let percent = 1; percent < 100; percent++)
      for (const whole of [1, 7, 33]) {
        const amounts = [(percent * whole) / 100, ((100 - percent) * whole) / 100]
        expect(keptOf(amounts, percent / 100)[0]).toBe(amounts[0])
      }
  })

  test('takes bigints, and gives a missing measure no share', () => {
    expect(keptOf([1n, 10n, 89n], 0.1, P.summingBigInt('amount'))).toEqual([10n, 89n])
    expect(keptOf([null, 4], 0, P.maxOf('amount'))).toEqual([4])
    expect(keptOf([null, null], 0.5, P.maxOf('amount'))).toEqual([null, null])
  })
})

test.each([
  [[{ key: same, minShare: 0.5 }], 1],
  [[{ key: (n) => n > 0, fixed: [false], showOther: false }, same], 2],
])('keys that get no heading do not count towards the limit on cells', (levels, size) => {
  const table = P.pivotTable({ rows: levels, columns: levels }, P.counting())(P.range(4000))
  expect([table.totals.cells.length, table.totals.total]).toEqual([size, 4000])
})

describe('a measure that gives no result', () => {
  const rankWith = (measure) =>
    P.pivotTable({ rows: [{ key: 'a', measure }] })([{ a: 1, b: null, length: 1, 0: 1 }]).rows
      .length

  test.each([
    (rows) => rows[0].b ?? undefined,
    (rows) => rows[0]?.c,
    (rows) => rows.length * NaN,
    ([first]) => first.c,
    (given) => given.b ?? P.maxOf('b')(given),
    (rows) => void structuredClone(rows),
    () => undefined,
    P.median('b'),
  ])('gets no warning if it is a collector: %#', (measure) => expect(rankWith(measure)).toBe(1))

  test('is the only kind that is tried once more', () => {
    const measure = jest.fn((rows) => rows.length)
    rankWith(measure)
    expect(measure).toHaveBeenCalledTimes(1)
  })
})

describe('flattenTree', () => {
  test('takes a tree that is 100,000 deep, or as wide', () => {
    const rows = P.range(1e5)
    expect(
      P.pipe(
        rows,
        P.toTree(same, (n) => n - 1),
        P.flattenTree(),
        P.last(),
      ).depth,
    ).toBe(99_999)
    expect(
      P.pipe(
        rows,
        P.toTree(same, (n) => (n ? 0 : -1)),
        P.flattenTree(),
        P.last(),
      ).node.value,
    ).toBe(99_999)
  })

  test('takes missing children for none, and refuses what is no node', () => {
    expect(nodesOf([{}, { children: null }, { children: new Set([{}]) }])).toHaveLength(4)
    expect(() => nodesOf([{ children: [1] }])).toThrow(/^flattenTree: a node must be an object/)
    expect(() => nodesOf([{ children: 2 }])).toThrow(/^flattenTree: /)
  })
})
