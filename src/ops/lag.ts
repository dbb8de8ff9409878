import { checkCall } from '../core/arguments/calls.js'
import { checkCount } from '../core/checks/values.js'
import { zeroOrMore, zeroOrOne } from '../core/sequence/makeOperator.js'
import { Queue } from '../core/sequence/queue.js'
import type { Operator } from '../core/types.js'

/**
 * Pairs each element with the one `n` places before it, or `undefined`. It holds `n` elements.
 *
 * @param n How many places to look back. It defaults to 1.
 * @keywords previous element, previous row, pair with previous, row before
 * @example
 * pipe([1, 2, 3], lag(), toArray()) // => [[1, undefined], [2, 1], [3, 2]]
 */
export function lag<T>(n = 1): Operator<T, [T, T | undefined]> {
  checkCall('lag', arguments, 1)
  checkCount('lag', 'n', n)
  return zeroOrOne<T, [T, T | undefined]>('lag', (next) => {
    const held = new Queue<T>()
    return (value, state) => {
      held.push(value)
      return next([value, held.size > n ? held.shift() : undefined], state)
    }
  })
}

/**
 * Pairs each element with the one `n` places after it, or `undefined`. It holds `n` elements, and so
 * runs that far behind the source.
 *
 * @param n How many places to look ahead. It defaults to 1.
 * @keywords next element, next row, pair with next, look ahead
 * @example
 * pipe([1, 2, 3], lead(), toArray()) // => [[1, 2], [2, 3], [3, undefined]]
 */
export function lead<T>(n = 1): Operator<T, [T, T | undefined]> {
  checkCall('lead', arguments, 1)
  checkCount('lead', 'n', n)
  return zeroOrMore<T, [T, T | undefined]>('lead', (emit, emitAll) => {
    const held = new Queue<T>()
    return {
      step(value) {
        held.push(value)
        return held.size > n && emit([held.shift(), value])
      },
      end: () => emitAll(held.toArray().map((value) => [value, undefined])),
    }
  })
}
