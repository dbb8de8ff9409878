import { checkFunction } from '../core/checks.js'
import { downstreamOf } from '../core/downstream.js'
import { folding } from '../core/fold.js'
import type { Collector, Narrowed } from '../core/types.js'

/**
 * Hands only the matching elements to `downstream`. Unlike a `filter` before the grouping, it keeps
 * the groups in which nothing matches. A type guard narrows the elements.
 *
 * @example
 * pipe([1, 2, 4], groupingBy((n) => n % 2, filtering((n) => n > 1))) // => new Map([[1, []], [0, [2, 4]]])
 */
export function filtering<T extends W, N extends W, W = T>(
  predicate: (value: W) => value is N,
): Collector<T, Narrowed<T, N>[]>
export function filtering<T extends W, W = T>(predicate: (value: W) => unknown): Collector<T, T[]>
export function filtering<T extends W, N extends W, R, W = T>(
  predicate: (value: W) => value is N,
  downstream: Collector<Narrowed<T, N>, R>,
): Collector<T, R>
export function filtering<T extends W, R, W = T>(
  predicate: (value: W) => unknown,
  downstream: Collector<T, R>,
): Collector<T, R>
export function filtering<T, R>(
  predicate: (value: T) => unknown,
  downstream?: Collector<T, R>,
): Collector<T, R> {
  checkFunction('filtering', 'predicate', predicate)
  const fold = downstreamOf('filtering', downstream)
  const { step } = fold
  return folding('filtering', {
    ...fold,
    step: (value: T, state) => (predicate(value) ? step(value, state) : undefined),
  })
}
