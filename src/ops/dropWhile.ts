import { checkCall } from '../core/arguments/calls.js'
import { checkPredicate } from '../core/checks/functions.js'
import { zeroOrOne } from '../core/sequence/makeOperator.js'
import type { Input, Operator } from '../core/types.js'

/**
 * Skips elements until `predicate(value, index)` is first falsy, and does not call it after that.
 *
 * @keywords skip while, skip until, skip leading
 * @example
 * pipe([1, 2, 5, 1], dropWhile((n) => n < 3), toArray()) // => [5, 1]
 */
export function dropWhile<T extends W, W = T>(
  predicate: (value: W, index: number) => unknown,
): Operator<Input<T, W>, T> {
  checkCall('dropWhile', arguments, 1)
  checkPredicate('dropWhile', 'predicate', predicate)
  return zeroOrOne('dropWhile', (next) => {
    let index = 0
    let passing = false
    return (value, state) => (passing ||= !predicate(value, index++)) && next(value, state)
  })
}
