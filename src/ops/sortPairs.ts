import { checkCall } from '../core/arguments/calls.js'
import type { Comparable, Orderable, Operator } from '../core/types.js'
import { byPart } from '../order/internal/pairs.js'
import type { Ranking } from '../order/internal/ranking.js'
import { sortRanked } from '../order/internal/sort.js'
import { buffering } from './internal/buffering.js'

const sorting = <P>(ranking: Ranking<P>): Operator<P, P> =>
  buffering(ranking.name, (pairs) => sortRanked(pairs, [ranking]))

/**
 * Sorts `[key, value]` pairs, such as a grouping's, by their keys. As with `sortBy`, it is stable,
 * missing values come last, and it holds all elements.
 *
 * @keywords sort map by key, order groups, sort entries
 * @example
 * pipe('cabc', countBy((letter) => letter), sortByKey(), toArray()) // => [['a', 1], ['b', 1], ['c', 2]]
 */
export function sortByKey<P extends readonly [Orderable, unknown] = readonly [Comparable, unknown]>(
  direction: 'asc' | 'desc' = 'asc',
): Operator<P, P> {
  checkCall('sortByKey', arguments, 1)
  return sorting<P>(byPart('sortByKey', 0, direction))
}

/**
 * Sorts `[key, value]` pairs by their values. Otherwise it is like `sortByKey`.
 *
 * @keywords sort map by value, sort by count, order by frequency, sort counts
 * @example
 * pipe('cabb', countBy((letter) => letter), sortByValue('desc'), keys(), toArray()) // => ['b', 'c', 'a']
 */
export function sortByValue<
  P extends readonly [unknown, Orderable] = readonly [unknown, Comparable],
>(direction: 'asc' | 'desc' = 'asc'): Operator<P, P> {
  checkCall('sortByValue', arguments, 1)
  return sorting<P>(byPart('sortByValue', 1, direction))
}
