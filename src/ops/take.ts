import { checkCall } from '../core/arguments/calls.js'
import { checkCount } from '../core/checks/values.js'
import type { OpenPump } from '../core/sequence/operation.js'
import { operatorOf, zeroOrOne } from '../core/sequence/makeOperator.js'
import { openPump } from '../core/sequence/sequence.js'
import type { Operator } from '../core/types.js'

/**
 * The first `count` elements. It reads exactly those, and then closes the source.
 *
 * @param count How many elements to keep from the start.
 * @keywords limit, first n, first few, slice, truncate, page size
 * @example
 * pipe(range(Infinity), take(3), toArray()) // => [0, 1, 2]
 */
export function take<T>(count: number): Operator<T, T> {
  checkCall('take', arguments, 1)
  checkCount('take', 'count', count)
  if (!count) {
    // A stage can stop a run only after it has read an element, and `take(0)` must read none. So it
    // replaces the source with an empty one.
    const open: OpenPump = (_, next, state, pace) => openPump([], next, state, pace)
    return operatorOf('take', { open, start: () => ({}) })
  }
  return zeroOrOne('take', (next) => {
    let left = count
    return (value, state) => next(value, state) || --left === 0
  })
}
