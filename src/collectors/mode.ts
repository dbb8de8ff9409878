import { checkPickingCall } from '../core/arguments/calls.js'
import type { Late, Name, NameOf, ValueOf } from '../core/arguments/names.js'
import type { Picker } from '../core/arguments/picker.js'
import type { Fold } from '../core/fold/fold.js'
import { identity } from '../core/fold/identity.js'
import { put } from '../core/keys/collections.js'
import type { Collector, Output } from '../core/types.js'
import { isMissing } from '../order/internal/natural.js'
import { overKeys } from './internal/folds/overKeys.js'

interface Tally {
  key: unknown
  count: number
  /** The number of keys that were seen before it. */
  place: number
}

interface Tallies {
  byKey: Map<unknown, Tally>
  best: Tally | undefined
}

/** Counts only grow, so only the key that was just counted can take the lead. */
function add(tallies: Tallies, key: unknown, count: number): undefined {
  const { byKey, best } = tallies
  // As a Map's key, -0 is 0.
  const tally =
    byKey.get(key) ??
    put('mode', byKey, key, { key: key === 0 ? 0 : key, count: 0, place: byKey.size })
  tally.count += count
  if (!best || (tally.count - best.count || best.place - tally.place) > 0) tallies.best = tally
}

const modeFold = (): Fold<unknown, Tallies, unknown> => ({
  init: () => ({ byKey: new Map(), best: undefined }),
  step: (key, tallies) => (isMissing(key) ? undefined : add(tallies, key, 1)),
  combine: (into, from) => from.byKey.forEach(({ key, count }) => add(into, key, count)),
  snapshot: identity,
  finish: ({ best }) => best?.key,
})

/**
 * The most frequent key. In a tie, the one that was seen first wins. It skips missing values, and
 * gives `undefined` if all are missing. It holds a count for each key.
 *
 * @keywords most common, most frequent, most popular, commonest
 * @example
 * pipe(['b', null, null, 'a', 'a', 'b'], mode()) // => 'b'
 */
export function mode<T, _ = unknown>(): Collector<T, Output<NonNullable<T>, _> | undefined>
export function mode<T, const K, N extends NameOf<T> = never, Z extends number = 0>(
  key: ((value: T) => K) | Late<Name<T, N>, Z>,
): Collector<T, NonNullable<ValueOf<T, N, K>> | undefined>
export function mode<T>(key?: Picker<T>): Collector<T, unknown> {
  checkPickingCall('mode', arguments, 1)
  return overKeys('mode', key, modeFold())
}
