import { checkNoSurplus } from '../core/arguments/calls.js'
import type { Comparable, Orderable, Comparator } from '../core/types.js'
import { nullPlaceOf, withNullPlace } from './internal/nullPlace.js'
import { orderOf } from './internal/orderOf.js'

/**
 * Flips a whole comparator, so the missing values of the natural order come first. To keep them
 * last, use `sortBy([key, 'desc'])` or `nullsLast(reversed())`.
 *
 * @param order A comparator, `(a, b) => number`. It defaults to the natural order.
 * @keywords descending comparator, flip comparator, reverse order
 * @example
 * pipe([1, 3, 2], sorted(reversed()), toArray()) // => [3, 2, 1]
 */
export function reversed<T extends Orderable = Comparable>(): Comparator<T>
export function reversed<T>(order: Comparator<T>): Comparator<T>
export function reversed<T>(order?: Comparator<T>): Comparator<T> {
  checkNoSurplus('reversed', arguments, 1)
  const compare = orderOf('reversed', order)
  return withNullPlace<Comparator<T>>(-nullPlaceOf(order), (a, b) => compare(b, a))
}
