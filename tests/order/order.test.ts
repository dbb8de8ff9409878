import fc from 'fast-check'
import * as P from 'pipefold'
import { upTo } from '../support/sources.js'
import { expectSame } from '../support/values.js'

/** In natural order. The values of one line tie. */
const REAL = [
  [false],
  [true],
  [-Infinity],
  [-1n],
  [0, -0, 0n],
  [0.5],
  [2 ** 53],
  [2n ** 53n + 1n],
  [Infinity],
  [new Date(-1)],
  [new Date(1), new Date(1)],
  [''],
  ['10'],
  ['9'],
  ['Z'],
  ['a'],
  ['😀'],
  ['\uffff'],
  [[]],
  [[1], [1n]],
  [[1, 'a']],
  [[2]],
  [[[0]]],
]
const MISSING = [null, undefined, NaN, new Date(NaN)]
const ranked = [...REAL, MISSING].flatMap((ties, rank) => ties.map((key) => ({ key, rank })))
const numeric = ranked.filter(({ key }) => typeof key === 'number' && !Number.isNaN(key))

const up = (a, b) => a.rank - b.rank
const down = (a, b) => (Math.max(a.rank, b.rank) === REAL.length ? up(a, b) : up(b, a))
const keyOf = ({ key }) => key
// Long enough for both ways of sorting.
const listsOf = (items) =>
  fc.oneof(
    ...[8, 300].map((maxLength) => fc.array(fc.constantFrom(...items), { maxLength, size: 'max' })),
  )
const lists = fc
  .oneof(listsOf(ranked), listsOf(numeric))
  .map((items) => items.map((item, at) => ({ ...item, at })))

test('naturalOrder is total, and as documented', () => {
  for (const a of ranked)
    for (const b of ranked) expect(P.naturalOrder(a.key, b.key)).toBe(Math.sign(up(a, b)))
})

test('naturalOrder refuses what has no order', () => {
  const cyclic = []
  cyclic.push(cyclic)
  for (const value of [{}, Symbol(), () => 0, new Map()])
    expect(() => P.naturalOrder(value, null)).toThrow(/^naturalOrder: .*natural order/)
  expect(() => P.naturalOrder(cyclic, cyclic)).toThrow('naturalOrder: key is cyclic')
})

const firstOf = (sorted) => sorted[0]
const tiesOf = (sorted) => sorted.filter(({ rank }) => rank === sorted[0].rank)
const threeOf = (sorted) => sorted.slice(0, 3)

test.each([
  ['min', P.min(), P.minBy, up, firstOf],
  ['max', P.max(), P.maxBy, down, firstOf],
  ['minAll', P.minAll(), P.minAllBy, up, tiesOf],
  ['maxAll', P.maxAll(), P.maxAllBy, down, tiesOf],
  ['bottomK', P.bottomK(3), (key) => P.bottomKBy(3, key), up, threeOf],
  ['topK', P.topK(3), (key) => P.topKBy(3, key), down, threeOf],
  [
    'sorted',
    P.flow(P.sorted(), P.toArray()),
    (key) => P.flow(P.sortBy(key), P.toArray()),
    up,
    (all) => all,
  ],
])(
  '%s and its twin are stable, rank missing values behind, and run a key once',
  (_, natural, by, order, pick) => {
    fc.assert(
      fc.property(lists, (items) => {
        const expected = pick(items.toSorted(order))
        const key = jest.fn(keyOf)
        expectSame(by(key)(items), expected)
        expect(key).toHaveBeenCalledTimes(items.length)
        expectSame(
          natural(items.map(keyOf)),
          Array.isArray(expected) ? expected.map(keyOf) : expected?.key,
        )
      }),
    )
  },
)

test('sortBy takes each key in its own direction', () => {
  fc.assert(
    fc.property(lists, (items) => {
      const result = P.sortBy(({ at }) => at % 3, [keyOf, 'desc'])(items)
      expectSame(
        [...result],
        items.toSorted((a, b) => (a.at % 3) - (b.at % 3) || down(a, b)),
      )
    }),
  )
  expect([...P.sortBy()([2, 1])]).toEqual([2, 1])
})

test('a missing part of an array key ranks behind in either direction', () => {
  const keys = [
    [null, 9],
    [1, NaN],
    [1, 2],
    [0, 0],
  ]
  expect([P.max()(keys), P.min()(keys)]).toEqual([
    [1, 2],
    [0, 0],
  ])
})

