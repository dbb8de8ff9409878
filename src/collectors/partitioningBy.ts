import { checkFunction } from '../core/checks.js'
import { downstreamOf, foldOf, stepUnlessDone } from '../core/downstream.js'
import { folding } from '../core/fold.js'
import { identity } from '../core/identity.js'
import type { Collector, Narrowed } from '../core/types.js'
import { branching } from './branches.js'

/**
 * Splits the elements into `[matching, rest]`, both always present, and runs a downstream on each.
 * `restDownstream` defaults to `downstream`. A type guard narrows both sides. It stops early once
 * both sides are done.
 *
 * @example
 * pipe([1, 2, 3], partitioningBy((n) => n > 1)) // => [[2, 3], [1]]
 * pipe([1, 2, 3], partitioningBy((n) => n > 1, summing(), toArray())) // => [5, [1]]
 */
export function partitioningBy<T extends W, N extends W, W = T>(
  predicate: (value: W) => value is N,
): Collector<T, [Narrowed<T, N>[], Exclude<T, N>[]]>
export function partitioningBy<T extends W, W = T>(
  predicate: (value: W) => unknown,
): Collector<T, [T[], T[]]>
export function partitioningBy<T extends W, R, W = T>(
  predicate: (value: W) => unknown,
  downstream: Collector<T, R>,
): Collector<T, [R, R]>
export function partitioningBy<T extends W, N extends W, R, S, W = T>(
  predicate: (value: W) => value is N,
  downstream: Collector<Narrowed<T, N>, R>,
  restDownstream: Collector<Exclude<T, N>, S>,
): Collector<T, [R, S]>
export function partitioningBy<T extends W, R, S, W = T>(
  predicate: (value: W) => unknown,
  downstream: Collector<T, R>,
  restDownstream: Collector<T, S>,
): Collector<T, [R, S]>
export function partitioningBy(
  predicate: (value: never) => unknown,
  downstream?: Collector<never, unknown>,
  restDownstream?: Collector<never, unknown>,
): Collector<never, unknown[]> {
  checkFunction('partitioningBy', 'predicate', predicate)
  const matching = downstreamOf('partitioningBy', downstream)
  const rest =
    restDownstream === undefined
      ? matching
      : foldOf('partitioningBy', restDownstream, 'restDownstream')
  const stepMatching = stepUnlessDone(matching)
  const stepRest = stepUnlessDone(rest)
  return folding<never, object[], unknown[]>('partitioningBy', {
    ...branching([matching, rest], identity),
    step: (value, states) =>
      predicate(value) ? stepMatching(value, states[0]) : stepRest(value, states[1]),
  })
}
