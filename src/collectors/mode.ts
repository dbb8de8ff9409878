import { checkCall } from '../core/checks/calls.js'
import { foldOf } from '../core/fold/downstream.js'
import { andThen } from '../core/fold/fold.js'
import { identity } from '../core/fold/identity.js'
import type { Collector, Output } from '../core/types.js'
import { isMissing } from '../order/internal/natural.js'
import { counting } from './counting.js'
import { grouping } from './internal/grouping.js'
import { overKeys } from './internal/overKeys.js'

function mostFrequent(counts: Map<unknown, number>): unknown {
  let best: unknown
  let most = 0
  for (const [key, count] of counts) {
    if (count <= most || isMissing(key)) continue
    best = key
    most = count
  }
  return best
}

/**
 * The most frequent key, the first seen among ties. It skips missing values, and gives `undefined`
 * if there is no other. It holds a count for each key.
 *
 * @example
 * pipe(['b', null, null, 'a', 'a', 'b'], mode()) // => 'b'
 */
export function mode<T>(): Collector<T, Output<NonNullable<T>> | undefined>
export function mode<T, const K>(key: (value: T) => K): Collector<T, NonNullable<K> | undefined>
export function mode<T>(key?: (value: T) => unknown): Collector<T, unknown> {
  checkCall('mode', arguments, 1)
  const counts = grouping('mode', identity, foldOf('mode', counting()))
  return overKeys('mode', key, andThen(counts, mostFrequent))
}
