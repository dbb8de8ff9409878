import * as P from 'pipefold'
import { upTo } from '../support/sources.js'

const same = (x) => x
const count = P.counting()

test('a pivot of too many cells is refused before a cell is finished', () => {
  const finish = jest.fn()
  expect(() => P.pivoting(same, same, P.collectingAndThen(count, finish))(upTo(4000))).toThrow(
    'pivoting: a result may have at most 10,000,000 cells, got 10004569',
  )
  expect(finish).not.toHaveBeenCalled()
})

test('each empty group, bin and cell has a result of its own', () => {
  const empties = [
    ...P.groupingOver([1, 2], same)([]).values(),
    ...P.binning(same, [0, 1, 2])([]).map(({ value }) => value),
    ...P.pivoting(same, same)([1, 2]).rows.map(({ cells }, at) => cells[1 - at]),
  ]
  expect([empties, new Set(empties).size]).toEqual([Array(6).fill([]), 6])
})

test('__proto__ is a name and a key like any other', () => {
  const name = '__proto__'
  const results = [
    P.aggregateBy({ [name]: same }, { n: count })([name]),
    P.aggregateBy({ n: same }, { [name]: P.toArray() })([1]),
    P.pivoting(same, same, count)([name]),
  ]
  expect(JSON.stringify(results)).toBe(
    '[[{"__proto__":"__proto__","n":1}],[{"n":1,"__proto__":[1]}],{"columns":["__proto__"],"rows":[{"key":"__proto__","cells":[1]}]}]',
  )
})

test('groupingOver reads its keys once, and groupingByEach refuses a string', () => {
  const step = P.groupingOver([1].values(), same, count)
  expect([step([]), step([1])]).toEqual([new Map([[1, 0]]), new Map([[1, 1]])])
  expect(() => P.groupingByEach(same)(['ab'])).toThrow(
    'groupingByEach: inner iterable must not be a string',
  )
})

test('a window does not take a merge inside a table for associative', () => {
  const merged = P.flow(
    P.toMap(
      () => 'k',
      same,
      (a, b) => a - b,
    ),
    (map) => map.get('k'),
  )
  const zero = () => 0
  for (const [step, read] of [
    [P.aggregateBy({}, { merged }), (rows) => rows[0].merged],
    [P.groupingOver([0], zero, merged), (groups) => groups.get(0)],
    [P.groupingByEach(() => [0], merged), (groups) => groups.get(0)],
    [P.binning(zero, [0, 1], merged), (bins) => bins[0].value],
    [P.pivoting(zero, zero, merged), ({ rows }) => rows[0].cells[0]],
    [P.nesting([], merged), ({ value }) => value],
  ])
    expect([...P.rolling(4, step)(P.range(1, 7))].map(read)).toEqual([1, -1, -4, -8, -10, -12])
})
