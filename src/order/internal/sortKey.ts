import { checkNotData } from '../../core/checks/calls.js'
import { checkKey } from '../../core/checks/functions.js'
import { EXPLAINS } from '../../core/checks/wording.js'
import type { Comparable, Comparator } from '../../core/types.js'
import { checkedComparator } from './comparator.js'
import { directionOf, isMissing } from './natural.js'
import { nullPlaceOf } from './nullPlace.js'
import { naturalKeyOrder, type Ranking } from './ranking.js'

/** A key function, which sorts ascending, or one with its direction. */
export type SortKey<T> =
  ((value: T) => Comparable) | readonly [(value: T) => Comparable, 'asc' | 'desc']

/** A key function of any type, with the comparator for its keys that are not missing. */
export type OrderedKey<T, K> = readonly [(value: T) => K | null | undefined, Comparator<K>]

/** What `sortBy` and `rankBy` take. */
export type AnySortKey<T, K> = SortKey<T> | OrderedKey<T, K>

/** The ranking for an argument of `sortBy` or `rankBy`. */
export function bySortKey<T>(
  name: string,
  sortKey: AnySortKey<T, unknown> | undefined,
): Ranking<T> {
  const [key, order] = Array.isArray(sortKey) ? sortKey : [sortKey, 'asc']
  if (EXPLAINS && Array.isArray(sortKey) && typeof key !== 'function') {
    const isData = order !== 'asc' && order !== 'desc' && typeof order !== 'function'
    if (isData) checkNotData(name, sortKey, 'f')
  }
  checkKey(name, 'key', key)
  if (typeof order !== 'function')
    return { key, ...naturalKeyOrder(name, directionOf(name, order)) }
  const given = checkedComparator<unknown>(name, 'order', order)
  const nullPlace = nullPlaceOf(order) || 1
  const placeOf = (value: unknown): number => (value == null ? nullPlace : +isMissing(value))
  const compare: Comparator<unknown> = (a, b) =>
    isMissing(a) || isMissing(b) ? placeOf(a) - placeOf(b) : given(a, b)
  return { name, key, compare, direction: undefined }
}