test('a given comparator is taken literally, and sees undefined', () => {
  expect(P.max(P.naturalOrder)([1, null, 2])).toBeNull()
  expect(P.bottomK(2, P.nullsFirst())([2, undefined, 1])).toEqual([undefined, 1])
  expect([...P.sorted(P.nullsFirst())([2, undefined, null, 1])]).toEqual([undefined, null, 1, 2])
  expect([...P.sortWhere(() => true, P.nullsFirst())([2, undefined])]).toEqual([undefined, 2])
})

test('comparators compose', () => {
  const sort = (order, values) => [...P.sorted(order)(values)]
  const byLength = P.comparing((word) => word.length)
  expect(sort(P.thenComparing(byLength, P.reversed()), ['a', 'cc', 'b'])).toEqual(['b', 'a', 'cc'])
  expect(sort(P.reversed(byLength), ['a', 'cc', 'b'])).toEqual(['cc', 'a', 'b'])
  expect(sort(P.nullsLast(byLength), [null, 'cc', undefined, 'b'])).toEqual([
    'b',
    'cc',
    null,
    undefined,
  ])
  expect(sort(P.comparing(String, new Intl.Collator('en').compare), ['b', 'Z', 'é'])).toEqual([
    'b',
    'é',
    'Z',
  ])
  expect(sort(P.explicitOrder(['b', 'a', 'b'].values()), ['y', 'a', 'x', 'b'])).toEqual([
    'b',
    'a',
    'y',
    'x',
  ])
  expect(sort(P.thenComparing(), [2, 1])).toEqual([2, 1])
})

test('a later comparator runs only on ties', () => {
  const later = jest.fn(() => -1)
  const order = P.thenComparing(P.naturalOrder, later)
  expect([order(2, 1), order(1, 1)]).toEqual([1, -1])
  expect(later).toHaveBeenCalledTimes(1)
})

test.each(['comparing', 'thenComparing', 'reversed', 'nullsFirst', 'nullsLast', 'explicitOrder'])(
  '%s names itself for a bad argument',
  (name) => {
    expect(() => P[name](1)).toThrow(new RegExp(`^${name}: .*got 1$`))
  },
)

test('mergeSorted makes O(log k) comparisons an element', () => {
  const order = jest.fn((a, b) => a - b)
  const others = upTo(256).map((start) => P.range(start, 4096, 256))
  expect([...P.mergeSorted(others, order)([])]).toEqual(upTo(4096))
  expect(order.mock.calls.length).toBeLessThan(4096 * 2 * 9)
})

test.each([1, 2, 49, 50, 99, 100])(
  'a key without an order is an error with %i elements',
  (count) => {
    const same = (x) => x
    const object = () => ({})
    const steps = [
      P.sortBy(same, object),
      ...[P.minBy, P.maxBy, P.minAllBy, P.maxAllBy].map((make) => make(object)),
      ...[P.topKBy, P.bottomKBy].map((make) => make(3, object)),
      ...[P.sorted(), P.sortWhere(same), P.mergeSorted([]), P.min(), P.maxAll(), P.topK(3)].map(
        (step) => P.flow(P.map(object), step),
      ),
      P.flow(P.take(0), P.mergeSorted([[{}]])),
    ]
    for (const step of steps)
      expect(() => [...step(upTo(count))]).toThrow('must have a natural order')
  },
)

test('pairs with distinct keys sort, whatever their values', () => {
  expect(
    [
      ...P.sorted()(
        new Map([
          ['b', {}],
          ['a', {}],
        ]),
      ),
    ].map(([key]) => key),
  ).toEqual(['a', 'b'])
})

describe('a sort key with a comparator that places nulls', () => {
  const values = [2, NaN, null, 1, undefined]
  test.each([
    [P.nullsFirst(), [null, undefined, 1, 2, NaN]],
    [P.nullsFirst(P.reversed()), [null, undefined, 2, 1, NaN]],
    [P.thenComparing(P.nullsFirst(), P.naturalOrder), [null, undefined, 1, 2, NaN]],
    [P.reversed(P.nullsLast()), [null, undefined, 2, 1, NaN]],
    [P.reversed(P.nullsFirst()), [2, 1, NaN, null, undefined]],
    [P.nullsLast(), [1, 2, NaN, null, undefined]],
    [P.reversed(), [2, 1, NaN, null, undefined]],
  ])('is obeyed by sortBy and rankBy (case %#)', (order, expected) => {
    const sortKey = [(value) => value, order]
    expect([...P.sortBy(sortKey)(values)]).toEqual(expected)
    const ranks = [...P.rankBy(sortKey, { ties: 'ordinal' })(values)].map(([, rank]) => rank - 1)
    expect(ranks.map((rank) => expected[rank])).toEqual(values)
  })
})
