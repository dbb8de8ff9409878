import * as P from 'pipefold'
import * as F from 'pipefold/fp-ts'
import { thrownBy } from '../support/values.js'

const same = (x) => x
const rows = [{ n: 1 }, { n: 9 }, { n: 5 }]

/** Each gives a function of some rows that has to compare them. */
const comparer = (make) => (order) => (values) => [...values].sort(make(order))
const eager = (make) => (order) => P.flow(make(order), P.toArray())
const USERS = [
  ...['min', 'max', 'minAll', 'maxAll'].map((name) => [name, `${name}By`, P[name]]),
  ...['topK', 'bottomK'].map((name) => [name, `${name}By`, (order) => P[name](2, order)]),
  ['sorted', 'sortBy', eager(P.sorted)],
  ['sortWhere', 'comparing', eager((order) => P.sortWhere(same, order))],
  ['mergeSorted', 'comparing', eager((order) => P.mergeSorted([[{ n: 3 }]], order))],
  ...['reversed', 'nullsFirst', 'nullsLast', 'thenComparing'].map((name) => [
    name,
    'comparing',
    comparer(P[name]),
  ]),
  ['comparing', 'comparing', comparer((order) => P.comparing(same, order))],
  ['sortBy', 'comparing', eager((order) => P.sortBy([same, order]))],
  ['rankBy', 'comparing', eager((order) => P.rankBy([same, order]))],
  ['pivoting', 'comparing', (columnOrder) => P.pivoting(same, same, undefined, { columnOrder })],
  ['toOrd', 'comparing', comparer((order) => F.toOrd(order).compare)],
]
const key = (row) => row.n
const { method } = {
  method(row) {
    return row.n
  },
}
const byN = (a, b = { n: 0 }) => a.n - b.n

describe.each(USERS)('%s', (name, cure, make) => {
  const pattern = new RegExp(`^TypeError: ${name}: .*got a key function \\(use ${cure}`)

  test('refuses it even without elements', () => {
    for (const order of [key, ({ n }) => n, method, new Function('row', 'return row.n')])
      expect(String(thrownBy(() => make(order)([])))).toMatch(pattern)
  })

  test('refuses a bound or wrapped one once it has compared', () => {
    for (const order of [key.bind(null), jest.fn(key), jest.fn((row) => `${row.n}`)])
      expect(String(thrownBy(() => make(order)(rows)))).toMatch(pattern)
  })

  test('takes a real comparator, whatever arity it declares', () => {
    const expected = make((a, b) => a.n - b.n)(rows)
    for (const order of [
      byN,
      byN.bind(null),
      new Proxy(byN, {}),
      (...pair) => byN(...pair),
      (a, ...rest) => byN(a, ...rest),
      ({ n }, { n: other } = {}) => n - other,
      ((a, b = a) => (a.n > b.n ? 1 : -1)).bind(null),
      new Function('a', 'return a.n - arguments[1].n'),
    ])
      expect(make(order)(rows)).toEqual(expected)
  })
})

test('is recognised when it is built in', () => {
  expect(() => P.max(Math.abs)([1, -9, 5])).toThrow('use maxBy')
})
