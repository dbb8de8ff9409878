import { checkAsyncSource } from './internal/checks.js'
import { openPool } from './internal/pool.js'
import { asyncSequence } from './internal/sequence.js'
import type { AsyncOperator, AsyncSource } from './types.js'

/**
 * The elements of the source and of `others`, as they arrive. It holds at most one element of each.
 * If one fails, the rest are closed.
 *
 * @example
 * await pipe([1, 2], mergeAsync([10]), collect(summing())) // => 13
 */
export function mergeAsync<T, U extends unknown[]>(
  ...others: { [I in keyof U]: AsyncSource<U[I]> }
): AsyncOperator<T, T | U[number]> {
  for (const other of others) checkAsyncSource('mergeAsync', 'other', other)
  return (source) => {
    checkAsyncSource('mergeAsync', 'source', source)
    const plan = { initial: [source, ...others], concurrency: Infinity, ordered: false }
    return asyncSequence((onFailure) => openPool<never, T | U[number]>(plan, onFailure))
  }
}
