import { checkCall } from '../core/arguments/calls.js'
import { checkCount } from '../core/checks/values.js'
import { zeroOrMore } from '../core/sequence/makeOperator.js'
import type { Operator } from '../core/types.js'
import { buffering } from './internal/buffering.js'

/** Moves `positions` to the next arrangement out of `count` elements, or returns false. */
type Advance = (positions: number[], count: number) => boolean

const nextCombination: Advance = (positions, count) => {
  let turning = positions.length - 1
  while (turning >= 0 && positions[turning] === count - positions.length + turning) turning--
  if (turning < 0) return false
  positions[turning]++
  while (++turning < positions.length) positions[turning] = positions[turning - 1] + 1
  return true
}

const nextPermutation: Advance = (positions, count) => {
  const used = new Set(positions)
  const freeAfter = (position: number): number => {
    while (used.has(++position));
    return position
  }
  for (let turning = positions.length - 1; turning >= 0; turning--) {
    used.delete(positions[turning])
    const next = freeAfter(positions[turning])
    if (next >= count) continue
    used.add((positions[turning] = next))
    for (let free = -1; ++turning < positions.length;) positions[turning] = free = freeAfter(free)
    return true
  }
  return false
}

function* startingAt<T>(pool: T[], positions: number[], advance: Advance): Generator<T[]> {
  do yield positions.map((position) => pool[position])
  while (advance(positions, pool.length))
}

/**
 * Emits the arrangements of `k` elements. The first few differ only in their last element, so they
 * are emitted while the source is still being read.
 */
function arranging<T>(name: string, k: number, advance: Advance): Operator<T, T[]> {
  checkCount(name, 'k', k)
  return zeroOrMore(name, (emit, emitAll) => {
    if (!k) return { end: () => emit([]) }
    const pool: T[] = []
    return {
      step: (value) => pool.push(value) >= k && emit([...pool.slice(0, k - 1), value]),
      end() {
        if (pool.length < k) return
        const positions = [...Array(k - 1).keys(), pool.length - 1]
        if (advance(positions, pool.length)) emitAll(startingAt(pool, positions, advance))
      },
    }
  })
}

/**
 * Every choice of `k` elements, lazily and in index order. Equal elements count as different. It
 * holds the elements read.
 *
 * @param k The number of elements in each.
 * @keywords subsets, choose k, unordered pairs, n choose k
 * @example
 * pipe([1, 2, 3], combinations(2), toArray()) // => [[1, 2], [1, 3], [2, 3]]
 */
export function combinations<T>(k: number): Operator<T, T[]> {
  checkCall('combinations', arguments, 1)
  return arranging('combinations', k, nextCombination)
}

/**
 * Every ordering of `k` elements, or of all of them, lazily and in index order. Equal elements
 * count as different. It holds the elements read.
 *
 * @param k The number of elements in each. It defaults to all of them.
 * @keywords orderings, arrangements, all orders
 * @example
 * pipe([1, 2, 3], permutations(2), take(3), toArray()) // => [[1, 2], [1, 3], [2, 1]]
 */
export function permutations<T>(k?: number): Operator<T, T[]> {
  checkCall('permutations', arguments, 1)
  return k === undefined
    ? buffering('permutations', (pool) => startingAt(pool, [...pool.keys()], nextPermutation))
    : arranging('permutations', k, nextPermutation)
}
