import { checkNoSurplus } from '../core/arguments/calls.js'
import type { Comparable, Orderable, Comparator } from '../core/types.js'
import { withNullPlace } from './internal/nullPlace.js'
import { orderOf } from './internal/orderOf.js'

function placingNulls<T>(
  name: string,
  place: number,
  order?: Comparator<T>,
): Comparator<T | null | undefined> {
  const compare = orderOf(name, order)
  return withNullPlace<Comparator<T | null | undefined>>(place, (a, b) =>
    a == null ? (b == null ? 0 : place) : b == null ? -place : compare(a, b),
  )
}

/**
 * Puts `null` and `undefined` first, as ties. `order` never sees them. It does not move `NaN` or an
 * invalid Date, which the natural order keeps last.
 *
 * @param order A comparator, `(a, b) => number`. It defaults to the natural order.
 * @keywords missing first, empty values first, nulls at start
 * @example
 * pipe([2, NaN, null, 1], sorted(nullsFirst()), toArray()) // => [null, 1, 2, NaN]
 */
export function nullsFirst<T extends Orderable = Comparable>(): Comparator<T | null | undefined>
export function nullsFirst<T>(order: Comparator<T>): Comparator<T | null | undefined>
export function nullsFirst<T>(order?: Comparator<T>): Comparator<T | null | undefined> {
  checkNoSurplus('nullsFirst', arguments, 1)
  return placingNulls('nullsFirst', -1, order)
}

/**
 * Puts `null` and `undefined` last, as ties. `order` never sees them.
 *
 * @param order A comparator, `(a, b) => number`. It defaults to the natural order.
 * @keywords missing last, empty values last, nulls at end
 * @example
 * pipe([1, null, 2], sorted(nullsLast(reversed())), toArray()) // => [2, 1, null]
 */
export function nullsLast<T extends Orderable = Comparable>(): Comparator<T | null | undefined>
export function nullsLast<T>(order: Comparator<T>): Comparator<T | null | undefined>
export function nullsLast<T>(order?: Comparator<T>): Comparator<T | null | undefined> {
  checkNoSurplus('nullsLast', arguments, 1)
  return placingNulls('nullsLast', 1, order)
}
