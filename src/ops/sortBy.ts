import { checkChoice } from '../core/checks/values.js'
import type { Comparable, Operator } from '../core/types.js'
import { byKey } from '../order/internal/ranking.js'
import { sortRanked } from '../order/internal/sort.js'
import { buffering } from './internal/buffering.js'

/** A key function, which sorts ascending, or one with its direction. */
export type SortKey<T> =
  ((value: T) => Comparable) | readonly [(value: T) => Comparable, 'asc' | 'desc']

/**
 * Sorts stably by one key after another, each a function or `[key, 'asc' | 'desc']`. Missing values
 * come last in either direction. Each key runs once an element. It holds all elements and keys.
 *
 * @example
 * pipe(['b', 'cc', 'a'], sortBy([(word) => word.length, 'desc'], (word) => word), toArray())
 * // => ['cc', 'a', 'b']
 */
export function sortBy<T>(...keys: SortKey<NoInfer<T>>[]): Operator<T, T>
export function sortBy<T>(...keys: SortKey<T>[]): Operator<T, T>
export function sortBy<T>(...keys: SortKey<T>[]): Operator<T, T> {
  const rankings = keys.map((spec) => {
    const [key, direction] = Array.isArray(spec) ? spec : [spec, 'asc']
    checkChoice('sortBy', 'direction', direction, ['asc', 'desc'])
    return byKey<T>('sortBy', key, direction === 'asc' ? 1 : -1)
  })
  return buffering('sortBy', (values) => sortRanked(values, rankings))
}
