import { checkKey } from '../core/checks/functions.js'
import type { Comparator } from '../core/types.js'

/**
 * Makes one comparator from several. A later one runs only on ties.
 *
 * @example
 * pipe(
 *   ['b', 'aa', 'a'],
 *   sorted(thenComparing(comparing((word) => word.length), naturalOrder)),
 *   toArray(),
 * ) // => ['a', 'b', 'aa']
 */
export function thenComparing<T>(
  // Without a context to give T this takes nothing, so that the next overload infers from `orders`.
  ...orders: unknown extends T ? [] : Comparator<NoInfer<T>>[]
): Comparator<T>
export function thenComparing<T>(...orders: Comparator<T>[]): Comparator<T>
export function thenComparing<T>(...orders: Comparator<T>[]): Comparator<T> {
  orders.forEach((order, index) => checkKey('thenComparing', `order ${index + 1}`, order))
  return (a, b) => {
    for (const order of orders) {
      const result = order(a, b)
      if (result) return result
    }
    return 0
  }
}
