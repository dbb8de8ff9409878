import { checkPickingCall } from '../core/arguments/calls.js'
import type { Late, Name, NameOf, ValueOf } from '../core/arguments/names.js'
import { type Picker, pickerOf } from '../core/arguments/picker.js'
import { checkSyncFunction } from '../core/checks/functions.js'
import { foldOf } from '../core/fold/downstream.js'
import { folding } from '../core/fold/folding.js'
import type { Collector } from '../core/types.js'
import { counting } from './counting.js'
import { grouping } from './internal/groups/grouping.js'

/**
 * Gives a Map with the number of elements for each key.
 *
 * @keywords frequency, tally, count occurrences, value counts, count per group, count by category,
 *   how many of each, frequency table
 * @example
 * pipe(['a', 'b', 'a'], countBy((letter) => letter)) // => new Map([['a', 2], ['b', 1]])
 */
export function countBy<T, const K, N extends NameOf<T> = never, Z extends number = 0>(
  key: ((value: T) => K) | Late<Name<T, N>, Z>,
): Collector<T, Map<ValueOf<T, N, K>, number>>
export function countBy<T, K>(key: Picker<T, K>): Collector<T, Map<K, number>> {
  checkPickingCall('countBy', arguments, 1, 'to aggregate each group, use groupingBy')
  const keyOf = pickerOf('countBy', 'key', key, checkSyncFunction)
  return folding('countBy', grouping('countBy', keyOf, foldOf('countBy', counting())))
}
