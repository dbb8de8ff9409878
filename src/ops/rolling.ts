import { checkCall } from '../core/checks/calls.js'
import { checkCount } from '../core/checks/values.js'
import { zeroOrOne } from '../core/sequence/makeOperator.js'
import type { Collector, Operator } from '../core/types.js'
import { slidingWindows } from './internal/slidingWindow.js'

/**
 * For each element, the collector's result over the last `size` elements, or fewer at the start. It
 * holds the window. With a count, sum, mean, minimum or maximum, each element takes constant time on
 * average. If the collector's state grows, as with `median`, `mode`, `countingDistinct` or `toArray`,
 * the time grows with `size`. So it does if the collector has no `combine`, or has a `merge` of yours.
 *
 * @param size The number of elements in a full window.
 * @param collector The collector that is run on each window.
 * @example
 * pipe([1, 2, 3, 4], rolling(3, summing()), toArray()) // => [1, 3, 6, 9]
 */
export function rolling<T, R>(size: number, collector: Collector<T, R>): Operator<T, R> {
  checkCall('rolling', arguments, 2)
  checkCount('rolling', 'size', size, 1)
  const openWindow = slidingWindows('rolling', collector)
  return zeroOrOne('rolling', (next) => {
    const window = openWindow()
    let seen = 0
    return (value, state) => {
      if (++seen > size) window.dropOldest()
      window.add(value)
      return next(window.result(), state)
    }
  })
}
