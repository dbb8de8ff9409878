import { mayWarn } from '../support/unexpectedWarnings.js'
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

  test('refuses it once it has compared, whatever its keys are', () => {
    mayWarn(/has one parameter|two keys look the same/)
    const kinds = [
      key,
      ({ n }) => n,
      method,
      ({ n }) => n > 4,
      ({ n }) => new Date(n),
      ({ n }) => [n],
    ]
    for (const order of kinds)
      for (const numbers of [
        [1, 9],
        [-4, 9, 5],
        [-1, 1, 9],
        [0, 0, 1, 9],
        [9, -9],
      ])
        expect(String(thrownBy(() => make(order)(numbers.map((n) => ({ n })))))).toMatch(pattern)
  })

  test('takes one that ignores its second argument, if it gives only signs', () => {
    for (const order of [(a) => (a.n > 4 ? -1 : 0), (a) => (a.n > 4 ? -1 : 1), (a) => a.n * 0])
      expect(make(order)(rows)).toEqual(make((a, b) => order(a, b))(rows))
  })

  test('never reads its source text', () => {
    const read = jest.spyOn(Function.prototype, 'toString')
    make(byN)(rows)
    const { length } = read.mock.calls
    read.mockRestore()
    expect(length).toBe(0)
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
      (a, b = a) => (a.n > b.n ? 10 : -10),
      new Function('a', 'return a.n - arguments[1].n'),
    ])
      expect(make(order)(rows)).toEqual(expected)
  })
})

test('a comparator with a default is trusted through ties and missing values', () => {
  const values = [{ n: 2 }, { n: 2 }, {}, { n: Infinity }, { n: 1 }]
  expect(P.max(byN)(values)).toEqual({ n: Infinity })
  expect(P.max((a, b = a) => (a > b ? 10 : -10))([2, 2, 3])).toBe(3)
})

test('is recognised when it is built in', () => {
  expect(() => P.max(Math.abs)([1, -9, 5])).toThrow('use maxBy')
})

describe.each(['sortBy', 'rankBy'])('%s with an array of keys, as lodash takes them', (name) => {
  const people = [
    { team: 'b', age: 30, name: 'Z', born: new Date(2), home: { city: 'x' } },
    { team: 'a', age: 20, name: 'Y', born: new Date(1), home: { city: 'y' } },
  ]
  const team = (p) => p.team
  const pattern = new RegExp(`^TypeError: ${name}: .*write sortBy\\(keyA, keyB\\)`)

  test.each([
    (p) => p.age,
    (p) => -p.age,
    (p) => p.age ?? 0,
    (p) => p.age > 25,
    (p) => p.name.toLowerCase(),
    (p) => `${p.name}`,
    (p) => new Date(p.born),
    (p) => [p.age],
    ({ home: { city } }) => city,
  ])('refuses %s as the second, even if the first keys are all equal', (second) => {
    for (const first of [team, () => 'same', same])
      expect(String(thrownBy(() => [...P[name]([first, second])(people)]))).toMatch(pattern)
  })

  test('refuses a third item at once', () => {
    for (const keys of [
      [team, team, team],
      [team, 'desc', team],
      [team, P.naturalOrder, 'desc'],
    ])
      expect(String(thrownBy(() => P[name](keys)))).toMatch(pattern)
  })

  test.each([
    (a, b = '') => a.localeCompare(b),
    (a, b = '') => (a < b ? -1 : a > b ? 1 : undefined),
    (a, b = '') => (a > b ? 10 : -10),
    (a, ...[b]) => a.charCodeAt(0) - b.charCodeAt(0),
    (a) => (a === 'a' ? -1 : 0),
  ])('still takes the comparator %s', (order) => {
    const rows = [...people, ...people]
    expect([...P[name]([team, order])(rows)]).toEqual([
      ...P[name]([team, (a, b) => order(a, b)])(rows),
    ])
  })
})

test.each([
  ['any number', (random) => random - 0.5],
  ['one of two numbers', (random) => (random < 0.5 ? -0.5 : 0.5)],
])('a comparator of one parameter that shuffles with %s is no key function', (_, answerFor) => {
  let seed = 1
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  const shuffle = (_a) => answerFor((seed = (seed * 48271) % 2147483647) / 2147483647)
  for (let round = 0; round < 50; round++) {
    for (const step of [P.sortBy([same, shuffle]), P.rankBy([same, shuffle]), P.sorted(shuffle)])
      expect([...step([1, 2, 3, 4])]).toHaveLength(4)
  }
})
