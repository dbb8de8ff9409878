import { checkNoArgument } from '../core/arguments/calls.js'
import { zeroOrOne } from '../core/sequence/makeOperator.js'
import type { Operator } from '../core/types.js'

/**
 * Drops `null` and `undefined`, and narrows the type. Other falsy values stay.
 *
 * @keywords remove nulls, drop nulls, skip missing, remove undefined, drop na, not null, remove
 *   empty, skip blanks
 * @example
 * pipe([0, null, 1, undefined], filterNonNull(), toArray()) // => [0, 1]
 */
export function filterNonNull<T>(_addParentheses?: never): Operator<T, NonNullable<T>> {
  checkNoArgument('filterNonNull', _addParentheses)
  return zeroOrOne('filterNonNull', (next) => (value, state) => value != null && next(value, state))
}
