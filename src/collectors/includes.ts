import { checkNoSurplus } from '../core/arguments/calls.js'
import { keysMatch } from '../core/keys/lookups.js'
import type { Collector, Output } from '../core/types.js'
import { searching } from './internal/folds/search.js'

/**
 * Whether any element equals `value`. Arrays, Dates and Temporal values compare by content. It
 * stops at the first match.
 *
 * @param value The value to look for.
 * @keywords contains, has, member, is in list
 * @example
 * pipe([[1, 2], [3, 4]], includes([3, 4])) // => true
 */
export function includes<T, _ = unknown>(value: Output<T, _>): Collector<T, boolean>
export function includes<T>(value: T): Collector<T, boolean>
export function includes<T>(value: T): Collector<T, boolean> {
  checkNoSurplus('includes', arguments, 1)
  return searching<T, boolean>(
    'includes',
    (element) => keysMatch('includes', element, value),
    ({ found }) => found,
  )
}
