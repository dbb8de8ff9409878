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
 * @form `sortBy(key)` sorts in ascending order.
 * @form `sortBy([key, 'desc'])` sorts in descending order.
 * @form `sortBy([key, comparator])` compares the keys in your own way.
 * @form `sortBy(keyA, keyB)` breaks the ties of one key with the next.
 * @param keys The sort keys, most important first. Each is a key function, `[key, 'asc' | 'desc']`
 *   or `[key, comparator]`.
 * @keywords sort, order by, sort by field, descending, arrange, sort by multiple columns, sort by
 *   date, sort rows
 * @example
 * pipe(['b', 'cc', 'a'], sortBy([(word) => word.length, 'desc'], (word) => word), toArray())
 * // => ['cc', 'a', 'b']
 * pipe(['z', 'é'], sortBy([(word) => word, new Intl.Collator('en').compare]), toArray()) // => ['é', 'z']
 */
export function sortBy<T, _ = unknown>(...keys: SortKey<Output<T, _>, Orderable>[]): Operator<T, T>
export function sortBy<T>(...keys: SortKey<T, Orderable>[]): Operator<T, T>
export function sortBy<T, A = unknown, B = unknown, C = unknown, D = unknown, _ = unknown>(
  key1?: AnySortKey<Output<T, _>, A, Orderable>,
  key2?: AnySortKey<Output<T, _>, B, Orderable>,
  key3?: AnySortKey<Output<T, _>, C, Orderable>,
  ...keys: AnySortKey<Output<T, _>, D, Orderable>[]
): Operator<T, T>
export function sortBy<T, A = unknown, B = unknown, C = unknown, D = unknown>(
  key1?: AnySortKey<T, A, Orderable>,
  key2?: AnySortKey<T, B, Orderable>,
  key3?: AnySortKey<T, C, Orderable>,
  ...keys: AnySortKey<T, D, Orderable>[]
): Operator<T, T>
export function sortBy<T>(
  ...keys: (AnySortKey<T, unknown, Orderable> | undefined)[]
): Operator<T, T> {
  const rankings = keys.map((key) => bySortKey('sortBy', key))
  return buffering('sortBy', (values) => sortRanked(values, rankings))
}
