import type { Operator } from '../core/types.js'
import { sortRanked } from '../order/internal/sort.js'
import { bySortKey, type OrderedKey, type SortKey } from '../order/internal/sortKey.js'
import { buffering } from './internal/buffering.js'

/**
 * Sorts stably by one key after another, each a function, `[key, 'asc' | 'desc']` or `[key, order]`.
 * Missing values always come last, and an `order` never sees them. Each key runs once an element. It
 * holds all elements and keys.
 *
 * @example
 * pipe(['b', 'cc', 'a'], sortBy([(word) => word.length, 'desc'], (word) => word), toArray())
 * // => ['cc', 'a', 'b']
 * pipe(['z', 'é'], sortBy([(word) => word, new Intl.Collator('en').compare]), toArray()) // => ['é', 'z']
 */
export function sortBy<T>(...keys: SortKey<NoInfer<T>>[]): Operator<T, T>
export function sortBy<T>(...keys: SortKey<T>[]): Operator<T, T>
export function sortBy<T, K extends unknown[] = unknown[]>(
  ...keys: { [I in keyof K]: SortKey<NoInfer<T>> | OrderedKey<NoInfer<T>, K[I]> }
): Operator<T, T>
export function sortBy<T, K>(
  first: OrderedKey<T, K>,
  ...rest: (SortKey<T> | OrderedKey<T, K>)[]
): Operator<T, T>
export function sortBy<T>(...keys: (SortKey<T> | OrderedKey<T, unknown>)[]): Operator<T, T> {
  const rankings = keys.map((key) => bySortKey('sortBy', key))
  return buffering('sortBy', (values) => sortRanked(values, rankings))
}
