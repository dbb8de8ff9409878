import { checkCall } from '../core/arguments/calls.js'
import { checkPredicate } from '../core/checks/functions.js'
import { operatorOf } from '../core/sequence/makeOperator.js'
import type { Input, Narrowed, Operator, Truthy } from '../core/types.js'

/**
 * Keeps the elements for which `predicate(value, index)` is truthy. A type guard narrows them, and
 * so does `Boolean`.
 *
 * @keywords where, keep, keep matching, remove, reject, exclude, subset, select rows
 * @example
 * pipe([1, 2, 3, 4], filter((n) => n % 2 === 0), toArray()) // => [2, 4]
 */
export function filter<T extends W, N extends W, W = T, _ = unknown>(
  predicate: (value: W, index: number) => value is N,
): Operator<Input<T, W>, Narrowed<T, N, _>>
export function filter<T, _ = unknown>(predicate: BooleanConstructor): Operator<T, Truthy<T, _>>
export function filter<T extends W, W = T>(
  predicate: (value: W, index: number) => unknown,
): Operator<Input<T, W>, T>
export function filter<T>(predicate: (value: T, index: number) => unknown): Operator<T, T> {
  checkCall('filter', arguments, 1)
  checkPredicate('filter', 'predicate', predicate)
  return operatorOf('filter', { callback: predicate, maps: false })
}
