import * as P from 'pipefold'

const firstFew = (source) => [...P.take(5)(source)]

test.each([
  [[3], [0, 1, 2]],
  [[0], []],
  [[-2], []],
  [[2.5], [0, 1, 2]],
  [
    [2, 4],
    [2, 3],
  ],
  [[4, 2], []],
  [
    [3, 0, -1],
    [3, 2, 1],
  ],
  [[0, 3, -1], []],
  [
    [0, 0.9, 0.3],
    [0, 0.3, 0.6],
  ],
  [[0, 1e-20, 0.1], [0]],
  [
    [2 ** 53 - 3, 2 ** 53, 2],
    [2 ** 53 - 3, 2 ** 53 - 1],
  ],
  [
    [0.5, Infinity],
    [0.5, 1.5, 2.5, 3.5, 4.5],
  ],
  [
    [0, -Infinity, -2],
    [0, -2, -4, -6, -8],
  ],
  [[0, -Infinity], []],
])('range(...%j) is %j', (args, expected) => expect(firstFew(P.range(...args))).toEqual(expected))

test('range does not drift', () => {
  expect([...P.range(0, 1, 0.1)]).toHaveLength(10)
  expect(P.nth(100_000)(P.range(0, Infinity, 0.1))).toBe(10_000)
})

test.each([
  [[]],
  [[NaN]],
  [['3']],
  [[0, undefined]],
  [[Infinity, 0]],
  [[0, 1, 0]],
  [[0, 1, Infinity]],
  [[0n, 2n]],
])('range(...%p) is an error', (args) => {
  expect(() => P.range(...args)).toThrow(/^range: /)
})

test.each([
  ['iterate', (count) => P.iterate(1, (n) => count(n * 2)), [1, 2, 4, 8, 16], 4],
  ['generate', (count) => P.generate(() => count('a')), [...'aaaaa'], 5],
  ['repeat', () => P.repeat(undefined), Array(5).fill(undefined), 0],
  [
    'recurrence',
    (count) => P.recurrence(['a', 'b'], (x, y) => count(x + y)),
    ['a', 'b', 'ab', 'bab', 'abbab'],
    3,
  ],
])('%s is endless, re-iterable, and computes only what is read', (_, make, expected, calls) => {
  const count = jest.fn((value) => value)
  const source = make(count)
  expect(count).not.toHaveBeenCalled()
  expect([firstFew(source), firstFew(source)]).toEqual([expected, expected])
  expect(count).toHaveBeenCalledTimes(2 * calls)
})

test('repeat counts, and recurrence leaves its seeds alone', () => {
  expect([[...P.repeat(1, 2)], [...P.repeat(1, 0)]]).toEqual([[1, 1], []])
  expect(firstFew(P.recurrence(Object.freeze([1]), (n) => n + 1))).toEqual([1, 2, 3, 4, 5])
})

test('bad arguments are named', () => {
  expect(() => P.iterate(1)).toThrow('iterate: next must be a function')
  expect(() => P.generate(1)).toThrow('generate: supplier must be a function')
  expect(() => P.recurrence([], () => 0)).toThrow(
    'recurrence: the number of seeds must be positive',
  )
  expect(() => P.recurrence('ab', () => 0)).toThrow('recurrence: seeds must be an array')
})
