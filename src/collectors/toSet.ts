import { checkNoArgument } from '../core/arguments/calls.js'
import { folding } from '../core/fold/folding.js'
import type { Collector } from '../core/types.js'
import { setFold } from './internal/containers/setFold.js'

/**
 * Collects the distinct elements into a Set. Arrays, Dates and Temporal values compare by content.
 *
 * @keywords set, unique values, collect into set
 * @example
 * pipe([[1, 2], [1, 2], [3]], toSet()) // => new Set([[1, 2], [3]])
 */
export function toSet<T>(_addParentheses?: never): Collector<T, Set<T>> {
  checkNoArgument('toSet', _addParentheses)
  return folding('toSet', setFold<T>('toSet'))
}
