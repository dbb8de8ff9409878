import { checkCall } from '../core/arguments/calls.js'
import { checkNumber } from '../core/checks/values.js'
import { zeroOrOne } from '../core/sequence/makeOperator.js'
import type { Operator } from '../core/types.js'

/**
 * Pairs each element with its index, counted from `start`.
 *
 * @param start The index of the first element. It defaults to 0.
 * @keywords with index, row number, add index, numbering, position
 * @example
 * pipe(['a', 'b'], enumerate(1), toArray()) // => [[1, 'a'], [2, 'b']]
 */
export function enumerate<T>(start = 0): Operator<T, [number, T]> {
  checkCall('enumerate', arguments, 1)
  checkNumber('enumerate', 'start', start, Number.isSafeInteger(start), 'a safe integer')
  return zeroOrOne('enumerate', (next) => {
    let index = start
    return (value, state) => next([index++, value], state)
  })
}
