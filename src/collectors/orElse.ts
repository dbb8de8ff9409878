import { checkCall } from '../core/arguments/calls.js'
import { fail } from '../core/checks/fail.js'
import { foldOf } from '../core/fold/downstream.js'
import { andThen } from '../core/fold/fold.js'
import { folding } from '../core/fold/folding.js'
import type { Collector, Output } from '../core/types.js'
import { present } from './internal/folds/present.js'

/**
 * The collector's result, or `fallback` in place of `undefined`. `null` and `NaN` stay. Every run and
 * group gets the same fallback, not a copy.
 *
 * @keywords default, default value, fallback, if empty, coalesce
 * @example
 * pipe([{ n: null }], orElse(maxOf('n'), 0)) // => 0
 * pipe(range(0), orElse(averaging(), null)) // => null
 */
export function orElse<T, R, _ = unknown>(
  collector: Collector<T, R>,
  fallback: Output<Exclude<R, undefined>, _>,
): Collector<T, Output<Exclude<R, undefined>, _>>
export function orElse<T, R, const F, _ = unknown>(
  collector: Collector<T, R>,
  fallback: F,
): Collector<T, Output<Exclude<R, undefined> | F, _>>
export function orElse<T>(
  collector: Collector<T, unknown>,
  fallback: unknown,
): Collector<T, unknown> {
  checkCall('orElse', arguments, 2)
  const fold = foldOf('orElse', collector)
  if (arguments.length < 2) fail('orElse', 'fallback', 'a fallback must be given', undefined)
  return folding(
    'orElse',
    andThen(fold, (result) => (result === undefined ? fallback : result)),
  )
}

/**
 * The collector's result, or a `RangeError` if that is `undefined`. A group is never empty, but
 * `maxOf` and its kin also give `undefined` when all its values are missing. An empty cell of
 * `pivoting` or an empty bin has no elements at all, so use `orElse` there.
 *
 * @keywords must exist, throw if empty, not undefined, assert
 * @example
 * pipe(['a1', 'a2'], groupingBy((id) => id[0], required(last()))) // => new Map([['a', 'a2']])
 */
export function required<T, R, _ = unknown>(
  collector: Collector<T, R>,
): Collector<T, Output<Exclude<R, undefined>, _>>
export function required<T>(collector: Collector<T, unknown>): Collector<T, unknown> {
  checkCall('required', arguments, 1)
  return folding('required', andThen(foldOf('required', collector), present))
}
