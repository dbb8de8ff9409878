import * as P from 'pipefold'
import { expectSame } from '../support/values.js'

const same = (x) => x

test('toObject gives merge the key as it was given', () => {
  expect(
    P.toObject(
      same,
      () => 0,
      (_, __, key) => typeof key,
    )([1, 1]),
  ).toEqual({ 1: 'number' })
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
