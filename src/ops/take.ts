import { checkCall } from '../core/checks/calls.js'
import { checkCount } from '../core/checks/values.js'
import { fused } from '../core/sequence/fused.js'
import { tagged } from '../core/sequence/tagged.js'
import type { Operator } from '../core/types.js'

/**
 * The first `count` elements. It reads exactly those, and then closes the source.
 *
 * @example
 * pipe(range(Infinity), take(3), toArray()) // => [0, 1, 2]
 */
export function take<T>(count: number): Operator<T, T> {
  checkCall('take', arguments)
  checkCount('take', 'count', count)
  if (!count) {
    // A stage can stop only after a read. This is a `stagedSequence` that never starts reading,
    // written out so that `take` does not bring that driver into a bundle.
    return tagged('take', null, (source) => ({
      $source: source,
      $start: () => ({}),
      *[Symbol.iterator]() {},
    }))
  }
  return fused('take', (next) => {
    let left = count
    return (value, state) => next(value, state) || --left === 0
  })
}
