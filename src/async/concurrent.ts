import { checkCall } from '../core/arguments/calls.js'
import { checkFunction } from '../core/checks/functions.js'
import { checkNotString } from '../core/checks/iterables.js'
import type { Input, Narrowed, Truthy } from '../core/types.js'
import { checkAsyncSource } from './internal/checks.js'
import { concurrently } from './internal/concurrently.js'
import type { AsyncStep, ConcurrencyOptions, OtherInput } from './types.js'

/**
 * Replaces each element with the awaited `f(value, index, signal)`. Each call has a signal of its
 * own, which aborts if its result will not be delivered, or if the run fails. It holds at most twice `concurrency` elements.
 *
 * @param f Gets an element, its index and a signal, and gives the new element or a Promise of it.
 * @param options `concurrency` is how many calls may run at once, 1 by default. `ordered: false`
 *   delivers results as they finish. `signal` aborts the run.
 * @keywords parallel requests, concurrency, promise all, fetch each, limit concurrency, async map
 * @example
 * await pipe([1, 2, 3], mapAsync(async (n) => n * 2, { concurrency: 2 }), collect(toArray()))
 * // => [2, 4, 6]
 */
export function mapAsync<A, B>(
  f: (value: A, index: number, signal: AbortSignal) => B,
  options: ConcurrencyOptions = {},
): AsyncStep<A, Awaited<B>> {
  checkCall('mapAsync', arguments, 2)
  checkFunction('mapAsync', 'f', f)
  return concurrently('mapAsync', options, async (value: A, index, signal) => [
    await f(value, index, signal),
  ])
}

/**
 * Keeps the elements for which the awaited `predicate(value, index, signal)` is truthy. It holds at
 * most twice `concurrency` elements.
 *
 * @param options `concurrency` is how many calls may run at once, 1 by default. `ordered: false`
 *   delivers results as they finish. `signal` aborts the run.
 * @keywords async filter, async predicate, await condition
 * @example
 * await pipe([1, 2, 3], filterAsync(async (n) => n > 1), collect(toArray())) // => [2, 3]
 */
export function filterAsync<T extends W, N extends W, W = T, _ = unknown>(
  predicate: (value: W, index: number, signal: AbortSignal) => value is N,
  options?: ConcurrencyOptions,
): AsyncStep<Input<T, W>, Narrowed<T, N, _>>
export function filterAsync<T, _ = unknown>(
  predicate: BooleanConstructor,
  options?: ConcurrencyOptions,
): AsyncStep<T, Truthy<T, _>>
export function filterAsync<T extends W, W = T>(
  predicate: (value: W, index: number, signal: AbortSignal) => unknown,
  options?: ConcurrencyOptions,
): AsyncStep<Input<T, W>, T>
export function filterAsync<T>(
  predicate: (value: T, index: number, signal: AbortSignal) => unknown,
  options: ConcurrencyOptions = {},
): AsyncStep<T, T> {
  checkCall('filterAsync', arguments, 2)
  checkFunction('filterAsync', 'predicate', predicate)
  return concurrently('filterAsync', options, async (value: T, index, signal) =>
    (await predicate(value, index, signal)) ? [value] : [],
  )
}

/**
 * Replaces each element with the elements of the awaited `f(value, index, signal)`, an iterable or
 * async iterable that may be endless. Up to `concurrency` of those are open at once, each read at
 * most one element ahead. A string from `f` is a `TypeError`.
 *
 * @param f Gets an element, its index and a signal, and gives a source of new elements or a
 *   Promise of one.
 * @param options `concurrency` is how many calls may run at once, 1 by default. `ordered: false`
 *   delivers results as they finish. `signal` aborts the run.
 * @keywords paged api, fetch all pages, async expand, read many files
 * @example
 * await pipe([1, 2], flatMapAsync(async (n) => [n, -n]), collect(toArray())) // => [1, -1, 2, -2]
 */
export function flatMapAsync<A, B>(
  f: (
    value: A,
    index: number,
    signal: AbortSignal,
  ) => (OtherInput<B> & object) | PromiseLike<OtherInput<B> & object>,
  options: ConcurrencyOptions = {},
): AsyncStep<A, B> {
  checkCall('flatMapAsync', arguments, 2)
  checkFunction('flatMapAsync', 'f', f)
  return concurrently<A, B>('flatMapAsync', options, async (value, index, signal) => {
    const inner = await f(value, index, signal)
    checkNotString('flatMapAsync', inner)
    checkAsyncSource('flatMapAsync', 'inner value', inner)
    return inner
  })
}
