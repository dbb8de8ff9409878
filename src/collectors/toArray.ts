import { checkNoArgument } from '../core/arguments/calls.js'
import { gathering } from '../core/fold/fold.js'
import { folding } from '../core/fold/folding.js'
import type { Collector } from '../core/types.js'

/**
 * Collects the elements into a new array.
 *
 * @keywords to list, collect, materialize, run the pipe, get results, array
 * @example
 * pipe(new Set([1, 2]), toArray()) // => [1, 2]
 */
export function toArray<T>(_addParentheses?: never): Collector<T, T[]> {
  checkNoArgument('toArray', _addParentheses)
  return folding('toArray', gathering())
}
