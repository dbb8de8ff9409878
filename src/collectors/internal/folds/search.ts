import { checkPredicate } from '../../../core/checks/functions.js'
import { folding } from '../../../core/fold/folding.js'
import { identity } from '../../../core/fold/identity.js'
import type { Collector } from '../../../core/types.js'

export interface Search<T> {
  found: boolean
  /** The number of elements passed over, which is the index of the one found. */
  index: number
  value: T | undefined
}

/** The predicate that takes the first element. It declares a parameter, to show that it is no wrapper. */
export const isAny = (_element: unknown): boolean => true

/** Stops at the first element whose `predicate` result is truthy, or falsy if `wanted` is false. */
export function searching<T, R>(
  name: string,
  predicate: (value: T, index: number) => unknown,
  finish: (search: Search<T>) => R,
  wanted = true,
): Collector<T, R> {
  checkPredicate(name, 'predicate', predicate)
  return folding<T, Search<T>, R>(name, {
    init: () => ({ found: false, index: 0, value: undefined }),
    step(value, search) {
      if (!predicate(value, search.index) === wanted) search.index++
      else {
        search.found = true
        search.value = value
      }
    },
    done: ({ found }) => found,
    // A shard does not know its offset, so a predicate that takes the index rules out sharding.
    combine:
      predicate.length > 1
        ? undefined
        : (into, from) =>
            into.found || Object.assign(into, from, { index: into.index + from.index }),
    // A wrapper, `(...args) => …`, declares no parameter but may pass the index on. `partial` must
    // still take `() => true`, so `combine` stays, and only `rolling` is told not to use it.
    regroups: predicate.length === 0,
    snapshot: identity,
    finish,
  })
}
