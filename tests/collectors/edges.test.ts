import * as P from 'pipefold'
import { naturals, tracked, upTo } from '../support/sources.js'
import { expectSame, thrownBy } from '../support/values.js'

const same = (x) => x
const sharded = (step) => (values) =>
  P.combining(step)(values.map((value) => P.partial(step)([value])))

describe.each([
  ['whole', same],
  ['in shards', sharded],
])('%s', (_, run) => {
  test.each([
    [Array(10).fill(0.1), 1],
    [[1e100, 1, -1e100], 1],
    [[1, null, undefined, 2], 3],
    [[], 0],
    [[Infinity, 1], Infinity],
    [[0.1, -Infinity], -Infinity],
    [[Infinity, -Infinity], NaN],
  ])('the sum of %p is %p', (values, sum) => {
    const count = values.filter((value) => value != null).length
    expect(run(P.summing())(values)).toBe(sum)
    expect(run(P.averaging())(values)).toBe(count ? sum / count : undefined)
    expect(run(P.summarizing())(values)).toMatchObject({ count, sum })
  })

  test.each([0, 1, 2])('a NaN at %i propagates', (at) => {
    const values = [1, 2].toSpliced(at, 0, NaN)
    expect(run(P.teeing([P.summing(), P.averaging(), P.summarizing()]))(values)).toEqual([
      NaN,
      NaN,
      { count: 3, sum: NaN, min: NaN, max: NaN, mean: NaN },
    ])
  })

  test('undefined is an element like any other', () => {
    const undefinedWins = (a, b) => (a === undefined ? -1 : b === undefined ? 1 : 0)
    const all = P.teeing({
      first: P.first(),
      min: P.min(undefinedWins),
      minBy: P.minBy((x) => x ?? -1),
      top: P.bottomK(1, undefinedWins),
      index: P.findIndex((x) => !x),
      some: P.some((x) => !x),
      includes: P.includes(undefined),
      reduced: P.reducing((a, b) => `${a}${b}`),
      merged: P.toMap(
        () => 0,
        same,
        (a, b) => [a, b],
      ),
      set: P.toSet(),
    })
    expectSame(run(all)([undefined, 1]), {
      first: undefined,
      min: undefined,
      minBy: undefined,
      top: [undefined],
      index: 0,
      some: true,
      includes: true,
      reduced: 'undefined1',
      merged: new Map([[0, [undefined, 1]]]),
      set: new Set([undefined, 1]),
    })
    expect(run(P.last())([1, undefined])).toBeUndefined()
    expect(run(P.single())([undefined])).toBeUndefined()
    expect(() => run(P.toMap(() => 0))([undefined, 1])).toThrow('repeated key 0')
  })

  test('ties that are beaten later leave no error behind', () => {
    expect(run(P.maxAll(undefined, P.single()))([1, 1, 2])).toBe(2)
    expect(() => run(P.maxAll(undefined, P.single()))([2, 1, 2])).toThrow('single: ')
    expect(() => run(P.maxAll(undefined, P.summing()))([1, '2'])).toThrow('summing: ')
  })
})

test('ties that are beaten later have no effects', () => {
  const seen = []
  P.maxAllBy(
    same,
    P.forEach((n) => seen.push(n)),
  )([1, 1, 2, 2])
  expect(seen).toEqual([2, 2])
})

test('a group or branch that is done gets no more elements, and cuts no other short', () => {
  const wrappers = [
    (step) => P.groupingBy(() => 0, step),
    (step) => P.teeing([step, P.counting()]),
    (step) => P.partitioningBy(() => true, step),
    (step) => P.maxAllBy(() => 0, step),
    (step) =>
      P.flow(
        P.withGroup(() => 0, step),
        P.toArray(),
      ),
    (step) =>
      P.flow(
        P.groupRuns(() => true, step),
        P.toArray(),
      ),
  ]
  for (const wrap of wrappers) {
    const f = jest.fn(same)
    const source = tracked(upTo(5))
    wrap(P.mapping(f, P.first()))(source)
    expect([f.mock.calls.length, source.log.reads]).toEqual([1, 5])
  }
})

