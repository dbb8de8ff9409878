import type { Operator, Orderable, Output } from '../core/types.js'
import { sortRanked } from '../order/internal/sort.js'
import { type AnySortKey, bySortKey, type SortKey } from '../order/internal/sortKey.js'
import { buffering } from './internal/buffering.js'

/**
 * Sorts by one or more keys, and keeps equal elements in order. Each key is a function, `[key,
 * 'asc' | 'desc']` or `[key, comparator]`. Missing values come last, and a comparator never sees
 * them. To put `null` and `undefined` first, write `[key, nullsFirst()]`. Each key is computed once
 * for each element. It holds all elements and keys.
 *
 * @example
 * pipe(['b', 'cc', 'a'], sortBy([(word) => word.length, 'desc'], (word) => word), toArray())
 * // => ['cc', 'a', 'b']
 * pipe(['z', 'é'], sortBy([(word) => word, new Intl.Collator('en').compare]), toArray()) // => ['é', 'z']
 */
export function sortBy<T, _ = unknown>(...keys: SortKey<Output<T, _>, Orderable>[]): Operator<T, T>
export function sortBy<T>(...keys: SortKey<T, Orderable>[]): Operator<T, T>
export function sortBy<T, A = unknown, B = unknown, C = unknown, D = unknown, _ = unknown>(
  first?: AnySortKey<Output<T, _>, A, Orderable>,
  second?: AnySortKey<Output<T, _>, B, Orderable>,
  third?: AnySortKey<Output<T, _>, C, Orderable>,
  ...rest: AnySortKey<Output<T, _>, D, Orderable>[]
): Operator<T, T>
export function sortBy<T, A = unknown, B = unknown, C = unknown, D = unknown>(
  first?: AnySortKey<T, A, Orderable>,
  second?: AnySortKey<T, B, Orderable>,
  third?: AnySortKey<T, C, Orderable>,
  ...rest: AnySortKey<T, D, Orderable>[]
): Operator<T, T>
export function sortBy<T>(
  ...keys: (AnySortKey<T, unknown, Orderable> | undefined)[]
): Operator<T, T> {
  const rankings = keys.map((key) => bySortKey('sortBy', key))
  return buffering('sortBy', (values) => sortRanked(values, rankings))
}
