import { checkNoArgument } from '../core/arguments/calls.js'
import type { Collector } from '../core/types.js'
import { isAny, searching } from './internal/folds/search.js'

/**
 * The first element, or `undefined` if there is none. It reads one element.
 *
 * @keywords first element, head, first item, first row
 * @example
 * pipe(range(5, Infinity), first()) // => 5
 */
export function first<T>(_addParentheses?: never): Collector<T, T | undefined> {
  checkNoArgument('first', _addParentheses)
  return searching<T, T | undefined>('first', isAny, ({ value }) => value)
}
