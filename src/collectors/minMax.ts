import { checkCall, checkPickingCall } from '../core/arguments/calls.js'
import type { Late, NameOf } from '../core/arguments/names.js'
import { folding } from '../core/fold/folding.js'
import type { Collector, Comparable, Orderable, Comparator, Input } from '../core/types.js'
import { byKey, byOrder, checkRank, type Ranking } from '../order/internal/ranking.js'

interface Best<T> {
  found: boolean
  key: unknown
  value: T | undefined
}

function best<T>(ranking: Ranking<T>): Collector<T, T | undefined> {
  const { name, key, compare } = ranking
  const offer = (state: Best<T>, rank: unknown, value: T | undefined): undefined => {
    if (!state.found) checkRank(ranking, rank)
    else if (!(compare(rank, state.key) < 0)) return
    state.found = true
    state.key = rank
    state.value = value
  }
  return folding<T, Best<T>, T | undefined>(name, {
    init: () => ({ found: false, key: undefined, value: undefined }),
    step: (value, state) => offer(state, key(value), value),
    combine: (into, from) => from.found && offer(into, from.key, from.value),
    finish: ({ value }) => value,
  })
}

/**
 * The least element, the first of equals, or `undefined` if there is none. Without `order`, a
 * missing value ranks behind every real one.
 *
 * @param order A comparator, `(a, b) => number`. It defaults to the natural order.
 * @keywords minimum, smallest, lowest, least
 * @example
 * pipe([3, NaN, 1], min()) // => 1
 */
export function min<T extends W, W = T>(order: Comparator<W>): Collector<Input<T, W>, T | undefined>
export function min<T extends Orderable = Comparable>(
  order?: Comparator<T>,
): Collector<T, T | undefined>
export function min<T>(order?: Comparator<T>): Collector<T, T | undefined> {
  checkCall('min', arguments, 1)
  return best(byOrder('min', order, 1, 'minBy'))
}

/**
 * The greatest element, the first of equals, or `undefined` if there is none. Without `order`, a
 * missing value ranks behind every real one.
 *
 * @param order A comparator, `(a, b) => number`. It defaults to the natural order.
 * @keywords maximum, largest, highest, biggest, greatest
 * @example
 * pipe([3, null, 1], max()) // => 3
 */
export function max<T extends W, W = T>(order: Comparator<W>): Collector<Input<T, W>, T | undefined>
export function max<T extends Orderable = Comparable>(
  order?: Comparator<T>,
): Collector<T, T | undefined>
export function max<T>(order?: Comparator<T>): Collector<T, T | undefined> {
  checkCall('max', arguments, 1)
  return best(byOrder('max', order, -1, 'maxBy'))
}

/**
 * The first element with the least key. A missing key ranks behind every real one.
 *
 * @keywords row with lowest, cheapest, earliest, oldest, argmin, minimum by field, smallest,
 *   closest
 * @example
 * pipe(['bee', 'ox', 'ai'], minBy('length')) // => 'ox'
 */
export function minBy<T extends W, W = T, Z extends number = 0>(
  key: ((value: W) => Orderable) | Late<NameOf<T, Orderable>, Z>,
): Collector<Input<T, W>, T | undefined> {
  checkPickingCall('minBy', arguments, 1)
  return best(byKey<T>('minBy', key, 1))
}

/**
 * The first element with the greatest key. A missing key ranks behind every real one.
 *
 * @keywords row with highest, most expensive, latest, newest, argmax, maximum by field, largest,
 *   biggest row, best, most recent
 * @example
 * pipe([{ n: null }, { n: 2 }], maxBy('n')) // => { n: 2 }
 */
export function maxBy<T extends W, W = T, Z extends number = 0>(
  key: ((value: W) => Orderable) | Late<NameOf<T, Orderable>, Z>,
): Collector<Input<T, W>, T | undefined> {
  checkPickingCall('maxBy', arguments, 1)
  return best(byKey<T>('maxBy', key, -1))
}
