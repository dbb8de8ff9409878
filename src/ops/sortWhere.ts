import { checkCall } from '../core/arguments/calls.js'
import { checkPredicate } from '../core/checks/functions.js'
import { zeroOrMore } from '../core/sequence/makeOperator.js'
import type { Comparable, Orderable, Comparator, Operator, Output } from '../core/types.js'
import { byOrder } from '../order/internal/ranking.js'
import { sortRanked } from '../order/internal/sort.js'

/**
 * Sorts the matching elements among their own positions, and leaves the others in place. It holds
 * everything from the first match on.
 *
 * @param order A comparator, `(a, b) => number`. It defaults to the natural order.
 * @keywords partial sort, sort some, sort in place of matches
 * @example
 * pipe([5, 0, 3, 0, 1], sortWhere((n) => n > 0), toArray()) // => [1, 0, 3, 0, 5]
 */
export function sortWhere<T extends Orderable = Comparable, _ = unknown>(
  predicate: (value: Output<T, _>) => unknown,
): Operator<T, T>
export function sortWhere<T extends Orderable = Comparable>(
  predicate: (value: T) => unknown,
): Operator<T, T>
export function sortWhere<T, _ = unknown>(
  predicate: (value: Output<T, _>) => unknown,
  order: Comparator<Output<T, _>>,
): Operator<T, T>
export function sortWhere<T>(predicate: (value: T) => unknown, order: Comparator<T>): Operator<T, T>
export function sortWhere<T>(
  predicate: (value: T) => unknown,
  order?: Comparator<T>,
): Operator<T, T> {
  checkCall('sortWhere', arguments, 2)
  checkPredicate('sortWhere', 'predicate', predicate)
  const ranking = byOrder('sortWhere', order, 1)
  return zeroOrMore('sortWhere', (emit, emitAll) => {
    const values: T[] = []
    const positions: number[] = []
    return {
      step(value) {
        if (predicate(value)) positions.push(values.length)
        return positions.length ? void values.push(value) : emit(value)
      },
      end() {
        const matches = positions.map((position) => values[position])
        sortRanked(matches, [ranking]).forEach((value, rank) => (values[positions[rank]] = value))
        emitAll(values)
      },
    }
  })
}
