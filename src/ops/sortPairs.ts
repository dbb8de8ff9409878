import { checkCall } from '../core/checks/calls.js'
import { checkPair } from '../core/checks/iterables.js'
import type { Comparable, Operator } from '../core/types.js'
import { directionOf } from '../order/internal/natural.js'
import { naturalKeyOrder } from '../order/internal/ranking.js'
import { sortRanked } from '../order/internal/sort.js'
import { buffering } from './internal/buffering.js'

function byPart<P extends readonly unknown[]>(
  name: string,
  part: 0 | 1,
  direction: unknown,
): Operator<P, P> {
  const key = (pair: P): unknown => {
    checkPair(name, pair)
    return pair[part]
  }
  const ranking = { key, ...naturalKeyOrder(name, directionOf(name, direction)) }
  return buffering(name, (pairs) => sortRanked(pairs, [ranking]))
}

/**
 * Sorts `[key, value]` pairs, such as a grouping's, by their keys. As with `sortBy`, it is stable,
 * missing values come last, and it holds all elements.
 *
 * @example
 * pipe('cabc', countBy((letter) => letter), sortByKey(), toArray()) // => [['a', 1], ['b', 1], ['c', 2]]
 */
export function sortByKey<P extends readonly [Comparable, unknown]>(
  direction: 'asc' | 'desc' = 'asc',
): Operator<P, P> {
  checkCall('sortByKey', arguments, 1)
  return byPart('sortByKey', 0, direction)
}

/**
 * Like `sortByKey`, by the values.
 *
 * @example
 * pipe('cabb', countBy((letter) => letter), sortByValue('desc'), keys(), toArray()) // => ['b', 'c', 'a']
 */
export function sortByValue<P extends readonly [unknown, Comparable]>(
  direction: 'asc' | 'desc' = 'asc',
): Operator<P, P> {
  checkCall('sortByValue', arguments, 1)
  return byPart('sortByValue', 1, direction)
}
