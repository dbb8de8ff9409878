import { checkCall } from '../core/arguments/calls.js'
import type { Comparable, Orderable, Comparator, Input, Operator } from '../core/types.js'
import { byOrder } from '../order/internal/ranking.js'
import { sortRanked } from '../order/internal/sort.js'
import { buffering } from './internal/buffering.js'

/**
 * Sorts stably. It holds all elements. Unlike `Array#sort`, it sorts numbers as numbers by default,
 * and shows `undefined` to `order` like any other element.
 *
 * @param order A comparator, `(a, b) => number`. It defaults to the natural order.
 * @keywords sort, order, ascending, alphabetical, sort numbers, sort with comparator
 * @example
 * pipe([10, null, 9], sorted(), toArray()) // => [9, 10, null]
 */
export function sorted<T extends W, W = T>(order: Comparator<W>): Operator<Input<T, W>, T>
export function sorted<T extends Orderable = Comparable>(order?: Comparator<T>): Operator<T, T>
export function sorted<T>(order?: Comparator<T>): Operator<T, T> {
  checkCall('sorted', arguments, 1)
  const ranking = byOrder('sorted', order, 1, 'sortBy')
  return buffering('sorted', (values) => sortRanked(values, [ranking]))
}
