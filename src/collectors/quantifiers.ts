import { checkCall } from '../core/arguments/calls.js'
import type { Collector } from '../core/types.js'
import { searching } from './internal/folds/search.js'

/**
 * Whether `predicate(value, index)` is truthy for any element. It stops at the first that is.
 *
 * @keywords any, at least one, exists, any match
 * @example
 * pipe(range(Infinity), some((n) => n > 2)) // => true
 */
export function some<T>(predicate: (value: T, index: number) => unknown): Collector<T, boolean> {
  checkCall('some', arguments, 1)
  return searching('some', predicate, ({ found }) => found)
}

/**
 * Whether `predicate(value, index)` is truthy for all elements, so `true` for none at all. It stops
 * at the first that fails.
 *
 * @keywords all, all match, check all, for all
 * @example
 * pipe([2, 3], every((n) => n % 2 === 0)) // => false
 */
export function every<T>(predicate: (value: T, index: number) => unknown): Collector<T, boolean> {
  checkCall('every', arguments, 1)
  return searching('every', predicate, ({ found }) => !found, false)
}

/**
 * Whether `predicate(value, index)` is truthy for no element. It stops at the first that is.
 *
 * @keywords no match, not any, none match
 * @example
 * pipe([1, 3], none((n) => n % 2 === 0)) // => true
 */
export function none<T>(predicate: (value: T, index: number) => unknown): Collector<T, boolean> {
  checkCall('none', arguments, 1)
  return searching('none', predicate, ({ found }) => !found)
}
