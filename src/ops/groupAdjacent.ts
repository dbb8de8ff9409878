import { checkCall } from '../core/arguments/calls.js'
import type { Late, Name, NameOf, ValueOf } from '../core/arguments/names.js'
import { type Picker, pickerOf } from '../core/arguments/picker.js'
import { checkSyncFunction } from '../core/checks/functions.js'
import { keysMatch } from '../core/keys/lookups.js'
import type { Collector, Input, Operator, Output } from '../core/types.js'
import { runs } from './internal/runs.js'

/**
 * `[key, result]` for each run of neighbours with equal keys. It holds one run's state, so it suits
 * a huge input that is already in order.
 *
 * @param downstream The collector that is run on each run of equal keys, such as `counting()`. It
 *   defaults to `toArray()`.
 * @keywords consecutive groups, run length, streak, runs of equal, chunk by
 * @example
 * pipe(['a1', 'a2', 'b1', 'a3'], groupAdjacent((id) => id[0], counting()), toArray())
 * // => [['a', 2], ['b', 1], ['a', 1]]
 */
export function groupAdjacent<
  T extends W,
  const K,
  W = T,
  N extends NameOf<T> = never,
  Z extends number = 0,
>(key: ((value: W) => K) | Late<Name<T, N>, Z>): Operator<Input<T, W>, [ValueOf<T, N, K>, T[]]>
export function groupAdjacent<
  T,
  const K,
  R,
  _ = unknown,
  N extends NameOf<T> = never,
  Z extends number = 0,
>(
  key: ((value: Output<T, _>) => K) | Late<Name<T, N>, Z>,
  downstream: Collector<Output<T, _>, R>,
): Operator<T, [ValueOf<T, N, K>, R]>
export function groupAdjacent<T, const K, R, N extends NameOf<T> = never, Z extends number = 0>(
  key: ((value: T) => K) | Late<Name<T, N>, Z>,
  downstream: Collector<T, R>,
): Operator<T, [ValueOf<T, N, K>, R]>
export function groupAdjacent<T, K, R>(
  key: Picker<T, K>,
  downstream?: Collector<T, R>,
): Operator<T, [K, R]> {
  checkCall('groupAdjacent', arguments, 2)
  const keyOf = pickerOf('groupAdjacent', 'key', key, checkSyncFunction)
  const same = (a: K, b: K): boolean => keysMatch('groupAdjacent', a, b)
  return runs('groupAdjacent', keyOf, same, downstream, (id, result): [K, R] => [id, result])
}
