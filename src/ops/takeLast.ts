import { checkCall } from '../core/arguments/calls.js'
import { checkCount } from '../core/checks/values.js'
import { zeroOrMore } from '../core/sequence/makeOperator.js'
import { Queue } from '../core/sequence/queue.js'
import type { Operator } from '../core/types.js'

/**
 * The last `count` elements, once the source has ended. It holds that many.
 *
 * @param count How many elements to keep from the end.
 * @keywords last n, last few, tail, most recent
 * @example
 * pipe([1, 2, 3], takeLast(2), toArray()) // => [2, 3]
 */
export function takeLast<T>(count: number): Operator<T, T> {
  checkCall('takeLast', arguments, 1)
  checkCount('takeLast', 'count', count)
  return zeroOrMore('takeLast', (_, emitAll) => {
    if (!count) return {}
    const held = new Queue<T>()
    return {
      step(value) {
        held.push(value)
        if (held.size > count) held.shift()
      },
      end: () => emitAll(held.toArray()),
    }
  })
}
