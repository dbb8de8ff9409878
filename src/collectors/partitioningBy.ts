import { checkCall } from '../core/arguments/calls.js'
import { checkPredicate } from '../core/checks/functions.js'
import { downstreamOf, foldOf, stepUnlessDone } from '../core/fold/downstream.js'
import { folding } from '../core/fold/folding.js'
import { identity } from '../core/fold/identity.js'
import type { Collector, Input, Narrowed, Output, Truthy } from '../core/types.js'
import { branching } from './internal/folds/branches.js'

/**
 * Splits the elements into `[matching, rest]`, both always present, and runs a downstream on each.
 * `restDownstream` defaults to `downstream`. A type guard narrows both sides. It stops early once
 * both sides are done.
 *
 * @param downstream The collector that is run on the matching elements, such as `counting()`. It
 *   defaults to `toArray()`.
 * @param restDownstream The collector for the other elements. It defaults to `downstream`.
 * @keywords split in two, partition, pass and fail, split by condition, separate
 * @example
 * pipe([1, 2, 3], partitioningBy((n) => n > 1)) // => [[2, 3], [1]]
 * pipe([1, 2, 3], partitioningBy((n) => n > 1, summing(), toArray())) // => [5, [1]]
 */
export function partitioningBy<T extends W, N extends W, W = T, _ = unknown>(
  predicate: (value: W) => value is N,
): Collector<Input<T, W>, [Narrowed<T, N, _>[], Output<Exclude<T, N>, _>[]]>
export function partitioningBy<T, _ = unknown>(
  predicate: BooleanConstructor,
): Collector<T, [Truthy<T, _>[], Output<T, _>[]]>
export function partitioningBy<T extends W, W = T>(
  predicate: (value: W) => unknown,
): Collector<Input<T, W>, [T[], T[]]>
export function partitioningBy<T, R, _ = unknown>(
  predicate: (value: Output<T, _>) => unknown,
  downstream: Collector<Output<T, _>, R>,
): Collector<T, [R, R]>
export function partitioningBy<T, R>(
  predicate: (value: T) => unknown,
  downstream: Collector<T, R>,
): Collector<T, [R, R]>
export function partitioningBy<T, N, R, S, _ = unknown>(
  predicate:
    ((value: Output<T, _>) => value is N & Output<T, _>) | ((value: Output<T, _>) => unknown),
  downstream: Collector<Output<Narrowed<T, N, _>, _>, R>,
  restDownstream: Collector<Output<[T] extends [N] ? T : Exclude<T, N>, _>, S>,
): Collector<Input<T, N>, [R, S]>
export function partitioningBy<T, N extends T, R, S>(
  predicate: (value: T) => value is N,
  downstream: Collector<N, R>,
  restDownstream: Collector<Exclude<T, N>, S>,
): Collector<T, [R, S]>
export function partitioningBy<T, R, S>(
  predicate: (value: T) => unknown,
  downstream: Collector<T, R>,
  restDownstream: Collector<T, S>,
): Collector<T, [R, S]>
export function partitioningBy(
  predicate: (value: never) => unknown,
  downstream?: Collector<never, unknown>,
  restDownstream?: Collector<never, unknown>,
): Collector<never, unknown[]> {
  checkCall('partitioningBy', arguments, 3)
  checkPredicate('partitioningBy', 'predicate', predicate)
  const matching = downstreamOf('partitioningBy', downstream)
  const rest =
    restDownstream === undefined
      ? matching
      : foldOf('partitioningBy', restDownstream, 'restDownstream')
  const stepMatching = stepUnlessDone(matching)
  const stepRest = stepUnlessDone(rest)
  const step = (value: never, states: object[]): undefined =>
    predicate(value) ? stepMatching(value, states[0]) : stepRest(value, states[1])
  return folding('partitioningBy', branching([matching, rest], step, identity<unknown[]>))
}