test('flatMapping and intersecting stop inside an endless iterable', () => {
  expect(P.flatMapping(naturals, P.nth(3))(naturals())).toBe(3)
  expect(P.intersecting()([[4, 2], naturals()])).toEqual(new Set([4, 2]))
})

test('teeing keeps symbol keys', () => {
  const key = Symbol('key')
  expect(P.teeing({ [key]: P.counting() })([1])[key]).toBe(1)
})

test('toObject gives merge the key as it was given', () => {
  expect(
    P.toObject(
      same,
      () => 0,
      (_, __, key) => typeof key,
    )([1, 1]),
  ).toEqual({ 1: 'number' })
})

test('toTree names an id on the cycle, not one that hangs from it', () => {
  const build = P.toTree(
    ([id]) => id,
    ([, parent]) => parent,
  )
  expect(() => build([['leaf', 'a'], ['root'], ['a', 'b'], ['b', 'a']])).toThrow(
    /^toTree: cycle through id "[ab]"$/,
  )
  expect(() => build([[1, 1]])).toThrow('toTree: cycle through id 1')
})

describe('a map factory', () => {
  class Caseless extends Map {
    has = (key) => super.has(key.toLowerCase())
    get = (key) => super.get(key.toLowerCase())
    set = (key, value) => super.set(key.toLowerCase(), value)
  }
  const factory = () => new Caseless()

  test('makes the result, and keeps its other entries', () => {
    expect(P.groupingBy(same, P.counting(), factory)(['a'])).toBeInstanceOf(Caseless)
    expectSame(
      P.groupingBy(
        same,
        P.counting(),
        () =>
          new Map([
            ['x', 0],
            ['a', 0],
          ]),
      )(['b', 'a']),
      new Map([
        ['x', 0],
        ['a', 1],
        ['b', 1],
      ]),
    )
  })

  test('loses nothing when it takes two keys for one', () => {
    expect([...P.toMap(same, same, (a, b) => a + b, factory)(['a', 'A'])]).toEqual([['a', 'aA']])
    expect(() => P.groupingBy(same, P.counting(), factory)(['a', 'A'])).toThrow(
      /^groupingBy: .*"A"/,
    )
    const preset = () => factory().set('a', 0)
    expect(() => P.groupingBy(same, P.counting(), preset)(['a', 'A'])).toThrow(/^groupingBy: .*"A"/)
  })
})

test('toCollection fills as it goes, with one argument a call', () => {
  const add = jest.fn()
  P.pipe(
    [1, 2],
    P.tap((_, index) => expect(add).toHaveBeenCalledTimes(index)),
    P.toCollection(() => ({ add })),
  )
  expect(add.mock.calls).toEqual([[1], [2]])
})

test('orElse and required replace only undefined', () => {
  for (const value of [null, NaN, 0, '', false])
    expect(P.teeing([P.orElse(P.first(), 'none'), P.required(P.first())])([value])).toEqual([
      value,
      value,
    ])
  expect(P.orElse(P.first(), String)([undefined])).toBe(String)
  expect(() => P.required(P.maxOf())([null])).toThrow(RangeError)
  expect(() => P.required(P.first())([])).toThrow(/^required: .*use orElse/)
  expect(() => P.orElse(P.first())).toThrow('orElse: a fallback must be given')
})

test.each([
  ['firstOf', undefined],
  ['lastOf', null],
])('%s calls f once, even on a missing element, and not at all without one', (name, element) => {
  const f = jest.fn(() => 'called')
  expect([P[name](f)([]), P[name](f)([undefined, 1, null])]).toEqual([undefined, 'called'])
  expect(f.mock.calls).toEqual([[element]])
})

test.each([null, undefined, ''])(
  'toTree names the blank id %p as the cause of its error',
  (blank) => {
    const link = P.toTree(
      (r) => r.id,
      (r) => r.parent,
    )
    const [root, empty] = [
      { id: 1, parent: blank },
      { id: blank, parent: blank },
    ]
    for (const rows of [
      [root, empty],
      [root, empty, empty],
      [root, { id: blank, parent: 1 }],
    ])
      expect(String(thrownBy(() => link(rows)))).toMatch(
        /^RangeError: toTree: a row has the blank id/,
      )
  },
)
