import { checkCall } from '../core/arguments/calls.js'
import type { Late, NameOf } from '../core/arguments/names.js'
import type { Picker } from '../core/arguments/picker.js'
import type { Collector, Comparable, Orderable, Comparator, Input, Output } from '../core/types.js'
import { byKey, byOrder } from '../order/internal/ranking.js'
import { ties } from './internal/ranking/ties.js'

/**
 * Runs `downstream` on all elements that tie for least, in one pass. It holds those ties only if
 * `downstream` has no `combine`.
 *
 * @param order A comparator, `(a, b) => number`. It defaults to the natural order.
 * @param downstream The collector that is run on the ties, such as `counting()`. It defaults to
 *   `toArray()`.
 * @keywords all minimums, ties for lowest, all smallest
 * @example
 * pipe([2, 1, 3, 1], minAll()) // => [1, 1]
 * pipe([2, 1, 3, 1], minAll(undefined, counting())) // => 2
 */
export function minAll<T extends W, W = T>(order: Comparator<W>): Collector<Input<T, W>, T[]>
export function minAll<T extends Orderable = Comparable>(order?: Comparator<T>): Collector<T, T[]>
export function minAll<T, R, _ = unknown>(
  order: Comparator<Output<T, _>>,
  downstream: Collector<Output<T, _>, R>,
): Collector<T, R>
export function minAll<T, R>(order: Comparator<T>, downstream: Collector<T, R>): Collector<T, R>
export function minAll<T extends Orderable = Comparable, R = unknown>(
  order: undefined,
  downstream: Collector<T, R>,
): Collector<T, R>
export function minAll<T, R>(order?: Comparator<T>, downstream?: Collector<T, R>): Collector<T, R> {
  checkCall('minAll', arguments, 2)
  return ties(byOrder('minAll', order, 1, 'minAllBy'), downstream)
}

/**
 * Runs `downstream` on all elements that tie for greatest, in one pass. It holds those ties only if
 * `downstream` has no `combine`.
 *
 * @param order A comparator, `(a, b) => number`. It defaults to the natural order.
 * @param downstream The collector that is run on the ties, such as `counting()`. It defaults to
 *   `toArray()`.
 * @keywords all maximums, ties for highest, all largest
 * @example
 * pipe(['ox', 'bee', 'ant'], maxAll(comparing('length'))) // => ['bee', 'ant']
 */
export function maxAll<T extends W, W = T>(order: Comparator<W>): Collector<Input<T, W>, T[]>
export function maxAll<T extends Orderable = Comparable>(order?: Comparator<T>): Collector<T, T[]>
export function maxAll<T, R, _ = unknown>(
  order: Comparator<Output<T, _>>,
  downstream: Collector<Output<T, _>, R>,
): Collector<T, R>
export function maxAll<T, R>(order: Comparator<T>, downstream: Collector<T, R>): Collector<T, R>
export function maxAll<T extends Orderable = Comparable, R = unknown>(
  order: undefined,
  downstream: Collector<T, R>,
): Collector<T, R>
export function maxAll<T, R>(order?: Comparator<T>, downstream?: Collector<T, R>): Collector<T, R> {
  checkCall('maxAll', arguments, 2)
  return ties(byOrder('maxAll', order, -1, 'maxAllBy'), downstream)
}

/**
 * All the elements that tie for the least key. A missing key ranks behind every real one.
 *
 * @param downstream The collector that is run on the ties, such as `counting()`. It defaults to
 *   `toArray()`.
 * @keywords all rows with lowest, ties for earliest, all cheapest
 * @example
 * pipe(['bee', 'ox', 'ai'], minAllBy('length', joining('+'))) // => 'ox+ai'
 */
export function minAllBy<T extends W, W = T, Z extends number = 0>(
  key: ((value: W) => Orderable) | Late<NameOf<T, Orderable>, Z>,
): Collector<Input<T, W>, T[]>
export function minAllBy<T, R, _ = unknown, Z extends number = 0>(
  key: ((value: Output<T, _>) => Orderable) | Late<NameOf<T, Orderable>, Z>,
  downstream: Collector<Output<T, _>, R>,
): Collector<T, R>
export function minAllBy<T, R, Z extends number = 0>(
  key: ((value: T) => Orderable) | Late<NameOf<T, Orderable>, Z>,
  downstream: Collector<T, R>,
): Collector<T, R>
export function minAllBy<T, R>(
  key: Picker<T, Orderable>,
  downstream?: Collector<T, R>,
): Collector<T, R> {
  checkCall('minAllBy', arguments, 2)
  return ties(byKey('minAllBy', key, 1), downstream)
}

/**
 * All the elements that tie for the greatest key. A missing key ranks behind every real one.
 *
 * @param downstream The collector that is run on the ties, such as `counting()`. It defaults to
 *   `toArray()`.
 * @keywords all rows with highest, joint winners, ties for best
 * @example
 * pipe(['ox', 'bee', 'ant'], maxAllBy('length')) // => ['bee', 'ant']
 */
export function maxAllBy<T extends W, W = T, Z extends number = 0>(
  key: ((value: W) => Orderable) | Late<NameOf<T, Orderable>, Z>,
): Collector<Input<T, W>, T[]>
export function maxAllBy<T, R, _ = unknown, Z extends number = 0>(
  key: ((value: Output<T, _>) => Orderable) | Late<NameOf<T, Orderable>, Z>,
  downstream: Collector<Output<T, _>, R>,
): Collector<T, R>
export function maxAllBy<T, R, Z extends number = 0>(
  key: ((value: T) => Orderable) | Late<NameOf<T, Orderable>, Z>,
  downstream: Collector<T, R>,
): Collector<T, R>
export function maxAllBy<T, R>(
  key: Picker<T, Orderable>,
  downstream?: Collector<T, R>,
): Collector<T, R> {
  checkCall('maxAllBy', arguments, 2)
  return ties(byKey('maxAllBy', key, -1), downstream)
}
