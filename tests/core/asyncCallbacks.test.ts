import * as P from 'pipefold'
import * as F from 'pipefold/fp-ts'
import { thrownBy } from '../support/values.js'

const same = (x) => x
const later = async () => false
/** Each function with its arguments, of which `later` is a predicate, a key or a comparator. */
const calls = [
  ...`filter takeWhile dropWhile find findIndex some every none filtering partitioningBy sortWhere
    groupBy countBy groupingBy groupingWith minBy maxBy minAllBy maxAllBy toMap toObject sortBy distinctBy
    distinctUntilChanged disjointBy duplicatesBy uniquesBy withGroup groupAdjacent groupRuns comparing
    min max minAll maxAll sorted reversed nullsFirst nullsLast thenComparing findFirst toOrd
    indexBy minOf maxOf extent mode countingDistinct groupingByEach binning pivoting rankBy perGroup`
    .split(/\s+/)
    .map((name) => [name, [later]]),
  ...['topK', 'bottomK', 'topKBy', 'bottomKBy'].map((name) => [name, [1, later]]),
  ...['union', 'intersect', 'except', 'sequenceEqual', 'mergeSorted'].map((name) => [
    name,
    [[], later],
  ]),
  ...['innerJoin', 'leftJoin', 'fullJoin', 'semiJoin', 'antiJoin'].flatMap((name) => [
    [name, [[], later, same]],
    [name, [[], same, later]],
  ]),
  ...['toTree', 'collapse', 'mergingAll'].map((name) => [name, [later, same]]),
  ...['toTree', 'comparing', 'sortWhere', 'duplicatesBy'].map((name) => [name, [same, later]]),
  ...['uniq', 'getEq', 'fromOrd'].map((name) => [name, [{ equals: later, compare: later }]]),
  ['aggregateBy', [{ later }, {}]],
  ['groupingOver', [[], later]],
  ['nesting', [[later]]],
  ['rollingBy', [later, 1, same]],
  ['collector', [{ init: Object, step: same, done: later }]],
]

test.each(calls)('%s refuses an async function', (name, args) => {
  expect(String(thrownBy(() => (P[name] ?? F[name])(...args)))).toMatch(
    new RegExp(`^TypeError: ${name}: .* must not be async .*(filter|map)Async`),
  )
})

test('one stays legal where a Promise is a value', async () => {
  const cache = new Map([[2, Promise.resolve('two')]])
  expect(await Promise.all(P.map(async (n) => -n)([1]))).toEqual([-1])
  expect(await P.reduce(async (sum, n) => (await sum) + n, 0)([1, 2])).toBe(3)
  expect(await P.toMap(same, async (n) => -n)([1]).get(1)).toBe(-1)
  expect([...P.filter((n) => cache.get(n))([1, 2])]).toEqual([2])
})
