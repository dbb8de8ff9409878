import { checkPickingCall } from '../core/arguments/calls.js'
import type { Late, Name, NameOf, ValueOf } from '../core/arguments/names.js'
import { type Picker, pickerOf } from '../core/arguments/picker.js'
import { checkSyncFunction } from '../core/checks/functions.js'
import { folding } from '../core/fold/folding.js'
import { identity } from '../core/fold/identity.js'
import { put } from '../core/keys/collections.js'
import type { Collector, Input } from '../core/types.js'

/**
 * Groups the elements into arrays by `key`. Any value can be a key. Arrays, Dates and Temporal
 * values compare by content, and other objects by identity. Keys keep the order in which they were
 * first seen.
 *
 * @keywords group, split by key, categorize, bucket by key, classify, group rows, arrays by key
 * @example
 * pipe([1, 2, 3], groupBy((n) => n % 2)) // => new Map([[1, [1, 3]], [0, [2]]])
 */
export function groupBy<
  T extends W,
  const K,
  W = T,
  N extends NameOf<T> = never,
  Z extends number = 0,
>(key: ((value: W) => K) | Late<Name<T, N>, Z>): Collector<Input<T, W>, Map<ValueOf<T, N, K>, T[]>>
export function groupBy<T, K>(key: Picker<T, K>): Collector<T, Map<K, T[]>> {
  checkPickingCall('groupBy', arguments, 1, 'to aggregate each group, use groupingBy')
  const keyOf = pickerOf('groupBy', 'key', key, checkSyncFunction)
  const groupOf = (groups: Map<K, T[]>, id: K): T[] =>
    groups.get(id) ?? put('groupBy', groups, id, [])
  return folding<T, Map<K, T[]>, Map<K, T[]>>('groupBy', {
    init: () => new Map(),
    step: (value, groups) => void groupOf(groups, keyOf(value)).push(value),
    combine(into, from) {
      for (const [id, values] of from) for (const value of values) groupOf(into, id).push(value)
    },
    finish: identity,
  })
}
