import { checkNoArgument } from '../core/arguments/calls.js'
import type { Operator } from '../core/types.js'
import { buffering } from './internal/buffering.js'

/**
 * The elements from last to first. It holds all of them.
 *
 * @keywords backwards, flip, invert order, opposite order
 * @example
 * pipe([1, 2, 3], reverse(), toArray()) // => [3, 2, 1]
 */
export function reverse<T>(_addParentheses?: never): Operator<T, T> {
  checkNoArgument('reverse', _addParentheses)
  return buffering('reverse', (values) => values.reverse())
}
