import { mayWarn } from '../support/unexpectedWarnings.js'
import assert from 'node:assert'
import { runInNewContext } from 'node:vm'
import fc from 'fast-check'
import * as P from 'pipefold'
import { expectSame } from '../support/values.js'

mayWarn(/a listed key is of the type|differ only in their type/)

const same = (x) => x
const count = P.counting()

/** Each gives the number of different keys in a pair. */
const USERS = {
  toSet: (pair) => P.toSet()(pair).size,
  toCollection: ([a, b]) => P.toCollection(() => new Set([a]))([b]).size,
  toMap: (pair) => P.toMap(same, same, same)(pair).size,
  groupBy: (pair) => P.groupBy(same)(pair).size,
  countBy: (pair) => P.countBy(same)(pair).size,
  groupingBy: ([a, b]) => P.groupingBy(same, count, () => new Map([[a, 0]]))([b]).size,
  toTree: ([a, b]) =>
    P.toTree(
      ({ id }) => id,
      ({ parent }) => parent,
    )([
      { id: a, parent: {} },
      { id: {}, parent: b },
    ]).length,
  intersecting: ([a, b]) => 2 - P.intersecting()([[a], [b]]).size,
  includes: ([a, b]) => (P.includes(a)([b]) ? 1 : 2),
  sequenceEqual: ([a, b]) => (P.sequenceEqual([a])([b]) ? 1 : 2),
  explicitOrder: ([a, b]) => (P.explicitOrder([a])(a, b) ? 2 : 1),
  distinct: (pair) => count(P.distinct()(pair)),
  distinctBy: (pair) => count(P.distinctBy(same, { keep: 'last' })(pair)),
  distinctUntilChanged: (pair) => count(P.distinctUntilChanged()(pair)),
  disjointBy: (pair) => count(P.disjointBy((key) => [key])(pair)),
  duplicatesBy: (pair) => 2 - count(P.duplicatesBy(same)(pair)) / 2,
  uniquesBy: (pair) => 1 + count(P.uniquesBy(same)(pair)) / 2,
  withGroup: (pair) => 3 - [...P.withGroup(same, count)(pair)][0][1],
  groupAdjacent: (pair) => count(P.groupAdjacent(same)(pair)),
  union: ([a, b]) => count(P.union([a])([b])),
  intersect: ([a, b]) => 2 - count(P.intersect([a])([b])),
  except: ([a, b]) => 1 + count(P.except([a])([b])),
  innerJoin: ([a, b]) => 2 - count(P.innerJoin([a], same, same)([b])),
  leftJoin: ([a, b]) => 3 - count(P.leftJoin([a, a], same, same)([b])),
  fullJoin: ([a, b]) => count(P.fullJoin([a], same, same)([b])),
  semiJoin: ([a, b]) => 2 - count(P.semiJoin([a], same, same)([b])),
  indexBy: (pair) => P.indexBy(same)(pair).size,
  aggregateBy: (pair) => P.aggregateBy({ same }, {})(pair).length,
  groupingOver: ([a, b]) => P.groupingOver([a], same)([b]).size,
  groupingByEach: (pair) => P.groupingByEach(same)([pair]).size,
  pivoting: (pair) =>
    Math.sqrt(P.pivoting(same, same)(pair).rows.flatMap(({ cells }) => cells).length),
  nesting: (pair) => P.nesting([same])(pair).children.length,
  countingDistinct: P.countingDistinct(),
  perGroup: (pair) => count(P.perGroup(same, P.take(1))(pair)),
  antiJoin: ([a, b]) => 1 + count(P.antiJoin([a], same, same)([b])),
}

const object = {}
/** All different from each other. Each call makes fresh arrays and Dates. */
const makeKeys = () => [
  ...[
    undefined,
    null,
    NaN,
    0,
    1,
    '1',
    1n,
    '',
    true,
    object,
    '__proto__',
    'constructor',
    'toString',
    '1,2',
  ],
  ...[
    [],
    [[]],
    [undefined],
    [null],
    [NaN],
    [1],
    ['1'],
    [[1]],
    [1, 2],
    [[1], 2],
    [1, [2]],
    [[1, 2]],
    [object],
    [1, undefined],
  ],
  ...[new Date(1), new Date(2), new Date(NaN), [new Date(1)]],
]
const nest = (depth) => (depth ? [nest(depth - 1)] : 0)

describe.each(Object.entries(USERS))('%s', (name, distinctKeys) => {
  test('follows the one key equality', () => {
    const table = makeKeys().map((a) => makeKeys().map((b) => distinctKeys([a, b])))
    expect(table).toEqual(table.map((line, i) => line.map((_, j) => (i === j ? 1 : 2))))
    expect(
      [
        [0, -0],
        [[0], [-0]],
        [Array(1), [undefined]],
        [{}, {}],
        [[{}], [{}]],
      ].map(distinctKeys),
    ).toEqual([1, 1, 1, 2, 2])
  })

  test('knows arrays and Dates from another realm', () => {
    expect(distinctKeys([[new Date(5)], runInNewContext('[new Date(5)]')])).toBe(1)
  })

  test('takes 100 levels, and names itself for more or for a cycle', () => {
    expect(distinctKeys([nest(100), nest(100)])).toBe(1)
    const cyclic = []
    cyclic.push(cyclic, cyclic)
    for (const key of [nest(101), cyclic]) {
      expect(() => distinctKeys([key, key])).toThrow(RangeError)
      expect(() => distinctKeys([key, key])).toThrow(`${name}: key is cyclic or too deep`)
    }
  })
})

