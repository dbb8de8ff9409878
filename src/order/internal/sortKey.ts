import { checkNotData } from '../../core/arguments/calls.js'
import type { AlsoInferred, NameOf } from '../../core/arguments/names.js'
import { type Picker, pickerOf } from '../../core/arguments/picker.js'
import { fail } from '../../core/checks/fail.js'
import { checkSyncFunction } from '../../core/checks/functions.js'
import { checkChoice } from '../../core/checks/values.js'
import { EXPLAINS } from '../../core/checks/wording.js'
import type { Comparable, Comparator, Orderable } from '../../core/types.js'
import {
  alwaysGives,
  checkedComparator,
  couldBeComparisons,
  rejectKeyFunction,
} from './comparator.js'
import { isMissing } from './natural.js'
import { nullPlaceOf } from './nullPlace.js'
import { naturalKeyOrder, type Ranking } from './ranking.js'

/** A key function, which sorts ascending, or one with its direction. `N` is what it may return. */
export type SortKey<T, N = Comparable> =
  ((value: T) => N) | readonly [(value: T) => N, 'asc' | 'desc']

/** A key function of any type, with the comparator for its keys that are not missing. */
export type OrderedKey<T, K> = readonly [(value: T) => K | null | undefined, Comparator<K>]

/** A key function for `sortBy` or `rankBy`, alone or with its direction or comparator. */
export type AnySortKey<T, K, N = Comparable> = SortKey<T, N> | OrderedKey<T, K>

/** A key function. It has no item 1, so that a type error in `[key, order]` speaks of the array alone. */
type KeyFunction<T> = ((value: T) => Orderable) & { readonly 1?: never }

/** A `SortKey`, in which a property name may stand for the function. */
export type SortKeyOrName<T, Names = NameOf<T, Orderable>> =
  Names | KeyFunction<T> | readonly [((value: T) => Orderable) | Names, 'asc' | 'desc']

/** The names of `T` whose values a `Comparator<K>` takes. */
export type ComparedName<T, K> = NameOf<T, K | null | undefined>

// `N` is inferred as the name that comes with a comparator. `Names` are those that sort without one,
// and are a parameter so that a type error lists them.
/** An `AnySortKey`, in which a property name may stand for the function. */
export type AnySortKeyOrName<T, K, N extends string = never, Names = NameOf<T, Orderable>> =
  | SortKeyOrName<T, Names>
  | readonly [
      ((value: T) => K | null | undefined) | `${N}`,
      Comparator<K & ([N] extends [never] ? unknown : NonNullable<T[N & keyof T]>)>,
    ]
  | AlsoInferred<readonly [unknown, Comparator<K>], N>

/** A sort key of any form, as the run time sees it. */
export type GivenSortKey<T> = Picker<T> | readonly [Picker<T>, 'asc' | 'desc' | Comparator<never>]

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

/** Explains an array that is no `[key, order]`, such as the data or lodash's list of names. */
function explainList(name: string, list: unknown, key: unknown, order: unknown): void {
  if (typeof key === 'function' || typeof order === 'function') return
  if (order === 'asc' || order === 'desc') return
  if (typeof key !== 'string') checkNotData(name, list, 'f')
  else
    fail(
      name,
      'key',
      'in [key, order], order must be "asc", "desc" or a comparator',
      order,
      `the data must come last; ${SEVERAL_KEYS}`,
    )
}

/** The ranking for an argument of `sortBy` or `rankBy`. `place` counts the keys before it. */
export function bySortKey<T>(
  name: string,
  sortKey: GivenSortKey<T> | undefined,
  place?: number,
): Ranking<T> {
  const [picker, order, surplus] = Array.isArray(sortKey) ? sortKey : [sortKey, 'asc']
  if (EXPLAINS) explainList(name, sortKey, picker, order)
  if (place && typeof sortKey === 'string' && /^(a|de)sc(ending)?$/i.test(sortKey))
    fail(
      name,
      'key',
      'a direction is no key',
      sortKey,
      `write [key, 'desc']; for a property of that name, write ['${picker}', 'asc']`,
    )
  const key = pickerOf<(value: T) => unknown>(name, 'key', picker, checkSyncFunction)
  if (surplus !== undefined)
    fail(
      name,
      'key',
      'an array takes a key and its order, and no third item',
      surplus,
      SEVERAL_KEYS,
    )
  if (order === 'asc' || order === 'desc')
    return { key, ...naturalKeyOrder(name, order === 'asc' ? 1 : -1) }
  if (typeof order !== 'function') {
    // A list of names is a mistake in the key, and not in the direction.
    checkSyncFunction(name, 'key', picker)
    checkChoice(name, 'direction', order, ['asc', 'desc'])
  }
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
  }
}
