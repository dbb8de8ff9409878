import type { NameOf } from '../core/arguments/names.js'
import type { Operator, Orderable, Output } from '../core/types.js'
import { sortRanked } from '../order/internal/sort.js'
import {
  type AnySortKeyOrName,
  bySortKey,
  type ComparedName,
  type GivenSortKey,
  type SortKeyOrName,
} from '../order/internal/sortKey.js'
import { buffering } from './internal/buffering.js'

/**
 * Sorts by one or more keys, and keeps equal elements in order. Each key is a property name, a function, `[key,
 * 'asc' | 'desc']` or `[key, comparator]`. Missing values come last, and a comparator never sees
 * them. To put `null` and `undefined` first, write `[key, nullsFirst()]`. Each key is computed once
 * for each element. It holds all elements and keys.
 *
 * @form `sortBy(key)` sorts in ascending order.
 * @form `sortBy([key, 'desc'])` sorts in descending order.
 * @form `sortBy([key, comparator])` compares the keys in your own way.
 * @form `sortBy(keyA, keyB)` breaks the ties of one key with the next.
 * @param keys The sort keys, most important first. Each is a property name, a key function, `[key, 'asc' | 'desc']`
 *   or `[key, comparator]`.
 * @keywords sort, order by, sort by field, descending, arrange, sort by multiple columns, sort by
 *   date, sort rows
 * @example
 * pipe(['b', 'cc', 'a'], sortBy(['length', 'desc'], (word) => word), toArray())
 * // => ['cc', 'a', 'b']
 * pipe(['z', 'é'], sortBy([(word) => word, new Intl.Collator('en').compare]), toArray()) // => ['é', 'z']
 */
export function sortBy<T, _ = unknown>(...keys: SortKeyOrName<Output<T, _>>[]): Operator<T, T>
export function sortBy<T>(...keys: SortKeyOrName<T>[]): Operator<T, T>
export function sortBy<
  T,
  A = unknown,
  B = unknown,
  C = unknown,
  D = unknown,
  _ = unknown,
  N extends ComparedName<T, A> = never,
  N2 extends ComparedName<T, B> = never,
  N3 extends ComparedName<T, C> = never,
  N4 extends ComparedName<T, D> = never,
>(
  key1?: AnySortKeyOrName<Output<T, _>, A, N, NameOf<T, Orderable>>,
  key2?: AnySortKeyOrName<Output<T, _>, B, N2, NameOf<T, Orderable>>,
  key3?: AnySortKeyOrName<Output<T, _>, C, N3, NameOf<T, Orderable>>,
  ...keys: AnySortKeyOrName<Output<T, _>, D, N4, NameOf<T, Orderable>>[]
): Operator<T, T>
export function sortBy<
  T,
  A = unknown,
  B = unknown,
  C = unknown,
  D = unknown,
  N extends ComparedName<T, A> = never,
  N2 extends ComparedName<T, B> = never,
  N3 extends ComparedName<T, C> = never,
  N4 extends ComparedName<T, D> = never,
>(
  key1?: AnySortKeyOrName<T, A, N, NameOf<T, Orderable>>,
  key2?: AnySortKeyOrName<T, B, N2, NameOf<T, Orderable>>,
  key3?: AnySortKeyOrName<T, C, N3, NameOf<T, Orderable>>,
  ...keys: AnySortKeyOrName<T, D, N4, NameOf<T, Orderable>>[]
): Operator<T, T>
export function sortBy<T>(...keys: (GivenSortKey<T> | undefined)[]): Operator<T, T> {
  const rankings = keys.map((key, place) => bySortKey('sortBy', key, place))
  return buffering('sortBy', (values) => sortRanked(values, rankings))
}