describe('a result with content keys', () => {
  test('equals a plain one', () => {
    const keys = () => [[1], new Date(1), 'a']
    const [counts, plainMap] = [P.countBy(same)(keys()), new Map(keys().map((key) => [key, 1]))]
    const [set, plainSet] = [P.toSet()(keys()), new Set(keys())]
    for (const [actual, plain] of [
      [counts, plainMap],
      [set, plainSet],
    ]) {
      assert.deepStrictEqual(plain, actual)
      expect(actual).toEqual(plain)
      expect(plain).toEqual(actual)
      expectSame(structuredClone(actual), plain)
    }
    // Not so for the Set: Node takes it for granted that its first argument's `has` goes by identity.
    assert.deepStrictEqual(counts, plainMap)
  })

  test('is simply plain without them', () => {
    expect(Reflect.ownKeys(P.groupBy(same)([1, 'a', {}]))).toEqual([])
  })

  test('behaves as a Map of the keys as JSON, through any edits', () => {
    const key = fc.constantFrom('1', '[]', '[1]', '[[1]]', '[1,2]', '[[1],2]', '["1"]')
    const edit = fc.tuple(
      fc.constantFrom('get', 'has', 'set', 'set', 'delete', 'clear'),
      key,
      fc.nat(),
    )
    fc.assert(
      fc.property(fc.array(edit, { maxLength: 60, size: 'max' }), (edits) => {
        const actual = P.toMap()([[[1], 0]])
        const model = new Map([['[1]', 0]])
        for (const [method, text, value] of edits) {
          const expected = model[method](text, value)
          expect(actual[method](JSON.parse(text), value)).toBe(
            expected === model ? actual : expected,
          )
          expectSame(
            [...actual],
            [...model].map(([id, item]) => [JSON.parse(id), item]),
          )
        }
      }),
    )
  })

  test('keeps nothing of a key that was only looked up, deleted or cleared', () => {
    for (const forget of [
      (set, key) => set.has(key),
      (set, key) => set.add(key).delete(key),
      (set, key) => set.add(key).clear(),
    ]) {
      const set = P.toSet()([[0]])
      const key = [1]
      forget(set, key)
      key[0] = 2
      expect([...set.add([1])].at(-1)).toEqual([1])
    }
  })

  test('can be wrapped by a Proxy that swaps its methods', () => {
    const wrapped = new Proxy(P.countBy(same)([[1]]), {
      get: (target, method) => target[method].bind(target),
    })
    expect(wrapped.get([1])).toBe(1)
  })
})

test('toObject and teeing make own keys of __proto__ and its kin', () => {
  const names = ['__proto__', 'constructor', 'toString']
  const results = [
    P.toObject(same, () => [])(names),
    P.teeing(Object.fromEntries(names.map((name) => [name, P.toArray()])))([]),
  ]
  for (const result of results) {
    expect(Object.entries(result)).toEqual(names.map((name) => [name, []]))
    expect(Object.getPrototypeOf(result)).toBe(Object.prototype)
  }
})

test('getOrInsert and getOrInsertComputed go by content, where a Map has them', () => {
  class Newer extends Map {
    getOrInsert(key, value) {
      return this.getOrInsertNow(key, value)
    }
    getOrInsertComputed(key, compute) {
      return this.getOrInsertNow(key, compute(key))
    }
    getOrInsertNow(key, value) {
      if (!super.has(key)) super.set(key, value)
      return super.get(key)
    }
  }
  const map = P.groupingBy(same, count, () => new Newer())([[1]])
  expect([map.getOrInsert([1], 7), map.getOrInsert([2], 7), map.get([2])]).toEqual([1, 7, 7])
  expect(() => map.getOrInsertComputed([3], (key) => key.missing())).toThrow(TypeError)
  expect([[2], [3], [3]].map((key) => map.getOrInsertComputed(key, String))).toEqual([7, '3', '3'])
  expect(map.size).toBe(3)
})

test('many keys are kept apart, through deletes too', () => {
  const keyOf = (n) => [n, n % 7]
  const all = P.range(250_000)
  const set = P.toSet()(P.map(keyOf)(all))
  expect(set.size).toBe(250_000)
  expect(P.every((n) => n >= 125_000 || set.delete(keyOf(n)))(all)).toBe(true)
  expect(P.every((n) => set.has(keyOf(n)) === n >= 125_000)(all)).toBe(true)
  for (const n of all) set.add(keyOf(n))
  expect(set.size).toBe(250_000)
})

test('symbols and functions in a key go by identity', () => {
  const parts = [Symbol('a'), Symbol('a'), () => 0, () => 0]
  expect([...P.countBy((part) => [part])([...parts, ...parts]).values()]).toEqual([2, 2, 2, 2])
})
