import * as P from 'pipefold'
import { upTo } from '../support/sources.js'

const million = upTo(1_000_000)
/** Counts by pushing and by pulling. */
const counts = (result) => [P.counting()(result), Array.from(result).length]

test('a million-element array is never spread into a call', () => {
  for (const result of [
    P.flatten()([million]),
    P.concat(million)([]),
    P.prepend(million)([]),
    P.sorted()(million),
    P.takeLast(Infinity)(million),
    P.innerJoin(
      million,
      () => 0,
      () => 0,
    )([1]),
  ]) {
    expect(counts(result)).toEqual([1e6, 1e6])
  }
  for (const [step, size] of [
    [P.toArray(), (all) => all.length],
    [P.groupBy(() => 0), (groups) => groups.get(0).length],
    [P.maxAllBy(() => 0), (all) => all.length],
    [P.toCollection(() => []), (all) => all.length],
    [P.flatMapping((n) => (n ? [] : million)), (all) => all.length],
    [P.summarizing(), ({ max }) => max + 1],
  ]) {
    expect(size(P.combining(step)([P.partial(step)(million)]))).toBe(1e6)
  }
})

test('100,000 empty inner iterables need no stack', () => {
  const empties = [...Array(100_000).fill(new Set()), [1]]
  for (const result of [
    P.flatten()(empties),
    P.flatMap((x) => x)(empties),
    P.mergeSorted(empties)([]),
  ]) {
    expect(counts(result)).toEqual([1, 1])
  }
  expect(P.flatMapping((x) => x)(empties)).toEqual([1])
})

test.each([
  ['concat, on the left', (all, n) => P.concat([n])(all), upTo(10_000)],
  ['concat, on the right', (all, n) => P.concat(all)([n]), upTo(10_000).reverse()],
  ['prepend, on the left', (all, n) => P.prepend([n])(all), upTo(10_000).reverse()],
  ['both in turn', (all, n) => (n % 2 ? P.concat([n])(all) : P.prepend(all)([n])), upTo(10_000)],
])('10,000 stacked calls of %s need no stack', (_, add, expected) => {
  const result = upTo(10_000).reduce(add, [])
  expect([[...result], P.toArray()(result)]).toEqual([expected, expected])
})

test('a tree 100,000 deep needs no stack', () => {
  let depth = 0
  for (
    let [node] = P.toTree(
      (n) => n,
      (n) => n - 1,
    )(upTo(100_000).reverse());
    node;
    [node] = node.children
  )
    depth++
  expect(depth).toBe(100_000)
})

test('a concatenation of 2 ** 40 parts is taken apart only as far as it is read', () => {
  const doubled = upTo(40).reduce((all) => P.concat(all)(all), [1])
  const [a, b] = doubled
  expect([a, b, ...P.pipe(doubled, P.take(2), P.toArray())]).toEqual([1, 1, 1, 1])
})
