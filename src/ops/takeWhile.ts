import { checkCall } from '../core/arguments/calls.js'
import { checkPredicate } from '../core/checks/functions.js'
import { zeroOrOne } from '../core/sequence/makeOperator.js'
import type { Input, Narrowed, Operator, Truthy } from '../core/types.js'

/**
 * The elements up to the first for which `predicate(value, index)` is falsy. That one is read, but
 * not emitted. A type guard narrows them.
 *
 * @keywords stop when, until, take until, break
 * @example
 * pipe([1, 2, 5, 1], takeWhile((n) => n < 3), toArray()) // => [1, 2]
 */
export function takeWhile<T extends W, N extends W, W = T, _ = unknown>(
  predicate: (value: W, index: number) => value is N,
): Operator<Input<T, W>, Narrowed<T, N, _>>
export function takeWhile<T, _ = unknown>(predicate: BooleanConstructor): Operator<T, Truthy<T, _>>
export function takeWhile<T extends W, W = T>(
  predicate: (value: W, index: number) => unknown,
): Operator<Input<T, W>, T>
export function takeWhile<T>(predicate: (value: T, index: number) => unknown): Operator<T, T> {
  checkCall('takeWhile', arguments, 1)
  checkPredicate('takeWhile', 'predicate', predicate)
  return zeroOrOne('takeWhile', (next) => {
    let index = 0
    return (value, state) => !predicate(value, index++) || next(value, state)
  })
}
