import { checkPickingCall } from '../core/arguments/calls.js'
import type { Late, Name, NameOf, ValueOf } from '../core/arguments/names.js'
import { type Picker, pickerOf } from '../core/arguments/picker.js'
import { checkSyncFunction, checkOptionalFunction } from '../core/checks/functions.js'
import { folding } from '../core/fold/folding.js'
import { identity } from '../core/fold/identity.js'
import { put } from '../core/keys/collections.js'
import type { Collector, Input } from '../core/types.js'

/**
 * Builds a Map for looking elements up by a key. If a key repeats, the last element wins, and the
 * key keeps its first position. To make a repeated key an error, use `toMap`.
 *
 * @param value Gives what is stored for an element. It defaults to the element.
 * @keywords lookup by id, key by, index, dictionary by key, by id, normalize
 * @example
 * pipe(['ant', 'bee', 'ape'], indexBy((word) => word[0])) // => new Map([['a', 'ape'], ['b', 'bee']])
 */
export function indexBy<
  T extends W,
  const K,
  W = T,
  N extends NameOf<T> = never,
  Z extends number = 0,
>(
  key: ((element: W) => K) | Late<Name<T, N>, Z>,
  value?: undefined,
): Collector<Input<T, W>, Map<ValueOf<T, N, K>, T>>
export function indexBy<
  T,
  const K,
  V,
  N extends NameOf<T> = never,
  N2 extends NameOf<T> = never,
  Z extends number = 0,
>(
  key: ((element: T) => K) | Late<Name<T, N>, Z>,
  value: ((element: T) => V) | Late<Name<T, N2>, Z>,
): Collector<T, Map<ValueOf<T, N, K>, ValueOf<T, N2, V>>>
export function indexBy<T, K>(key: Picker<T, K>, value?: Picker<T>): Collector<T, Map<K, unknown>> {
  checkPickingCall('indexBy', arguments, 2)
  const keyOf = pickerOf('indexBy', 'key', key, checkSyncFunction)
  const valueOf = pickerOf('indexBy', 'value', value, checkOptionalFunction)
  return folding<T, Map<K, unknown>, Map<K, unknown>>('indexBy', {
    init: () => new Map(),
    step: (element, index) =>
      void put('indexBy', index, keyOf(element), valueOf ? valueOf(element) : element),
    combine: (into, from) => from.forEach((item, id) => put('indexBy', into, id, item)),
    finish: identity,
  })
}
