import { checkCall } from '../core/arguments/calls.js'
import { checkCount } from '../core/checks/values.js'
import type { Collector } from '../core/types.js'
import { searching } from './internal/folds/search.js'

/**
 * The element at `index`, counted from 0, or `undefined` if there is none. It reads no further.
 *
 * @keywords element at, at index, by position, get item
 * @example
 * pipe(['a', 'b', 'c'], nth(1)) // => 'b'
 */
export function nth<T>(index: number): Collector<T, T | undefined> {
  checkCall('nth', arguments, 1)
  checkCount('nth', 'index', index)
  return searching<T, T | undefined>(
    'nth',
    (_, position) => position === index,
    ({ value }) => value,
  )
}
