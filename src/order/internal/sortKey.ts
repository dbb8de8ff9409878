import { checkNotData } from '../../core/arguments/calls.js'
import { fail } from '../../core/checks/fail.js'
import { checkSyncFunction } from '../../core/checks/functions.js'
import { EXPLAINS } from '../../core/checks/wording.js'
import type { Comparable, Comparator } from '../../core/types.js'
import {
  alwaysGives,
  checkedComparator,
  couldBeComparisons,
  rejectKeyFunction,
} from './comparator.js'
import { directionOf, isMissing } from './natural.js'
import { nullPlaceOf } from './nullPlace.js'
import { naturalKeyOrder, type Ranking } from './ranking.js'

/** A key function, which sorts ascending, or one with its direction. `N` is what it may return. */
export type SortKey<T, N = Comparable> =
  ((value: T) => N) | readonly [(value: T) => N, 'asc' | 'desc']

/** A key function of any type, with the comparator for its keys that are not missing. */
export type OrderedKey<T, K> = readonly [(value: T) => K | null | undefined, Comparator<K>]

/** What `sortBy` and `rankBy` take. */
export type AnySortKey<T, K, N = Comparable> = SortKey<T, N> | OrderedKey<T, K>

const SEVERAL_KEYS =
  'for several keys, write sortBy(keyA, keyB); in rankBy, give one key that returns an array'

function answerFor(order: Comparator<unknown>, value: unknown): number {
  try {
    return order(value, value)
  } catch {
    // A comparator need not take an element, nor a key function a key.
    return NaN
  }
}

/**
 * Whether `order` is really a second key function, as in lodash's `[keyA, keyB]`. Given only keys,
 * that would tie them all. A comparator ties any value with itself, whereas a key function gives
 * something else for an element than for its key. So does a shuffle, but it does not repeat itself.
 */
function isSecondKey(order: Comparator<unknown>, element: unknown, key: unknown): boolean {
  const forElement = answerFor(order, element)
  return (
    !isMissing(forElement) &&
    !couldBeComparisons(forElement, answerFor(order, key)) &&
    alwaysGives(order, element, forElement)
  )
}

/** The ranking for an argument of `sortBy` or `rankBy`. */
export function bySortKey<T>(
  name: string,
  sortKey: AnySortKey<T, unknown, unknown> | undefined,
): Ranking<T> {
  const [key, order, surplus] = Array.isArray(sortKey) ? sortKey : [sortKey, 'asc']
  if (EXPLAINS && Array.isArray(sortKey) && typeof key !== 'function') {
    const isData = order !== 'asc' && order !== 'desc' && typeof order !== 'function'
    if (isData) checkNotData(name, sortKey, 'f')
  }
  checkSyncFunction(name, 'key', key)
  if (surplus !== undefined)
    fail(
      name,
      'key',
      'an array takes a key and its order, and no third item',
      surplus,
      SEVERAL_KEYS,
    )
  if (typeof order !== 'function')
    return { key, ...naturalKeyOrder(name, directionOf(name, order)) }
  const given = checkedComparator<unknown>(name, 'order', order, undefined, SEVERAL_KEYS)
  const nullPlace = nullPlaceOf(order) || 1
  const placeOf = (value: unknown): number => (value == null ? nullPlace : +isMissing(value))
  return {
    name,
    key(element) {
      const value = key(element)
      if (order.length === 1 && !isMissing(value) && isSecondKey(order, element, value))
        rejectKeyFunction(name, 'order', undefined, SEVERAL_KEYS)
      return value
    },
    compare: (a, b) => (isMissing(a) || isMissing(b) ? placeOf(a) - placeOf(b) : given(a, b)),
    direction: undefined,
  }
}
