import { identity } from '../core/fold/identity.js'
import { checkAsyncSource } from './internal/checks.js'
import { Pool } from './internal/pool.js'
import { asyncSequence } from './internal/sequence.js'
import type { AsyncInput, AsyncStep, OtherInput } from './types.js'

/**
 * The elements of the source and of `others`, as they arrive. It holds at most one element of each.
 * If one fails, the rest are closed.
 *
 * @keywords merge streams, combine streams, as they arrive
 * @example
 * await pipe([1, 2], mergeAsync([10]), collect(summing())) // => 13
 */
export function mergeAsync<T, U extends unknown[]>(
  ...others: { [I in keyof U]: OtherInput<U[I]> }
): AsyncStep<T, T | U[number]> {
  for (const other of others) checkAsyncSource('mergeAsync', 'other', other)
  return (source) => {
    checkAsyncSource('mergeAsync', 'source', source)
    const initial = [source, ...others] as AsyncInput<T | U[number]>[]
    const plan = {
      name: 'mergeAsync',
      source: [],
      work: identity,
      initial,
      concurrency: Infinity,
      ordered: false,
    }
    return asyncSequence(() => new Pool<never, T | U[number]>(plan))
  }
}
