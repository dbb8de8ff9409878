import { checkNoArgument } from '../core/arguments/calls.js'
import type { Collector } from '../core/types.js'
import { reduction } from './internal/folds/reduction.js'

/**
 * The last element, or `undefined` if there is none.
 *
 * @keywords last element, final, last item, last row
 * @example
 * pipe([1, 2, 3], last()) // => 3
 */
export function last<T>(_addParentheses?: never): Collector<T, T | undefined> {
  checkNoArgument('last', _addParentheses)
  return reduction<T>('last', (_, later) => later)
}
