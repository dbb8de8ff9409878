import * as P from 'pipefold'
import { expectSame } from '../support/values.js'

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
