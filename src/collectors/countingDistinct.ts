import { checkPickingCall } from '../core/arguments/calls.js'
import type { Late, NameOf } from '../core/arguments/names.js'
import { identity } from '../core/fold/identity.js'
import type { Collector } from '../core/types.js'
import { overKeys } from './internal/folds/overKeys.js'
import { setFold } from './internal/containers/setFold.js'

/**
 * The number of distinct keys. Unlike in SQL, `null` counts as one. It holds those keys.
 *
 * @keywords count unique, distinct count, number of unique, unique visitors, cardinality, nunique,
 *   count distinct
 * @example
 * pipe(['a', null, 'a', 'b'], countingDistinct()) // => 3
 */
export function countingDistinct<T, Z extends number = 0>(
  key?: ((value: T) => unknown) | Late<NameOf<T>, Z>,
): Collector<T, number> {
  checkPickingCall('countingDistinct', arguments, 1)
  return overKeys('countingDistinct', key, {
    ...setFold('countingDistinct'),
    snapshot: identity,
    finish: ({ size }) => size,
  })
}
