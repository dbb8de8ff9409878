import { checkCall } from '../core/arguments/calls.js'
import type { Late, Name, NameOf, ValueOf } from '../core/arguments/names.js'
import { type Picker, pickerOf } from '../core/arguments/picker.js'
import { checkSyncFunction, checkOptionalFunction } from '../core/checks/functions.js'
import { EXPLAINS } from '../core/checks/wording.js'
import { downstreamOf } from '../core/fold/downstream.js'
import { andThen } from '../core/fold/fold.js'
import { folding } from '../core/fold/folding.js'
import { put } from '../core/keys/collections.js'
import { showKey } from '../core/equality/equality.js'
import type { Collector, FilledMap, Input, Output } from '../core/types.js'
import { adoptMap } from './internal/containers/factoryMap.js'
import { grouping } from './internal/groups/grouping.js'

function moveInto<K, R>(map: Map<K, R>, results: Map<K, R>): Map<K, R> {
  const keyFor = adoptMap('groupingBy', map)
  // A result may replace an entry that the factory put in, but not another result. So the factory's
  // entries are marked first.
  const replaceable = Symbol() as R
  for (const key of results.keys()) if (map.has(key)) map.set(keyFor(key), replaceable)
  for (const [key, result] of results) {
    const stored = keyFor(key)
    if (map.has(stored) && map.get(stored) !== replaceable) {
      throw RangeError(
        EXPLAINS
          ? `groupingBy: the factory's map takes the key ${showKey(key)} for an earlier one`
          : 'groupingBy: bad factory',
      )
    }
    put('groupingBy', map, stored, result)
  }
  return map
}

/**
 * Groups the elements by a key, and gives a Map with a collector's result for each group. It makes
 * one pass, and builds no array for a group. Keys compare as in `groupBy`. A Map from `factory` is
 * only filled at the end, so its own idea of equal keys does not decide the groups.
 *
 * @param classifier Gives the key of an element's group.
 * @param downstream The collector that is run on each group, such as `counting()`. It defaults to
 *   `toArray()`.
 * @param factory Makes the Map that is filled and returned.
 * @keywords group and aggregate, aggregate per key, sum by group, map of totals, reduce by key
 * @example
 * pipe(['ant', 'ape', 'bee'], groupingBy((word) => word[0], counting()))
 * // => new Map([['a', 2], ['b', 1]])
 */
export function groupingBy<
  T extends W,
  const K,
  W = T,
  N extends NameOf<T> = never,
  Z extends number = 0,
>(
  classifier: ((value: W) => K) | Late<Name<T, N>, Z>,
): Collector<Input<T, W>, Map<ValueOf<T, N, K>, T[]>>
export function groupingBy<
  T,
  const K,
  R,
  _ = unknown,
  N extends NameOf<T> = never,
  Z extends number = 0,
>(
  classifier: ((value: Output<T, _>) => K) | Late<Name<T, N>, Z>,
  downstream: Collector<Output<T, _>, R>,
): Collector<T, Map<ValueOf<T, N, K>, R>>
export function groupingBy<T, const K, R, N extends NameOf<T> = never, Z extends number = 0>(
  classifier: ((value: T) => K) | Late<Name<T, N>, Z>,
  downstream: Collector<T, R>,
): Collector<T, Map<ValueOf<T, N, K>, R>>
export function groupingBy<
  T,
  const K,
  R,
  M extends Map<ValueOf<T, N, K>, R>,
  _ = unknown,
  N extends NameOf<T> = never,
  Z extends number = 0,
>(
  classifier: ((value: Output<T, _>) => K) | Late<Name<T, N>, Z>,
  downstream: Collector<Output<T, _>, R>,
  factory: () => M,
): Collector<T, FilledMap<M, ValueOf<T, N, K>, R>>
export function groupingBy<
  T,
  const K,
  R,
  M extends Map<ValueOf<T, N, K>, R>,
  N extends NameOf<T> = never,
  Z extends number = 0,
>(
  classifier: ((value: T) => K) | Late<Name<T, N>, Z>,
  downstream: Collector<T, R>,
  factory: () => M,
): Collector<T, FilledMap<M, ValueOf<T, N, K>, R>>
export function groupingBy<
  T extends W,
  const K,
  M extends Map<ValueOf<T, N, K>, T[]>,
  W = T,
  N extends NameOf<T> = never,
  Z extends number = 0,
>(
  classifier: ((value: W) => K) | Late<Name<T, N>, Z>,
  downstream: undefined,
  factory: () => M,
): Collector<Input<T, W>, FilledMap<M, ValueOf<T, N, K>, T[]>>
export function groupingBy<T, K, R>(
  classifier: Picker<T, K>,
  downstream?: Collector<T, R>,
  factory?: () => Map<K, R>,
): Collector<T, Map<K, R>> {
  checkCall('groupingBy', arguments, 3)
  const keyOf = pickerOf('groupingBy', 'classifier', classifier, checkSyncFunction)
  const fold = downstreamOf('groupingBy', downstream)
  checkOptionalFunction('groupingBy', 'factory', factory)
  const groups = grouping('groupingBy', keyOf, fold)
  return folding(
    'groupingBy',
    factory ? andThen(groups, (results) => moveInto(factory(), results)) : groups,
  )
}
