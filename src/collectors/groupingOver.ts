import { checkNoSurplus } from '../core/arguments/calls.js'
import type { Late, Name, NameOf, ValueOf } from '../core/arguments/names.js'
import { type Picker, pickerOf } from '../core/arguments/picker.js'
import { checkSyncFunction } from '../core/checks/functions.js'
import { downstreamOf } from '../core/fold/downstream.js'
import { folding } from '../core/fold/folding.js'
import { mapOfListed, putUnlisted } from '../core/keys/listed.js'
import type { Collector, Input, Output } from '../core/types.js'
import { grouper } from './internal/groups/grouping.js'
import { listOf } from './internal/groups/listOf.js'

/**
 * Groups by a key, with a group for each of `keys`, in that order, even if it is empty. Other keys
 * follow as first seen, as in `groupingBy`. `keys` is read once, at the call.
 *
 * @param keys The groups that the result has even if they are empty.
 * @param classifier Gives the key of an element's group.
 * @param downstream The collector that is run on each group, such as `counting()`. It defaults to
 *   `toArray()`.
 * @keywords include empty groups, fixed groups, all categories, zero counts
 * @example
 * pipe(['open', 'odd'], groupingOver(['paid', 'open'], (status) => status, counting()))
 * // => new Map([['paid', 0], ['open', 1], ['odd', 1]])
 */
export function groupingOver<
  T extends W,
  const L,
  const K,
  W = T,
  N extends NameOf<T> = never,
  Z extends number = 0,
>(
  keys: Iterable<L>,
  classifier: ((value: W) => K) | Late<Name<T, N>, Z>,
): Collector<Input<T, W>, Map<ValueOf<T, N, K> | L, T[]>>
export function groupingOver<
  T,
  const L,
  const K,
  R,
  _ = unknown,
  N extends NameOf<T> = never,
  Z extends number = 0,
>(
  keys: Iterable<L>,
  classifier: ((value: Output<T, _>) => K) | Late<Name<T, N>, Z>,
  downstream: Collector<Output<T, _>, R>,
): Collector<T, Map<ValueOf<T, N, K> | L, R>>
export function groupingOver<
  T,
  const L,
  const K,
  R,
  N extends NameOf<T> = never,
  Z extends number = 0,
>(
  keys: Iterable<L>,
  classifier: ((value: T) => K) | Late<Name<T, N>, Z>,
  downstream: Collector<T, R>,
): Collector<T, Map<ValueOf<T, N, K> | L, R>>
export function groupingOver<T, K, R>(
  keys: Iterable<K>,
  classifier: Picker<T, K>,
  downstream?: Collector<T, R>,
): Collector<T, Map<K, R>> {
  checkNoSurplus('groupingOver', arguments, 3)
  const listed = listOf('groupingOver', 'keys', keys)
  const keyOf = pickerOf('groupingOver', 'classifier', classifier, checkSyncFunction)
  const inner = downstreamOf('groupingOver', downstream)
  const { stepGroup, ...fold } = grouper<T, K, R>('groupingOver', inner)
  return folding('groupingOver', {
    ...fold,
    init: (scope) => ({
      states: mapOfListed('groupingOver', listed, () => inner.init(scope)),
      scope,
    }),
    step(value: T, { states, scope }) {
      const key = keyOf(value)
      stepGroup(
        value,
        states.get(key) ?? putUnlisted('groupingOver', states, key, inner.init(scope)),
      )
    },
  })
}
