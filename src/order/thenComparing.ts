import type { Comparator, Output } from '../core/types.js'
import { checkedComparator } from './internal/comparator.js'
import { nullPlaceOf, withNullPlace } from './internal/nullPlace.js'

/**
 * Makes one comparator from several. A later one runs only on ties.
 *
 * @keywords tie breaker, secondary sort, then by, break ties
 * @example
 * pipe(
 *   ['b', 'aa', 'a'],
 *   sorted(thenComparing(comparing('length'), naturalOrder)),
 *   toArray(),
 * ) // => ['a', 'b', 'aa']
 */
export function thenComparing<T, _ = unknown>(
  // Outside a pipe `T` is unknown. This overload then takes no arguments, so that the next one
  // infers `T` from `orders`.
  ...orders: unknown extends T ? [] : Comparator<Output<T, _>>[]
): Comparator<T>
export function thenComparing<T>(...orders: Comparator<T>[]): Comparator<T>
export function thenComparing<T>(...orders: Comparator<T>[]): Comparator<T> {
  const checked = orders.map((order, index) =>
    checkedComparator('thenComparing', `order ${index + 1}`, order),
  )
  return withNullPlace<Comparator<T>>(nullPlaceOf(orders[0]), (a, b) => {
    for (const order of checked) {
      const result = order(a, b)
      if (result) return result
    }
    return 0
  })
}
