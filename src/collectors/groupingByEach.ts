import { checkCall } from '../core/arguments/calls.js'
import { checkSyncFunction } from '../core/checks/functions.js'
import { checkInner } from '../core/checks/iterables.js'
import { downstreamOf } from '../core/fold/downstream.js'
import { folding } from '../core/fold/folding.js'
import type { Collector, InnerIterable, Input, Output } from '../core/types.js'
import { grouper } from './internal/groups/grouping.js'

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
export function groupingByEach<T extends W, const K, W = T>(
  keysOf: (value: W) => InnerIterable<K>,
): Collector<Input<T, W>, Map<K, T[]>>
export function groupingByEach<T, const K, R, _ = unknown>(
  keysOf: (value: Output<T, _>) => InnerIterable<K>,
  downstream: Collector<Output<T, _>, R>,
): Collector<T, Map<K, R>>
export function groupingByEach<T, const K, R>(
  keysOf: (value: T) => InnerIterable<K>,
  downstream: Collector<T, R>,
): Collector<T, Map<K, R>>
export function groupingByEach<T, K, R>(
  keysOf: (value: T) => InnerIterable<K>,
  downstream?: Collector<T, R>,
): Collector<T, Map<K, R>> {
  checkCall('groupingByEach', arguments, 2)
  checkSyncFunction('groupingByEach', 'keysOf', keysOf)
  const { stateOf, stepGroup, ...fold } = grouper<T, K, R>(
    'groupingByEach',
    downstreamOf('groupingByEach', downstream),
  )
  return folding('groupingByEach', {
    ...fold,
    step(value: T, groups) {
      const keys = keysOf(value)
      checkInner('groupingByEach', keys)
      const joined = new Set<object>()
      for (const key of keys) joined.add(stateOf(groups, key))
      for (const state of joined) stepGroup(value, state)
    },
  })
}
