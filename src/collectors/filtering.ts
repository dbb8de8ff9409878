import { checkCall } from '../core/arguments/calls.js'
import { checkPredicate } from '../core/checks/functions.js'
import { downstreamOf } from '../core/fold/downstream.js'
import { folding } from '../core/fold/folding.js'
import type { Collector, Input, Narrowed, Output, Truthy } from '../core/types.js'

/**
 * Hands only the matching elements to `downstream`. Unlike a `filter` before the grouping, it keeps
 * the groups in which nothing matches. A type guard narrows the elements.
 *
 * @param downstream The collector that is run on the matching elements, such as `counting()`. It
 *   defaults to `toArray()`.
 * @keywords conditional aggregate, count if, sum if, filter inside group, conditional sum
 * @example
 * pipe([1, 2, 4], groupingBy((n) => n % 2, filtering((n) => n > 1)))
 * // => new Map([[1, []], [0, [2, 4]]])
 */
export function filtering<T extends W, N extends W, W = T, _ = unknown>(
  predicate: (value: W) => value is N,
): Collector<Input<T, W>, Narrowed<T, N, _>[]>
export function filtering<T, _ = unknown>(
  predicate: BooleanConstructor,
): Collector<T, Truthy<T, _>[]>
export function filtering<T extends W, W = T>(
  predicate: (value: W) => unknown,
): Collector<Input<T, W>, T[]>
export function filtering<T, N, R, _ = unknown>(
  predicate:
    ((value: Output<T, _>) => value is N & Output<T, _>) | ((value: Output<T, _>) => unknown),
  downstream: Collector<Output<Narrowed<T, N, _>, _>, R>,
): Collector<Input<T, N>, R>
export function filtering<T, N extends T, R>(
  predicate: (value: T) => value is N,
  downstream: Collector<N, R>,
): Collector<T, R>
export function filtering<T, R>(
  predicate: (value: T) => unknown,
  downstream: Collector<T, R>,
): Collector<T, R>
export function filtering<T, R>(
  predicate: (value: T) => unknown,
  downstream?: Collector<T, R>,
): Collector<T, R> {
  checkCall('filtering', arguments, 2)
  checkPredicate('filtering', 'predicate', predicate)
  const fold = downstreamOf('filtering', downstream)
  const { step } = fold
  return folding('filtering', {
    ...fold,
    step: (value: T, state) => (predicate(value) ? step(value, state) : undefined),
  })
}
