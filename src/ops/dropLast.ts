import { checkCall } from '../core/arguments/calls.js'
import { checkCount } from '../core/checks/values.js'
import { zeroOrOne } from '../core/sequence/makeOperator.js'
import { Queue } from '../core/sequence/queue.js'
import type { Operator } from '../core/types.js'

/**
 * All but the last `count` elements. It holds that many, and so runs that far behind the source.
 *
 * @param count How many elements to leave out at the end.
 * @keywords all but last, skip last, remove last, initial
 * @example
 * pipe([1, 2, 3], dropLast(2), toArray()) // => [1]
 */
export function dropLast<T>(count: number): Operator<T, T> {
  checkCall('dropLast', arguments, 1)
  checkCount('dropLast', 'count', count)
  return zeroOrOne('dropLast', (next) => {
    const held = new Queue<T>()
    return (value, state) => {
      held.push(value)
      return held.size > count && next(held.shift(), state)
    }
  })
}
