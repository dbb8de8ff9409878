import { checkCall, checkPickingCall } from '../core/arguments/calls.js'
import type { Late, NameOf } from '../core/arguments/names.js'
import { checkCount } from '../core/checks/values.js'
import { folding } from '../core/fold/folding.js'
import type { Collector, Comparable, Orderable, Comparator, Input } from '../core/types.js'
import { byKey, byOrder, checkRank, type Ranking } from '../order/internal/ranking.js'
import { admit, type Leaders, leadersOf, noLeaders } from './internal/ranking/leaders.js'

function leading<T>(k: number, ranking: Ranking<T>): Collector<T, T[]> {
  const { name, key, compare } = ranking
  checkCount(name, 'k', k)
  const offer = (leaders: Leaders<T>, rank: unknown, value: T): undefined => {
    if (!leaders.cutoff) checkRank(ranking, rank)
    else if (!(compare(rank, leaders.cutoff.key) < 0)) return
    admit(leaders, k, compare, rank, value)
  }
  return folding<T, Leaders<T>, T[]>(name, {
    init: noLeaders,
    step: (value, leaders) => offer(leaders, key(value), value),
    done: k ? undefined : () => true,
    combine: (into, from) => from.entries.forEach((entry) => offer(into, entry.key, entry.value)),
    finish: (leaders) => leadersOf(leaders, k, compare),
  })
}

/**
 * The `k` greatest elements, greatest first, with equals in source order. It holds at most `2k`.
 * Without `order`, a missing value ranks behind every real one.
 *
 * @param k The most elements to give.
 * @param order A comparator, `(a, b) => number`. It defaults to the natural order.
 * @keywords top n, largest n, highest values, n largest, top ten, top 10
 * @example
 * pipe([3, 9, 1, 7], topK(2)) // => [9, 7]
 */
export function topK<T extends W, W = T>(
  k: number,
  order: Comparator<W>,
): Collector<Input<T, W>, T[]>
export function topK<T extends Orderable = Comparable>(
  k: number,
  order?: Comparator<T>,
): Collector<T, T[]>
export function topK<T>(k: number, order?: Comparator<T>): Collector<T, T[]> {
  checkCall('topK', arguments, 2)
  return leading(k, byOrder('topK', order, -1, 'topKBy'))
}

/**
 * The `k` least elements, least first, with equals in source order. It holds at most `2k`.
 *
 * @param k The most elements to give.
 * @param order A comparator, `(a, b) => number`. It defaults to the natural order.
 * @keywords bottom n, smallest n, lowest values, n smallest
 * @example
 * pipe([3, 9, 1, 7], bottomK(2)) // => [1, 3]
 */
export function bottomK<T extends W, W = T>(
  k: number,
  order: Comparator<W>,
): Collector<Input<T, W>, T[]>
export function bottomK<T extends Orderable = Comparable>(
  k: number,
  order?: Comparator<T>,
): Collector<T, T[]>
export function bottomK<T>(k: number, order?: Comparator<T>): Collector<T, T[]> {
  checkCall('bottomK', arguments, 2)
  return leading(k, byOrder('bottomK', order, 1, 'bottomKBy'))
}

/**
 * The `k` elements with the greatest keys, greatest first. Otherwise it is like `topK`. A missing
 * key ranks behind every real one.
 *
 * @param k The most elements to give.
 * @keywords top n, top n by field, best n, top five, top ten, top 5, top 10, best sellers, n
 *   largest
 * @example
 * pipe(['ox', 'wasp', 'bee'], topKBy(2, 'length')) // => ['wasp', 'bee']
 */
export function topKBy<T extends W, W = T, Z extends number = 0>(
  k: number,
  key: ((value: W) => Orderable) | Late<NameOf<T, Orderable>, Z>,
): Collector<Input<T, W>, T[]> {
  checkPickingCall('topKBy', arguments, 2)
  return leading(k, byKey<T>('topKBy', key, -1))
}

/**
 * The `k` elements with the least keys, least first. Otherwise it is like `bottomK`. A missing key
 * ranks behind every real one.
 *
 * @param k The most elements to give.
 * @keywords bottom n, worst n, cheapest n, nearest, n smallest
 * @example
 * pipe(['ox', 'wasp', 'bee'], bottomKBy(2, 'length')) // => ['ox', 'bee']
 */
export function bottomKBy<T extends W, W = T, Z extends number = 0>(
  k: number,
  key: ((value: W) => Orderable) | Late<NameOf<T, Orderable>, Z>,
): Collector<Input<T, W>, T[]> {
  checkPickingCall('bottomKBy', arguments, 2)
  return leading(k, byKey<T>('bottomKBy', key, 1))
}
