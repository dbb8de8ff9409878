import { checkCall } from '../core/arguments/calls.js'
import type { Late, Name, NameOf } from '../core/arguments/names.js'
import { type Picker, pickerOf } from '../core/arguments/picker.js'
import { checkSyncFunction } from '../core/checks/functions.js'
import { checkInner } from '../core/checks/iterables.js'
import { downstreamOf } from '../core/fold/downstream.js'
import { folding } from '../core/fold/folding.js'
import type { Collector, InnerIterable, Input, Output } from '../core/types.js'
import { grouper } from './internal/groups/grouping.js'

/** The keys in the property `N`, or if a callback was given, its keys `K`. */
type EachKey<T, N extends string, K> = [N] extends [never]
  ? K
  : T[N & keyof T] extends Iterable<infer Key>
    ? Key
    : never

/**
 * Groups elements that have several keys each, such as tags. An element joins the group of each of
 * its keys, once. Otherwise it is like `groupingBy`. A string from `keysOf` is a `TypeError`.
 *
 * @param keysOf Gives all the keys of an element.
 * @param downstream The collector that is run on each group, such as `counting()`. It defaults to
 *   `toArray()`.
 * @keywords group by tags, facets, many groups, multi value grouping
 * @example
 * pipe([['a', 'b', 'a'], ['b']], groupingByEach((tags) => tags, counting()))
 * // => new Map([['a', 1], ['b', 2]])
 */
export function groupingByEach<
  T extends W,
  const K,
  W = T,
  N extends NameOf<T, InnerIterable<unknown>> = never,
  Z extends number = 0,
>(
  keysOf: ((value: W) => InnerIterable<K>) | Late<Name<T, N, InnerIterable<unknown>>, Z>,
): Collector<Input<T, W>, Map<EachKey<T, N, K>, T[]>>
export function groupingByEach<
  T,
  const K,
  R,
  _ = unknown,
  N extends NameOf<T, InnerIterable<unknown>> = never,
  Z extends number = 0,
>(
  keysOf: ((value: Output<T, _>) => InnerIterable<K>) | Late<Name<T, N, InnerIterable<unknown>>, Z>,
  downstream: Collector<Output<T, _>, R>,
): Collector<T, Map<EachKey<T, N, K>, R>>
export function groupingByEach<
  T,
  const K,
  R,
  N extends NameOf<T, InnerIterable<unknown>> = never,
  Z extends number = 0,
>(
  keysOf: ((value: T) => InnerIterable<K>) | Late<Name<T, N, InnerIterable<unknown>>, Z>,
  downstream: Collector<T, R>,
): Collector<T, Map<EachKey<T, N, K>, R>>
export function groupingByEach<T, K, R>(
  keysOf: Picker<T, InnerIterable<K>>,
  downstream?: Collector<T, R>,
): Collector<T, Map<K, R>> {
  checkCall('groupingByEach', arguments, 2)
  const pickKeys = pickerOf('groupingByEach', 'keysOf', keysOf, checkSyncFunction)
  const { stateOf, stepGroup, ...fold } = grouper<T, K, R>(
    'groupingByEach',
    downstreamOf('groupingByEach', downstream),
  )
  return folding('groupingByEach', {
    ...fold,
    step(value: T, groups) {
      const keys = pickKeys(value)
      checkInner('groupingByEach', keys)
      const joined = new Set<object>()
      for (const key of keys) joined.add(stateOf(groups, key))
      for (const state of joined) stepGroup(value, state)
    },
  })
}
