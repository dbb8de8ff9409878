import { checkCall } from '../core/arguments/calls.js'
import { checkCount } from '../core/checks/values.js'
import { zeroOrOne } from '../core/sequence/makeOperator.js'
import type { Operator } from '../core/types.js'

/**
 * Skips the first `count` elements.
 *
 * @param count How many elements to skip at the start.
 * @keywords skip, offset, skip first, remove first, tail, rest, paginate, pagination
 * @example
 * pipe([1, 2, 3], drop(2), toArray()) // => [3]
 */
export function drop<T>(count: number): Operator<T, T> {
  checkCall('drop', arguments, 1)
  checkCount('drop', 'count', count)
  return zeroOrOne('drop', (next) => {
    let left = count
    return (value, state) => (left ? void left-- : next(value, state))
  })
}
